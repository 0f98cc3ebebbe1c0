package mixplan.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.method.ScoredPlan;
import mixplan.method.Sensitivity;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Resource;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import org.jspecify.annotations.Nullable;

/** The parts of the result JSON that are keyed by the user's names. */
final class JsonValues {

    private final Report report;
    private final JsonGenerator json;
    private final JsonFields fields;
    private final List<String> products;
    private final List<String> resources;
    private final List<String> criteria;

    JsonValues(Report report, JsonGenerator json) {
        this.report = report;
        this.json = json;
        fields = new JsonFields(json);
        Problem problem = report.problem();
        products = problem.products().stream().map(Product::name).toList();
        resources = problem.resources().stream().map(Resource::name).toList();
        criteria = problem.criteria().stream().map(Criterion::name).toList();
    }

    String criterion(int k) {
        return criteria.get(k);
    }

    void plan(String key, @Nullable ScoredPlan plan) throws IOException {
        json.writeFieldName(key);
        if (plan == null) {
            json.writeNull();
        } else {
            plan(plan, true);
        }
    }

    void plan(ScoredPlan plan, boolean withQuantities) throws IOException {
        json.writeStartObject();
        if (withQuantities) {
            fields.numbers("quantities", products, j -> report.ledger().made(plan.plan(), j));
            new PlanDetails(report, json, products, resources).write(plan.plan());
        }
        fields.numbers("resources", resources, i -> plan.resources()[i]);
        fields.numbers("criteria", criteria, k -> plan.criteria()[k]);
        fields.number("worstDeviation", plan.worstDeviation());
        fields.number("gap", plan.proof().gap());
        json.writeStringField("proof", JsonFields.key(plan.proof().kind()));
        json.writeStringField("proofText", report.proof(plan));
        json.writeEndObject();
    }

    void sensitivity(Sensitivity sensitivity) throws IOException {
        json.writeObjectFieldStart(criterion(sensitivity.criterion()));
        fields.strings("summary", report.bottlenecks(sensitivity));
        Ledger ledger = report.ledger();
        if (ledger.hasPeriods()) {
            fields.numbers(
                    "shadowPrices",
                    resources,
                    i -> ledger.periods().stream()
                                    .mapToDouble(period -> limit(sensitivity, i, period.index())
                                            .shadowPrice())
                                    .sum()
                            + (ledger.onHand(i) < 0
                                    ? 0
                                    : sensitivity
                                            .resources()
                                            .get(ledger.onHand(i))
                                            .shadowPrice()));
            for (String key : List.of("limitRanges", "reducedCosts", "coefficientRanges")) {
                ranges(key, List.of(), List.of());
            }
            json.writeArrayFieldStart("periods");
            for (Period period : ledger.periods()) {
                json.writeStartObject();
                json.writeStringField("period", period.name());
                prices(sensitivity, period.index());
                json.writeEndObject();
            }
            json.writeEndArray();
        } else {
            prices(sensitivity, 0);
            ranges(
                    "coefficientRanges",
                    products,
                    sensitivity.coefficients().stream().limit(products.size()).toList());
        }
        List<Limit> rules = report.problem().program().limits(Role.RULE);
        // Rules are a list, since two may share a name.
        json.writeArrayFieldStart("rules");
        for (int i = 0; i < sensitivity.rules().size(); i++) {
            Sensitivity.Limit limit = sensitivity.rules().get(i);
            json.writeStartObject();
            json.writeStringField("rule", rules.get(i).origin().name());
            json.writeBooleanField("binds", limit.binds());
            RulePrice rule = RulePrice.of(report.problem(), sensitivity, i);
            fields.number("shadowPrice", rule.price());
            range("range", rule.range());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void prices(Sensitivity sensitivity, int period) throws IOException {
        Ledger ledger = report.ledger();
        fields.numbers(
                "shadowPrices", resources, i -> limit(sensitivity, i, period).shadowPrice());
        ranges(
                "limitRanges",
                resources,
                IntStream.range(0, resources.size())
                        .mapToObj(i -> limit(sensitivity, i, period).range())
                        .toList());
        fields.numbers("reducedCosts", products, j -> sensitivity.reducedCosts()[ledger.index(Role.MADE, j, period)]);
        if (ledger.has(Role.SOLD)) {
            fields.numbers(
                    "salesPrices",
                    products,
                    j -> ledger.index(Role.SOLD, j, period) < 0
                            ? 0
                            : sensitivity.reducedCosts()[ledger.index(Role.SOLD, j, period)]);
        }
    }

    private Sensitivity.Limit limit(Sensitivity sensitivity, int resource, int period) {
        return sensitivity.resources().get(report.ledger().index(Role.RESOURCE, resource, period));
    }

    private void ranges(String key, List<String> names, List<Sensitivity.Range> ranges) throws IOException {
        json.writeObjectFieldStart(key);
        for (int i = 0; i < ranges.size(); i++) {
            range(names.get(i), ranges.get(i));
        }
        json.writeEndObject();
    }

    private void range(String key, Sensitivity.@Nullable Range range) throws IOException {
        if (range == null) {
            json.writeNullField(key);
            return;
        }
        json.writeArrayFieldStart(key);
        fields.number(range.low());
        fields.number(range.high());
        json.writeEndArray();
    }
}

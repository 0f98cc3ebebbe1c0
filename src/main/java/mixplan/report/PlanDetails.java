package mixplan.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Series;
import mixplan.problem.internal.Variable;
import mixplan.report.internal.Blends;

/** The keys of a plan that only some workbooks have: what is sold and left, overtime, counts, shares, routes, periods and variable cells. */
final class PlanDetails {
    private static final List<Series> PLANNED =
            Stream.of(Series.values()).filter(series -> !series.key().isEmpty()).toList();

    private final Problem problem;
    private final Ledger ledger;
    private final JsonGenerator json;
    private final JsonFields fields;
    private final List<String> products;
    private final List<String> resources;
    private final List<String> cells;
    private final List<Series> byPeriod;
    private final boolean blend;

    PlanDetails(Report report, JsonGenerator json, List<String> products, List<String> resources) {
        problem = report.problem();
        ledger = report.ledger();
        this.json = json;
        fields = new JsonFields(json);
        this.products = products;
        this.resources = resources;
        blend = Blends.isBlend(problem);
        // Without a yield, what is good would only repeat what is made; without a count, none changes.
        byPeriod = PLANNED.stream()
                .filter(series -> ledger.has(series.role())
                        || switch (series) {
                            case GOOD, HIRED, RELEASED, CHANGE -> false;
                            case RECEIVED, SHORT -> ledger.cycle().isUsed();
                            default -> true;
                        })
                .toList();
        cells = problem.program().variables().stream()
                .map(Variable::origin)
                .takeWhile(origin -> origin.role() == Role.CELL)
                .map(origin -> origin.note(Field.VALUE, Field.VALUE.title()))
                .map(place -> place.sheet() + "!" + place.cell())
                .toList();
    }

    void write(Plan plan) throws IOException {
        if (!cells.isEmpty()) {
            fields.numbers("cells", cells, plan::quantity);
        }
        for (Series series : PLANNED) {
            Role role = series.role();
            // Every plan has those two, under keys of their own.
            if (series != Series.MADE && series != Series.USE && !role.isLevel() && ledger.has(role)) {
                fields.numbers(series.key(), names(role), item -> ledger.total(plan, role, item));
            }
        }
        if (!ledger.hasPeriods() && ledger.has(Role.STOCK)) {
            figures("left", Role.STOCK, plan, 0);
        }
        if (!ledger.hasPeriods() && ledger.has(Role.COUNT)) {
            figures(Series.COUNT.key(), Role.COUNT, plan, 0);
        }
        if (blend) {
            double output = problem.program().output(plan);
            fields.numbers("shares", products, j -> output > 0 ? ledger.made(plan, j) / output : 0);
        }
        if (ledger.has(Role.ROUTE)) {
            routes(indices -> indices.stream().mapToDouble(plan::quantity).sum());
        }
        if (ledger.hasPeriods()) {
            json.writeArrayFieldStart("periods");
            for (Period period : ledger.periods()) {
                period(plan, period);
            }
            json.writeEndArray();
        }
    }

    private void routes(ToDoubleFunction<List<Integer>> figure) throws IOException {
        json.writeObjectFieldStart("routes");
        for (Map.Entry<Integer, Map<String, List<Integer>>> product :
                ledger.routes().entrySet()) {
            json.writeObjectFieldStart(problem.products().get(product.getKey()).name());
            for (Map.Entry<String, List<Integer>> route : product.getValue().entrySet()) {
                fields.number(route.getKey(), figure.applyAsDouble(route.getValue()));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void period(Plan plan, Period period) throws IOException {
        json.writeStartObject();
        json.writeStringField("period", period.name());
        for (Series series : byPeriod) {
            figures(series.key(), series.role(), plan, period.index());
        }
        if (ledger.has(Role.ROUTE)) {
            routes(indices -> plan.quantity(indices.get(period.index())));
        }
        json.writeEndObject();
    }

    /** Zeros are left out, but for a count. */
    private void figures(String key, Role role, Plan plan, int period) throws IOException {
        json.writeObjectFieldStart(key);
        List<String> names = names(role);
        for (int item = 0; item < names.size(); item++) {
            double figure = ledger.figure(plan, role, item, period);
            if (figure != 0 || (role == Role.COUNT && ledger.has(role, item))) {
                fields.number(names.get(item), figure);
            }
        }
        json.writeEndObject();
    }

    private List<String> names(Role role) {
        return role.isOfResources() ? resources : products;
    }
}

package mixplan.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import mixplan.method.Combination;
import mixplan.method.Curve;
import mixplan.method.Priorities;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.method.Sensitivity;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.text.Language;

/** Writes a result, or the reason for none, as JSON in UTF-8. Keys are English; sentences are in the report's language. */
public final class ResultJson {
    /** Past this many products, a curve's points go without their quantities. */
    public static final int CURVE_PRODUCTS = 200;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final Report report;
    private final Result result;
    private final JsonGenerator json;
    private final JsonValues values;
    private final JsonFields fields;

    private ResultJson(Report report, JsonGenerator json) {
        this.report = report;
        this.result = report.result();
        this.json = json;
        this.values = new JsonValues(report, json);
        this.fields = new JsonFields(json);
    }

    /** Leaves the stream open. */
    public static void write(Report report, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            new ResultJson(report, json).solved();
        }
    }

    /** Leaves the stream open. */
    public static void write(NoResult failure, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("status", failure.reason().name().toLowerCase(Locale.ROOT));
            notes(json, "problems", failure.problems(), failure.language());
            notes(json, "warnings", failure.warnings(), failure.language());
            AsReadJson.write(failure.asRead(), failure.language(), json);
            json.writeEndObject();
        }
    }

    private static void notes(JsonGenerator json, String key, List<Note> notes, Language language) throws IOException {
        json.writeArrayFieldStart(key);
        for (Note note : notes) {
            json.writeStartObject();
            json.writeStringField("sheet", note.sheet());
            json.writeStringField("cell", note.cell());
            json.writeStringField("message", note.text().in(language));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void solved() throws IOException {
        json.writeStartObject();
        json.writeStringField("status", "solved");
        json.writeStringField("language", report.language().code());
        fields.strings("summary", report.summary());
        fields.strings("cautions", report.advice().cautions());
        fields.strings(
                "bought",
                result.problem().program().bought().stream()
                        .mapToObj(j -> result.problem().products().get(j).name())
                        .toList());
        json.writeObjectFieldStart("best");
        for (int k = 0; k < result.best().size(); k++) {
            values.plan(values.criterion(k), result.best().get(k));
        }
        json.writeEndObject();
        combinations();
        byScenario("scenarios", scenario -> Optional.of(scenario.plan()));
        byScenario("improved", scenario -> Optional.ofNullable(scenario.improved()));
        values.plan("exactCompromise", result.exactCompromise());
        values.plan("recommended", result.recommended());
        new CycleJson(report, json).write();
        priorities();
        curves();
        json.writeObjectFieldStart("sensitivity");
        for (Sensitivity sensitivity : result.sensitivity()) {
            values.sensitivity(sensitivity);
        }
        json.writeEndObject();
        fields.strings("solvers", result.solvers());
        notes(json, "warnings", report.warnings(), report.language());
        AsReadJson.write(report.asRead(), report.language(), json);
        json.writeEndObject();
    }

    private void combinations() throws IOException {
        json.writeArrayFieldStart("combinations");
        for (Combination combination : result.combinations()) {
            List<String> names =
                    combination.criteria().stream().map(values::criterion).toList();
            json.writeStartObject();
            fields.strings("criteria", names);
            fields.number("e", combination.e());
            List<Double> weights = combination.weights();
            if (weights == null) {
                json.writeNullField("weights");
            } else {
                fields.numbers("weights", names, weights::get);
            }
            json.writeBooleanField("repaired", combination.repaired());
            values.plan("plan", combination.plan());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void byScenario(String key, Function<Scenario, Optional<ScoredPlan>> plan) throws IOException {
        json.writeObjectFieldStart(key);
        for (Scenario.Kind kind : Scenario.Kind.values()) {
            values.plan(
                    JsonFields.key(kind), result.scenario(kind).flatMap(plan).orElse(null));
        }
        json.writeEndObject();
    }

    private void priorities() throws IOException {
        Priorities.Main main = result.priorities().main();
        List<Priorities.Step> steps = result.priorities().concessions();
        values.plan("mainCriterion", main == null ? null : main.plan());
        values.plan(
                "concessions",
                steps.isEmpty() ? null : steps.get(steps.size() - 1).plan());
        json.writeArrayFieldStart("concessionSteps");
        for (Priorities.Step step : steps) {
            json.writeStartObject();
            json.writeStringField("criterion", values.criterion(step.criterion()));
            fields.number("level", Objects.requireNonNullElse(step.level(), Double.NaN));
            values.plan("plan", step.plan());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void curves() throws IOException {
        json.writeArrayFieldStart("curves");
        for (Curve curve : result.curves()) {
            json.writeStartObject();
            fields.strings("criteria", List.of(values.criterion(curve.first()), values.criterion(curve.second())));
            json.writeBooleanField("complete", curve.complete());
            fields.strings("summary", report.tradeOff(curve));
            json.writeArrayFieldStart("points");
            for (ScoredPlan point : curve.points()) {
                values.plan(point, result.problem().products().size() <= CURVE_PRODUCTS);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}

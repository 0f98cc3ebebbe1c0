package mixplan.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mixplan.job.Pipeline;
import mixplan.problem.NoResult;
import mixplan.report.ResultJson;

/**
 * What a build makes of a workbook, as far as it depends neither on the clock nor on how ties are broken. This class
 * also runs on each release's own jar, so it may use only what the first release offers.
 */
final class Figures {
    /** How far two proven optima may lie apart where a workbook sets no Gap. */
    static final double DEFAULT_GAP = 1e-4;

    /** The same at a Gap of 0, which the workbooks of the corpus ask for. */
    static final double ROUNDING = 1e-6;

    private static final ObjectMapper JSON = new ObjectMapper();

    private Figures() {}

    /** Takes a folder of workbooks and a file, and writes the figures of one workbook a line, as one JSON object. */
    public static void main(String[] arguments) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> workbooks = Files.list(Path.of(arguments[0]))) {
            for (Path workbook : workbooks.sorted().toList()) {
                lines.add("\"" + workbook.getFileName() + "\":" + of(solve(workbook)));
            }
        }
        Files.writeString(Path.of(arguments[1]), "{\n" + String.join(",\n", lines) + "\n}\n");
    }

    /** The result JSON, solved or not. */
    static JsonNode solve(Path workbook) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Pipeline pipeline = new Pipeline(workbook);
            ResultJson.write(
                    pipeline.report(
                            pipeline.solve((step, done, total) -> {}),
                            pipeline.settings().language()),
                    out);
        } catch (NoResult failure) {
            ResultJson.write(failure, out);
        }
        return JSON.readTree(out.toByteArray());
    }

    /** The status; of a solved workbook also the names that were read, the proven optima and the least worst deviation. */
    static ObjectNode of(JsonNode result) {
        ObjectNode figures =
                JSON.createObjectNode().put("status", result.required("status").asText());
        if (!isSolved(result)) {
            return figures;
        }
        JsonNode compromise = result.required("exactCompromise");
        compromise.required("quantities").fieldNames().forEachRemaining(figures.putArray("products")::add);
        compromise.required("resources").fieldNames().forEachRemaining(figures.putArray("resources")::add);
        if (compromise.has("periods")) {
            ArrayNode periods = figures.putArray("periods");
            compromise.get("periods").forEach(period -> periods.add(period.required("period")));
        }
        ObjectNode best = figures.putObject("best");
        // A deviation from a best of 0 is measured by the other best plans, which need not be unique.
        boolean unique = isProven(compromise);
        for (var plan : result.required("best").properties()) {
            JsonNode value = plan.getValue().required("criteria").required(plan.getKey());
            if (isProven(plan.getValue())) {
                best.set(plan.getKey(), value);
            }
            unique &= isProven(plan.getValue()) && value.asDouble() != 0;
        }
        if (unique && best.size() > 1) {
            figures.set("worstDeviation", compromise.required("worstDeviation"));
        }
        return figures;
    }

    static boolean isSolved(JsonNode result) {
        return result.required("status").asText().equals("solved");
    }

    /** Where today's figures are not the released ones. Numbers may differ by the tolerance, as a share of at least 1. */
    static List<String> differences(JsonNode released, JsonNode today, double tolerance) {
        return differences("", released, today, tolerance).toList();
    }

    private static Stream<String> differences(String path, JsonNode released, JsonNode today, double tolerance) {
        if (released.isObject() && today.isObject()) {
            return released.properties().stream()
                    .flatMap(field -> differences(
                            path + "/" + field.getKey(), field.getValue(), today.path(field.getKey()), tolerance));
        }
        boolean same = (released.isNumber() && today.isNumber())
                ? Math.abs(released.asDouble() - today.asDouble())
                        <= tolerance * Math.max(1, Math.abs(released.asDouble()))
                : released.equals(today);
        return same
                ? Stream.empty()
                : Stream.of(path + " was " + released + " and is " + (today.isMissingNode() ? "missing" : today));
    }

    private static boolean isProven(JsonNode plan) {
        return plan.required("proof").asText().equals("optimal");
    }
}

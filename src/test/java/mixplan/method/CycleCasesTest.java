package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import mixplan.problem.Settings;
import mixplan.report.Solved;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The order books and receipts whose right answers are known. */
class CycleCasesTest {
    private static JsonNode expected(String folder) throws IOException {
        return new ObjectMapper()
                .readTree(Cases.OWN.resolve(folder).resolve("expected.json").toFile());
    }

    static Stream<Arguments> books() throws IOException {
        return Cases.onEachEngine(
                expected("cycle").properties().stream().map(Map.Entry::getKey).toArray(String[]::new));
    }

    @ParameterizedTest
    @MethodSource("books")
    void eachAimInTurnHasItsValue(String name, Settings.Solver solver) throws Exception {
        JsonNode known = expected("cycle").get(name);
        JsonNode json = Cases.json(Cases.solve(Cases.read(Cases.OWN.resolve("cycle/" + name + ".xlsx"), solver)));

        ObjectNode found = json.at("/recommended/criteria").deepCopy();
        for (JsonNode aim : json.get("aims")) {
            found.set(
                    aim.get("aim").asText().equals("frozen")
                            ? "frozen"
                            : "late " + aim.get("priority").asInt(1_000_000),
                    aim.get("value"));
            assertThat(aim.get("proven").asBoolean()).isTrue();
        }
        Cases.assertHolds(found, known.get("plan"), 1e-6, name);
        known.path("because")
                .properties()
                .forEach(cause -> assertThat(json.get("orders"))
                        .filteredOn(line -> line.get("order").asText().equals(cause.getKey()))
                        .singleElement()
                        .satisfies(line -> assertThat(line.get("because").asText())
                                .startsWith("Because")
                                .contains(cause.getValue().asText())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"purchase-orders-sheet", "scheduled-receipts", "stock-on-own-sheet"})
    void whatIsOnOrderOrInStockIsNotBoughtAgain(String name) throws Exception {
        Cases.assertHolds(
                Solved.ofCase("receipts/" + name).json().at("/recommended/criteria"),
                expected("receipts").get(name).get("best"),
                1e-9,
                name);
    }
}

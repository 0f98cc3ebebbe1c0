package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mixplan.problem.NoResult;
import mixplan.report.Report;
import mixplan.report.Solved;
import mixplan.text.Language;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans over periods whose answers are published, or can be worked out by hand. */
class OverPeriodsTest {
    private static final Path PUBLISHED = Cases.OUTSIDE.resolve("outside/periods");

    private static final String YARD = """
        Products
        Product|Unit|Whole|Price|Cost|Hold|May be late
        Boat|pcs|no|500|300|10|no

        Resources
        Resource|Unit|Available|Could add
        Press|hours|100|20

        Usage
        Product|Resource|Amount
        Boat|Press|2

        Periods
        Name|Figure|June|July|August
        Boat|Demand|30|60|90

        Criteria
        Criterion|Goal|Formula|Unit
        Profit|max|sales(Price) - total(Cost) - stock(Hold) - 4 * late(1)|EUR""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bim-materials",
                "factory-planning-1",
                "food-manufacture-1",
                "lingo-mrp",
                "pp08a",
                "sailco",
                "set1ch",
                "steel-overtime",
                "trigeiro-x11117a",
                "wagner-whitin"
            })
    void givesThePublishedValue(String name) throws Exception {
        assumeTrue(Files.exists(PUBLISHED), "needs " + PUBLISHED);
        JsonNode expected = new ObjectMapper()
                .readTree(PUBLISHED.resolve("expected.json").toFile())
                .get(name);
        JsonNode result = Solved.of(PUBLISHED.resolve(name + ".xlsx")).json();
        Cases.assertHolds(result.at("/recommended/criteria"), expected.required("best"), 1e-7, name);
        for (Map.Entry<String, JsonNode> product : expected.path("made").properties()) {
            for (int t = 0; t < product.getValue().size(); t++) {
                assertThat(result.at("/recommended/periods/" + t + "/made")
                                .path(product.getKey())
                                .asDouble())
                        .isCloseTo(product.getValue().get(t).asDouble(), within(1e-6));
            }
        }
    }

    @Test
    void buildsStockBeforeThePeakAndSaysWhatIsLeftUnmet() throws Exception {
        Solved solved = Solved.ofTables(folder, YARD);
        JsonNode json = solved.json();
        Cases.assertHolds(json.get("recommended"), new ObjectMapper().readTree("""
            {"criteria": {"Profit": 29700}, "quantities": {"Boat": 150}, "periods": [
              {"period": "June", "made": {"Boat": 50}, "sold": {"Boat": 30}, "stock": {"Boat": 20}},
              {"period": "July", "sold": {"Boat": 60}, "stock": {"Boat": 10}},
              {"period": "August", "sold": {"Boat": 60}, "resources": {"Press": 100}}]}"""), 1e-9, "");
        assertThat(json.at("/scenarios/bestCase/criteria/Profit").asDouble()).isCloseTo(35_400, within(1e-6));
        assertThat(solved.report().brief()).contains("Demand left unmet: Boat, 30 pcs (August).");
        assertThat(solved.report()
                        .bottlenecks(solved.report().result().sensitivity().get(0)))
                .anyMatch(line -> line.contains("Press (August)") && line.contains("100 EUR"))
                .anyMatch(line -> line.contains("Press (June)") && line.contains("90 EUR"));
    }

    @Test
    void saysWhatIsLate() throws Exception {
        Report report = Solved.ofTables(
                        folder, YARD.replace("10|no", "10|yes").replace("Demand|30|60|90", "Orders|80|40|10"))
                .report();
        assertThat(report.delivery(report.result().recommended()))
                .containsExactly("Orders delivered late: Boat, up to 30 pcs waiting (June, July).");
    }

    @Test
    void aConflictNamesThePeriodsTheCellsAndTheLeastChange() {
        NoResult ending = catchThrowableOfType(
                NoResult.class,
                () -> Solved.ofTables(folder, YARD.replace("Demand|30|60|90", "Orders|0|110|0\nPress|Available||90|")));
        assertThat(ending.reason()).isEqualTo(NoResult.Reason.INFEASIBLE);
        assertThat(ending.problems().stream().map(note -> note.line(Language.EN)))
                .hasSize(3)
                .anyMatch(line -> line.startsWith("Periods!D2") && line.contains("from 110 to 95"))
                .anyMatch(line -> line.startsWith("Periods!D3") && line.contains("Press (July) from 90 to 120"))
                .anyMatch(line -> line.startsWith("Resources!C2") && line.contains("June"));
    }

    @Test
    void aBacklogCannotStandInForStockThatARuleAsksFor() throws Exception {
        String tables = YARD.replace("10|no", "10|yes") + "\n\nRules\nCondition|Period\nstock(Boat) >= 51|June";
        assertThat(catchThrowableOfType(NoResult.class, () -> Solved.ofTables(folder, tables))
                        .reason())
                .isEqualTo(NoResult.Reason.INFEASIBLE);
    }

    /** The keel has no limit of its own, and the boats that use it sell without one. */
    @Test
    void aComponentsLargestLotFollowsFromItsUsers() throws Exception {
        Report report = Solved.ofTables(
                        folder,
                        YARD.replace("10|no", "10|no\nKeel|pcs|no|0|0|1|no")
                                .replace("Boat|Press|2", "Boat|Press|2\nBoat|Keel|1")
                                .replace("\nBoat|Demand|30|60|90", "")
                                .replace("4 * late(1)", "900 * setups(Keel)"))
                .report();
        assertThat(report.result().recommended().criteria()[0]).isCloseTo(150 * 200 - 900 - 100 - 50, within(1e-6));
        assertThat(report.result().recommended().proof().kind()).isEqualTo(Proof.Kind.OPTIMAL);
        assertThat(report.warningLines()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"example-en", "bakery-en"})
    void onePeriodWithNoStockIsAPlanWithoutPeriods(String name) throws Exception {
        Path plain = Path.of("templates", name + ".xlsx");
        Path file = folder.resolve("one.xlsx");
        try (InputStream in = Files.newInputStream(plain);
                XSSFWorkbook workbook = new XSSFWorkbook(in);
                OutputStream out = Files.newOutputStream(file)) {
            Row header = workbook.createSheet("Periods").createRow(0);
            Stream.of("Name", "Figure", "May")
                    .forEach(text ->
                            header.createCell(header.getPhysicalNumberOfCells()).setCellValue(text));
            workbook.write(out);
        }
        JsonNode expected = Solved.of(plain).json();
        JsonNode actual = Solved.of(file).json();
        assertThat(actual.at("/recommended/periods")).hasSize(1);
        List<String> plans = new ArrayList<>(List.of("/recommended", "/exactCompromise"));
        Stream.of("best", "scenarios")
                .forEach(key ->
                        expected.get(key).fieldNames().forEachRemaining(plan -> plans.add("/" + key + "/" + plan)));
        for (String plan : plans) {
            for (String part : List.of("/criteria", "/quantities", "/resources")) {
                Cases.assertHolds(actual.at(plan + part), expected.requiredAt(plan + part), 1e-6, plan + part);
            }
        }
    }
}

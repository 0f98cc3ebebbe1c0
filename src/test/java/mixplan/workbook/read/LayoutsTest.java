package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Sparse;
import mixplan.report.Solved;
import mixplan.workbook.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One pottery, laid out as people lay it out. */
class LayoutsTest {
    @TempDir
    Path folder;

    private Draft pottery() {
        return Draft.empty(folder)
                .sheet("Products", "Product|Max|Gain", "Mug|90|7", "Vase|40|26")
                .sheet("Resources", "Resource|Available", "Kiln|300", "Clay|100")
                .sheet("Criteria", "Criterion|Goal|Formula", "Margin|max|total(Gain)");
    }

    private static void assertPottery(Input input) {
        Problem problem = input.problem();
        assertThat(problem.products().stream().map(product -> product.name() + " " + product.max()))
                .containsExactly("Mug 90.0", "Vase 40.0");
        assertThat(problem.resources().stream()
                        .map(resource -> List.of(resource.name(), resource.available(), resource.use())))
                .containsExactly(List.of("Kiln", 300.0, Sparse.of(2, 5)), List.of("Clay", 100.0, Sparse.of(0, 3)));
        assertThat(problem.criteria().get(0).expression().numerator().perUnit()).isEqualTo(Sparse.of(7, 26));
    }

    /** Sheets are parted by semicolons, and rows by slashes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Products/Product|Mug|Vase/Gain|7|26/Kiln|2|5/Clay||3/Max|90|40",
                "Products/Our range//||Mug|Vase/|Gain, EUR|7|26/|Max|90|40/|Kiln (h)|2|5/|Clay||3",
                "Products/Figure|Mug|Vase|Total/Demand|90|40|130/Gain|7|26|33/Kiln|2|5|7/Clay||3|3",
                "Products/Product|Max|Gain|Kiln|Clay/Mug|90|7|2/Vase|40|26|5|3;Resources/Resource|Kiln|Clay/Unit|h|kg/Available|300|100",
                "Resources/Resource|Mug|Vase|Stock/Kiln|2|5|300/Clay||3|100",
                "Resources/Resource|Vase, h|Mug, h||Available/Kiln|5|2|<=|300/Clay|3|-|<=|100",
                "Resources/Resource|Mug|Vase|Available/Kiln|2|5|300/Clay|||100;Usage/Product|Resource|Amount/Vase|Clay|3",
                "Usage/Resource|Mug|Vase/Kiln|2|5/Clay||3",
                "Usage/Norms for 2027//|Unit|Mug|Vase|Total/Kiln|h|2|5/Clay|kg||3",
                "Usage/Product|Kiln|Clay/Mug|2/Vase|5|3",
                "Norms/Material|Mug|Vase/Kiln|2|5/Clay||3",
                "Usage/Item ID|Work centre|Run time (h)/Mug|Kiln|2/Vase|Kiln|5/Vase|Clay|3",
                "Usage/Material|Work center|Base quantity|Machine time/Mug|Kiln|100|200/Vase|Kiln||5/Vase|Clay|10|30",
                "Usage/Код изделия|Рабочий центр|Штучное время/Mug|Kiln|2/Vase|Kiln|5/Vase|Clay|3",
                "Products/Item no.|Name|Max|Gain/M-1|Mug|90|7/V-1|Vase|40|26;Usage/Item no.|Material|Qty per/M-1|Kiln|2/V-1|Kiln|5/V-1|Clay|3"
            })
    void readsAsThePlainTablesAndSoDoesItsResult(String sheets) throws Exception {
        Draft draft = pottery();
        for (String sheet : sheets.split(";", -1)) {
            String[] rows = sheet.split("/", -1);
            draft.sheet(rows[0], Arrays.copyOfRange(rows, 1, rows.length));
        }

        assertPottery(draft.read());
        assertPottery(sentInAgain(draft));
    }

    /** The names down the first column are those of columns, of fields, or of what the formulas sum. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Products/Product|Gain/Max|7/Min|26/Whole|3",
                "Products/Product|Gain|Note/Demand|7|new/Orders|26/Unit|3",
                "Products/Product|Kiln|Gain/Gain|2|7/Clay|5|26/Kiln|1|3;Resources/Resource|Available/Kiln|300;Criteria/Criterion|Goal|Formula/Margin|max|total(Gain)/Use|min|total(Kiln)",
                "Products/Product|Max|Gain/Mug|9|7/Vase|4|26/Jug|5|3;Criteria/Criterion|Goal|Formula/A|max|total(Gain)/B|max|total(Mug) + total(Vase) + total(Jug)",
                "Products/Product|Gain|Cost|Smoke/Mug|7|1|2/Vase|26|2|2/Jug|3|1|1;Resources/Resource|Available/Gain|900/Cost|50/Smoke|60;Criteria/Criterion|Goal|Formula/A|max|total(Gain)/B|min|total(Cost)/C|min|total(Smoke)",
                "Products/Product|Gain|Sign|Overtime/Mug|7|1|2/Vase|26|2|2/Jug|3|1|1;Resources/Resource|Capacity/Sign|50/Overtime|60"
            })
    void aTableThatReadsWholeAsItStandsIsNotTurned(String sheets) throws Exception {
        Draft draft = pottery().without("Resources");
        for (String sheet : sheets.split(";", -1)) {
            String[] rows = sheet.split("/", -1);
            draft.sheet(rows[0], Arrays.copyOfRange(rows, 1, rows.length));
        }
        assertThat(draft.problem().criteria().get(0).expression().numerator().perUnit())
                .isEqualTo(Sparse.of(7, 26, 3));
    }

    @Test
    void aTurnedTableMayHaveAResourceThatIsCalledLikeALimit() throws Exception {
        Draft draft = pottery()
                .sheet("Resources", "Resource|Kiln|Min", "Could add||25", "Available|300|100")
                .sheet("Usage", "Product|Resource|Amount", "Mug|Kiln|2", "Vase|Min|3");

        assertThat(draft.problem().resources().stream().map(resource -> resource.name() + " " + resource.available()))
                .containsExactly("Kiln 300.0", "Min 100.0");
    }

    private Input sentInAgain(Draft draft) throws Exception {
        return WorkbookReader.read(Files.write(
                folder.resolve("result.xlsx"), Solved.of(draft.save()).workbook()));
    }

    @Test
    void theTextbookTableNeedsNoResourcesSheet() throws Exception {
        Draft draft = pottery()
                .without("Resources")
                .sheet("Usage", "Resource|Mug|Vase|Available", "Kiln|2|5|300", "Clay||3|100");

        assertPottery(draft.read());
        assertPottery(sentInAgain(draft));
    }

    @Test
    void aFaultPointsAtTheCellAsItStands() throws Exception {
        assertThat(pottery()
                        .sheet("Products", "Product|Mug|Vase", "Gain|7|much", "Kiln|2|5", "Clay||3")
                        .faults())
                .singleElement()
                .asString()
                .startsWith("Products!C2: Gain of \"Vase\"");
        assertThat(pottery()
                        .sheet("Resources", "Resource|Mug|Vase|Available", "Kiln|2|5|300", "Clay||some|100")
                        .faults())
                .singleElement()
                .asString()
                .startsWith("Resources!C3: ");
        assertThat(pottery().sheet("Usage", "Resource|Mug|Vaze", "Kiln|2|5").faults())
                .singleElement()
                .asString()
                .startsWith("Usage!C1: ")
                .contains("Did you mean \"Vase\"");
    }

    @Test
    void aConflictPointsAtTheCellAsItStands() throws Exception {
        Path file = pottery()
                .sheet("Products", "Product|Mug|Vase", "Gain|7|26", "Kiln|2|5", "Clay||3", "Orders||50")
                .save();

        assertThatThrownBy(() -> Solved.of(file))
                .hasMessageContainingAll("Resources!B3", "Products!C5", "lower Orders of Vase from 50 to 33");
    }

    @Test
    void aLimitBesideATurnedTableIsNoProduct() throws Exception {
        Draft draft = pottery()
                .sheet(
                        "Products",
                        "Product|Mug|Vase|Available",
                        "Gain|7|26",
                        "Max|90|40",
                        "Kiln|2|5|300",
                        "Clay||3|100");

        assertPottery(draft.read());
        assertThat(draft.warnings())
                .anyMatch(warning -> warning.startsWith("Products!D1: \"Available\" looks like a header"));
    }

    @Test
    void productsThatAreCalledLikeResourcesDoNotTurnTheTable() throws Exception {
        Problem problem = pottery()
                .sheet("Products", "Product|Gain", "Kiln|1", "Clay|2")
                .sheet("Usage", "Product|Resource|Amount", "Kiln|Kiln|1", "Clay|Clay|1")
                .problem();

        assertThat(problem.products().stream().map(Product::name)).containsExactly("Kiln", "Clay");
    }

    @Test
    void productsThatFunctionsNameDoNotTurnTheTable() throws Exception {
        Problem problem = pottery()
                .sheet("Products", "Product|Gain", "Mug|7", "Bowl|11", "Vase|26")
                .without("Resources")
                .sheet("Rules", "Condition", "SUM(Mug,Bowl,Vase) <= 50", "setups(Bowl) + setups(Vase) <= 1")
                .problem();

        assertThat(problem.products().stream().map(Product::name)).containsExactly("Mug", "Bowl", "Vase");
    }

    @Test
    void aMatrixGivesWayToAUseThatIsGivenElsewhere() throws Exception {
        Draft draft = pottery()
                .sheet("Products", "Product|Max|Gain|Kiln", "Mug|90|7|2", "Vase|40|26|5")
                .sheet("Resources", "Resource|Mug|Vase|Available", "Kiln|9|9|300", "Clay||3|100");

        assertPottery(draft.read());
        assertThat(draft.warnings())
                .anyMatch(warning -> warning.startsWith("Resources!B2: The use of \"Kiln\" is also given"));
    }
}

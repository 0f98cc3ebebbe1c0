package mixplan.cellmodel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mixplan.harness.Desktop;
import mixplan.harness.Office;
import mixplan.job.internal.Intake;
import mixplan.problem.Linear;
import mixplan.problem.NoResult;
import mixplan.problem.Rule;
import mixplan.problem.Sparse;
import mixplan.text.Language;
import mixplan.workbook.internal.PlanningWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cell formulas as linear terms of the variables B1, C1 and D1. */
class CellFormulaTermsTest {
    @TempDir
    Path folder;

    private static ModelDraft data() {
        ModelDraft draft = new ModelDraft()
                .row("B1", 1.5, 2, 3)
                .row("B2", 10, 20, 30)
                .row("B3", "a", "b", "a")
                .row("F1", 1, 100)
                .row("F2", 2, 200)
                .row("F3", 3, 300)
                .row("I1", "=B1")
                .row("I2", "=C1")
                .row("I3", "=D1")
                .row("K1", "Kind", "Qty")
                .row("K2", "bolt")
                .row("K3", "nut")
                .row("K4", "bracket")
                .model("max", "", "B1:D1");
        ((XSSFSheet) draft.book().getSheet("Model"))
                .createTable(new AreaReference("K1:L4", SpreadsheetVersion.EXCEL2007))
                .setDisplayName("Parts");
        return draft.shared("L2:L4", "I1")
                .shared("M2:M4", "2*Parts[[#This Row],[Qty]]")
                .array("N1:N3", "G1:G3*I1:I3")
                .shared("P1:P3", "SUM(I$1:I1)")
                .row("R2", "=G1:G3*I1:I3")
                .name("Rate", "0.5")
                .name("Plan", "Model!$B$1:$D$1")
                .name("Twice", "2*SUM(Plan)")
                .on("Data")
                .row("A1", "=2*Model!B1")
                .on("More")
                .row("A1", "=3*Model!C1")
                .on("It's a sheet!")
                .row("A1", "=4*Model!D1")
                .on("Model");
    }

    private static List<String[]> cases() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/cells/linear.txt")).stream()
                .skip(1)
                .map(line -> line.split(" \\| ", -1))
                .toList();
    }

    /** Each formula is the left side of a constraint of its own. */
    private Path model(List<String[]> cases) throws IOException {
        ModelDraft draft = data();
        for (int i = 0; i < cases.size(); i++) {
            draft.row("A" + (10 + i), cases.get(i)[0]).limit("A" + (10 + i), "=", "0");
        }
        return draft.save(folder);
    }

    private static void assertTerms(Path file, List<String[]> cases) throws Exception {
        PlanningWorkbook workbook = Intake.open(file);
        List<Rule> rules = workbook.problem().rules();
        assertThat(workbook.warnings()).isEmpty();
        assertThat(rules).hasSameSizeAs(cases);
        SoftAssertions.assertSoftly(softly -> {
            for (int i = 0; i < cases.size(); i++) {
                Linear term = rules.get(i).difference();
                Sparse amounts = term.perUnit();
                softly.assertThat(new double[] {amounts.get(0), amounts.get(1), amounts.get(2), term.constant()})
                        .as(cases.get(i)[0])
                        .containsExactly(
                                Stream.of(cases.get(i)[1].split(" ", -1))
                                        .limit(4)
                                        .mapToDouble(Double::parseDouble)
                                        .toArray(),
                                within(1e-12));
            }
        });
    }

    @Test
    void eachFormulaComesToItsTerm() throws Exception {
        assertTerms(model(cases()), cases());
    }

    @Test
    @Desktop
    void eachTermGivesTheValueThatLibreOfficeStores() throws Exception {
        List<String[]> shared =
                cases().stream().filter(each -> !each[1].endsWith("*")).toList();
        Path file = model(shared);
        Office.convert(folder, "xlsx", List.of(file));
        assertTerms(folder.resolve("out").resolve(file.getFileName()), shared);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=B1*C1 | multiplies two values",
                "=SUMPRODUCT(B1:D1,B1:D1) | multiplies two values",
                "=B1^2 | in a power",
                "=2^B1 | in a power",
                "=B1/C1+D1 | divides by a value",
                "=B1/C1+B1/D1 | divides by a value",
                "=MAX(B1/C1,1) | divides by a value",
                "=IF(B1>2,C1/B1,0) | not one number",
                "=IF(B1>2,5,\"\") | not one number",
                "=SUM(IF(B1>2,G1:G3,F1:F3)) | not one number",
                "=IF(B1/C1>2,5,0) | tests (>) a ratio",
                "=ROUND(B1,9) | gives ROUND",
                "=SUMSQ(B1:D1) | gives SUMSQ",
                "=INDEX(G1:G3,B1) | gives INDEX",
                "=VLOOKUP(2,I1:I3,1) | gives VLOOKUP",
                "=SUM(OFFSET(B1,0,0,1,C1)) | gives OFFSET",
                "=VALUE(B1&\"\") | into text",
                "=MyMacro(B2)*B1 | cannot work out MYMACRO",
                "=RAND()*B1 | cannot work out RAND",
                "=B1+[1]Prices!A1 | another file",
                "=B1+'[1]Price list'!A1 | another file",
                "=B1+A11 | circular",
                "=B1+Loop | circular",
                "=B1+*2 | cannot read the formula"
            })
    void whatIsNotLinearIsRefusedAtTheFirstCellThatMakesItSo(String formula, String reason) {
        NoResult refusal = data().name("Loop", "Loop+1")
                .row("A10", formula)
                .row("A11", "=A10+1")
                .row("A12", "=2*A10")
                .entry("opt", "A12")
                .refusal(folder);
        assertThat(refusal.reason()).isEqualTo(NoResult.Reason.INVALID);
        assertThat(refusal.problems())
                .singleElement()
                .satisfies(note -> assertThat(note.line(Language.EN))
                        .startsWith("Model!A10: ")
                        .contains(reason));
    }

    @Test
    void aFunctionThatWeLackKeepsItsStoredValueWhereNoVariableReachesIt() throws Exception {
        ModelDraft draft = data().row("A10", "=MyMacro(OFFSET(B1,1,0))", "=A10*B1")
                .entry("opt", "B10")
                .limit("B1", "<=", "2");
        ((XSSFCell) draft.cell("A10")).getCTCell().setV("21");
        assertThat(draft.solve(folder).best()).isEqualTo(42);
    }

    @Test
    void aStoredValueThatWeDoNotGetIsRefusedAtItsCell() {
        ModelDraft draft = ModelDraft.furniture().calculated().row("B4", 3);
        assertThat(draft.refusal(folder).getMessage())
                .startsWith("Model!D4: The file holds 80 here")
                .contains("as 90");
    }

    @Test
    void staleValuesAreWorkedOutAnewWhereTheFileAsksForThat() throws Exception {
        ModelDraft draft = ModelDraft.furniture()
                .row("H1", 50)
                .row("F5", "=2*H1")
                .calculated()
                .row("H1", 10);
        assertThat(draft.solve(folder).report().warningLines())
                .singleElement()
                .asString()
                .startsWith("Model!F5: The file holds 100 here");
        draft.book().setForceFormulaRecalculation(true);
        Answer anew = draft.solve(folder);
        assertThat(anew.best()).isEqualTo(800);
        assertThat(anew.report().warningLines()).singleElement().asString().contains("uses the 20 that");
    }

    @Test
    void aValueThatAScriptHasStoredIsNotTakenForTheFormulas() throws Exception {
        ModelDraft draft = ModelDraft.furniture()
                .row("H1", "=MyMacro(1)", "=MATCH(9,B4:C4,0)")
                .row("F5", "=IFERROR(I1,100)+H1");
        Stream.of("H1", "I1", "F5")
                .forEach(cell -> ((XSSFCell) draft.cell(cell)).getCTCell().setV("0"));
        draft.book().setForceFormulaRecalculation(true);
        assertThat(draft.refusal(folder).getMessage()).startsWith("Model!H1: Mixplan cannot work out MYMACRO");

        ((XSSFCell) draft.cell("H1")).getCTCell().setV("-80");
        Answer answer = draft.solve(folder);
        assertThat(answer.best()).isEqualTo(800);
        assertThat(answer.report().warningLines()).first().asString().startsWith("Model!H1: The workbook asks");
    }

    @Test
    void emptyVariableCellsAreNoZerosToTheCheck() throws Exception {
        ModelDraft draft = new ModelDraft()
                .row("A1", 6)
                .row("C1", "=AVERAGE(A1:B1)")
                .calculated()
                .model("max", "C1", "A1:B1")
                .limit("A1:B1", "<=", "8");
        assertThat(draft.solve(folder).best()).isEqualTo(8);
    }

    @Test
    void aRunningTotalOfTenThousandVariablesIsRead() throws Exception {
        ModelDraft draft = new ModelDraft()
                .row("B1", "=A1")
                .shared("B2:B10000", "B1+A2")
                .model("max", "B10000", "A1:A10000")
                .limit("A1:A10000", "<=", "2");
        assertThat(draft.solve(folder).at("Model!B10000").getNumericCellValue()).isEqualTo(20_000);
    }

    @Test
    void workPastALimitIsRefusedAtItsCell() {
        ModelDraft deep = new ModelDraft().shared("A2:A50100", "A1+1").model("max", "A50100", "A1");
        assertThat(deep.refusal(folder).getMessage()).startsWith("Model!A101: A chain of formulas");
        assertThat(data().row("A10", "=SUM(MMULT(A20:Z1000000,B1:D1))")
                        .entry("opt", "A10")
                        .refusal(folder)
                        .getMessage())
                .startsWith("Model!A10: ")
                .contains("20,000,000 figures");
        assertThat(new ModelDraft()
                        .model("max", "A1", "B1:Z100000")
                        .refusal(folder)
                        .getMessage())
                .startsWith("Model!B1: ")
                .contains("100,000 variable cells");
    }
}

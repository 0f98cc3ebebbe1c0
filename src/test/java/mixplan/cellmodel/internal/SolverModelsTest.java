package mixplan.cellmodel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Product;
import mixplan.text.Language;
import mixplan.workbook.write.Template;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What Solver's stored entries mean. */
class SolverModelsTest {
    @TempDir
    Path folder;

    /** A1 and B1 vary, and C1 is the objective. */
    private static ModelDraft two(String goal, String objective) {
        return new ModelDraft().row("C1", objective).model(goal, "C1", "A1:B1");
    }

    @Test
    void theJsonHasOneCriterionAndTheCells() throws Exception {
        Answer answer = ModelDraft.furniture().calculated().solve(folder);
        assertThat(answer.json().get("best").fieldNames()).toIterable().containsExactly("Profit / Total (D3)");
        assertThat(answer.json().findValues("cells"))
                .isNotEmpty()
                .allSatisfy(cells -> assertThat(cells).hasToString("{\"Model!B2\":40,\"Model!C2\":30}"));
        assertThat(answer.report().problem().products())
                .extracting(Product::name)
                .containsExactly("Make / Chairs (B2)", "Make / Tables (C2)");
        assertThat(answer.json().get("asRead").toString())
                .contains("As large as can be: 30 × B2 + 80 × C2", "2 × B2 + 6 × C2 <= 260");
    }

    @ParameterizedTest
    @CsvSource({"A1, >=, -3, -3", "A1, >=, E1, -3", "A1, >=, E1*1, 0", "E1, <=, A1, 0", "D1, >=, -3, 0", "A1, >=, 2, 2"
    })
    void onlyAnExplicitLowerBoundLiftsTheFloor(String left, String relation, String right, double least)
            throws Exception {
        assertThat(two("min", "=A1+B1")
                        .row("D1", "=A1", -3)
                        .limit(left, relation, right)
                        .solve(folder)
                        .best())
                .isEqualTo(least);
    }

    @ParameterizedTest
    @CsvSource({"0", "2"})
    void variablesAreFreeWhereTheOptionIsOff(String off) throws Exception {
        ModelDraft draft = two("min", "=A1+B1")
                .row("D1", "=A1-B1", "=2*B1")
                .entry("neg", off)
                .limit("D1:E1", ">=", "-5")
                .limit("B1", "int", "integer");
        assertThat(draft.solve(folder).best()).isEqualTo(-9);
    }

    @Test
    void wholenessFollowsTheConstraintsAndTheOptions() throws Exception {
        Supplier<ModelDraft> draft =
                () -> two("max", "=A1+3*B1").limit("A1", "<=", "2.5").limit("B1", "<=", "1.5");
        assertThat(draft.get()
                        .limit("A1", "int", "целое")
                        .limit("B1", "bin", "\"binary\"")
                        .solve(folder)
                        .best())
                .isEqualTo(5);
        assertThat(draft.get().entry("int", "1").solve(folder).best()).isEqualTo(5);
        Answer relaxed = draft.get()
                .limit("A1", "int", "1")
                .limit("B1", "bin", "1")
                .entry("rlx", "1")
                .solve(folder);
        assertThat(relaxed.best()).isEqualTo(5.5);
        assertThat(relaxed.report().warningLines()).singleElement().asString().contains("ignore integer constraints");
    }

    @Test
    void allDifferentIsAPermutation() throws Exception {
        Answer answer = new ModelDraft()
                .row("A2", 5, 1, 9, 3, "=SUMPRODUCT(A1:D1,A2:D2)")
                .model("max", "E2", "A1:D1")
                .limit("A1:D1", "dif", "AllDifferent")
                .solve(folder);
        assertThat(answer.json().at("/recommended/cells"))
                .hasToString("{\"Model!A1\":3,\"Model!B1\":1,\"Model!C1\":4,\"Model!D1\":2}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "min | =MAX(A1,B1)",
                "max | =MIN(A1,B1)",
                "min | =5+ABS(A1-B1)",
                "min | =MAX(ABS(A1-10),ABS(B1-10))",
                "max | =MAX(A1,B1)-3",
                "min | =MIN(A1,B1,4)+3",
                "max | =ABS(A1-B1)-1",
                "max | =(A1+12)/(B1+2)",
                "min | =IF(A1>B1,A1,B1)",
                "max | =IF(A1-3<=0,A1,1.8+0.4*A1)",
                "max | =IF(A1+B1=0,0,(A1+42)/(A1+B1))",
                "min | =1+(A1+B1+30)/(A1+2)"
            })
    void piecesAndRatiosAreExactInEitherDirection(String goal, String objective) throws Exception {
        ModelDraft draft =
                two(goal, objective).row("D1", "=A1+B1").limit("D1", "=", "10").limit("A1:B1", "<=", "8");
        assertThat(draft.solve(folder).best()).isCloseTo(5, within(1e-9));
    }

    @Test
    void aConvexPieceNeedsNoBoundsAndAnotherAsksForThem() throws Exception {
        assertThat(two("min", "=MAX(ABS(A1-3),ABS(A1+B1-1))").solve(folder).best())
                .isCloseTo(1, within(1e-9));
        assertThat(two("min", "=A1+B1")
                        .row("D1", "=ABS(A1-B1)")
                        .limit("D1", ">=", "2")
                        .refusal(folder)
                        .getMessage())
                .startsWith("Model!D1: To follow the test, product, MAX, MIN or ABS in D1");
    }

    @Test
    void aRatioIsHeldAgainstANumber() throws Exception {
        ModelDraft draft = two("max", "=A1")
                .row("D1", "=IFERROR(A1/(A1+B1),0)")
                .limit("D1", "<=", "0.25")
                .limit("B1", "<=", "30");
        assertThat(draft.solve(folder).best()).isCloseTo(10, within(1e-9));
    }

    @Test
    void aRatioThatIsLeftWithNothingToDivideByIsTold() throws Exception {
        Answer answer = two("min", "=A1+B1")
                .row("D1", "=A1/(A1+B1)")
                .limit("D1", ">=", "0.25")
                .solve(folder);
        assertThat(answer.text("Summary")).contains("it has no value in D1 >= 0.25");
        assertThat(answer.text("Limits")).contains("divides by 0");
    }

    @Test
    void aValueIsReachedAndNoObjectiveMeansAnyPlan() throws Exception {
        assertThat(two("90", "=4*A1-10").solve(folder).cell("Model!A1")).isEqualTo(25);
        Answer any = new ModelDraft()
                .row("C1", "=A1+B1")
                .model("max", "", "A1:B1")
                .limit("C1", "=", "7")
                .solve(folder);
        assertThat(any.cell("Model!A1") + any.cell("Model!B1")).isEqualTo(7);
        assertThat(any.report().summary().get(0)).contains("has no objective");
        assertThat(any.json().toString()).doesNotContainIgnoringCase("proven");
    }

    @Test
    void sidesMatchByCountAndStaleConstraintsAreNeverRead() throws Exception {
        ModelDraft draft = two("max", "=A1+10*B1")
                .row("E1", 3)
                .row("E2", "=A1+1")
                .limit("A1:B1", "<=", "E1:E2")
                .limit("E1", "<=", "5")
                .limit("C1", "<=", "1E+30")
                .limit("#REF!", "<=", "#REF!")
                .entry("num", "3")
                .entry("adj", "A1:B1,B1");
        assertThat(draft.solve(folder).best()).isEqualTo(43);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#REF! | <= | 1 | Model!A1: In the Solver model of this sheet, constraint 2 no longer refers",
                "D4:D5 | <= | F3:F5 | Model!D4: In the Solver model, constraint 2 has 2 cells on its left and 3",
                "D4 | <= | E4 | Model!E4: For constraint 2, a number is needed here, but there is \"<=\"",
                "D4 | <= | [1]Other!F4 | Model!D4: In the Solver model, constraint 2 refers to another file",
                "C2:D2 | int | 1 | Model!D2: The constraint \"C2:D2 whole\" takes in this cell"
            })
    void aFaultyEntryIsToldWithItsPlace(String left, String relation, String right, String message) {
        assertThat(ModelDraft.furniture()
                        .limit(left, relation, right)
                        .refusal(folder)
                        .getMessage())
                .startsWith(message);
    }

    @Test
    void entriesThatOtherProgramsWriteAreRead() throws Exception {
        assertThat(two("E1", "=2*A1").row("E1", 14).solve(folder).cell("Model!A1"))
                .isEqualTo(7);
        ModelDraft draft = two("max", "=A1+B1").limit("A1:B1", "<=", "\"4\"").limit("C1", "<=", "5");
        draft.book().removeName(draft.book().getName("solver_num"));
        assertThat(draft.solve(folder).best()).isEqualTo(5);
    }

    @Test
    void twoConstraintsThatReadAlikeBothCount() throws Exception {
        String padding = "0+".repeat(50);
        assertThat(two("max", "=A1")
                        .limit("C1", "<=", padding + "9")
                        .limit("C1", "<=", padding + "4")
                        .solve(folder)
                        .best())
                .isEqualTo(4);
    }

    @Test
    void conflictsAndEndlessObjectivesPointAtTheUsersCells() {
        NoResult conflict = ModelDraft.furniture().limit("C2", ">=", "45").refusal(folder);
        assertThat(conflict.reason()).isEqualTo(NoResult.Reason.INFEASIBLE);
        assertThat(conflict.problems()).extracting(Note::cell).containsExactly("D4", "C2");
        assertThat(conflict.getMessage())
                .contains(
                        "The limit of 260 on \"Wood / Total (D4 <= F4)\"", "from 260 to 270", "The lower bound of 45");
        assertThat(ModelDraft.furniture()
                        .limit("F4", "<=", "F5")
                        .refusal(folder)
                        .problems())
                .extracting(Note::cell)
                .containsExactly("F4");
        NoResult endless = two("max", "=A1-B1").refusal(folder);
        assertThat(endless.reason()).isEqualTo(NoResult.Reason.UNBOUNDED);
        assertThat(endless.problems()).extracting(Note::cell).containsExactly("C1", "A1");
    }

    @Test
    void theSheetAskedForComesBeforeTheActiveOneAndThatBeforeTheFirst() throws Exception {
        ModelDraft draft = ModelDraft.furniture()
                .on("Second!")
                .row("B1", "=A1")
                .model("max", "B1", "A1")
                .limit("A1", "<=", "7")
                .on("Notes");
        draft.book().setActiveSheet(2);
        Answer first = draft.solve(folder);
        assertThat(first.report().warningLines()).isEmpty();
        assertThat(List.of(first.report().summary().get(0), first.text("Summary")))
                .allMatch(text -> text.contains("Other sheets with a model: \"Second!\""));
        Answer asked = Answer.of(draft.save(folder), "second!");
        assertThat(asked.cell("Second!!A1")).isEqualTo(7);
        assertThat(Answer.of(asked.file(), null).best()).isEqualTo(7);
        draft.book().setActiveSheet(1);
        assertThat(draft.solve(folder).best()).isEqualTo(7);
        assertThatThrownBy(() -> Answer.of(draft.save(folder), "Notes")).hasMessageContaining("\"Model\", \"Second!\"");
    }

    @Test
    void ourTablesComeFirstUnlessASheetIsAskedFor() throws Exception {
        ModelDraft draft = ModelDraft.furniture()
                .on("Products")
                .row("A1", "Product", "Max", "Price")
                .row("A2", "Nails", 7, 3);
        assertThat(draft.solve(folder).best()).isEqualTo(3600);
        draft.on("Criteria").row("A1", "Criterion", "Goal", "Formula").row("A2", "Sales", "max", "total(Price)");
        assertThat(draft.solve(folder).best()).isEqualTo(21);
        assertThat(Answer.of(draft.save(folder), "Model").best()).isEqualTo(3600);
    }

    @Test
    void aModelOfOpenSolverForGoogleSheetsIsRead() throws Exception {
        ModelDraft draft = new ModelDraft().row("C1", "=A1+2*B1").on("__OpenSolver__");
        List<String> entries = List.of(
                "ModelSheet=Model!A:Z",
                "OpenSolver_AdjNum=2",
                "solver_adj=Model!A1",
                "solver_adj1=Model!B1",
                "solver_adj2=Model!C1",
                "solver_lhs1=Model!A1:B1",
                "solver_num=1",
                "solver_opt=Model!C1",
                "solver_rel1=1",
                "solver_rhs1=4",
                "solver_typ=1");
        for (int row = 0; row < entries.size(); row++) {
            draft.row("A" + (row + 1), "=" + entries.get(row));
        }
        assertThat(draft.solve(folder).best()).isEqualTo(12);
    }

    @Test
    void aCriteriaSheetAddsGoalsAndSettingsWork() throws Exception {
        Answer answer = ModelDraft.furniture()
                .on("Criteria")
                .row("A1", "Criterion", "Goal", "Formula", "Target")
                .row("A2", "Profit", "max", "=Model!D3", 3000)
                .row("A3", "Total hours", "min", "Model!D5")
                .on("Settings")
                .row("A1", "Setting", "Value")
                .row("A2", "Curve points", 3)
                .on("Parameters")
                .row("A1", "Parameter", "Value")
                .row("A2", "Gap", 40)
                .row("A3", "Width", 2)
                .solve(folder);
        assertThat(answer.at("Model!C2").getNumericCellValue()).isEqualTo(37.5);
        assertThat(answer.at("Criteria!C2").getNumericCellValue()).isEqualTo(3000);
        assertThat(answer.json().at("/curves/0/points")).hasSize(3).allMatch(point -> point.has("cells"));
        assertThat(answer.sheets()).contains("Compromise", "Mandatory", "Optimistic", "Trade-offs");
        assertThat(answer.text("Summary"))
                .contains("The recommended plan is in your variable cells")
                .doesNotContain("Add a sheet named Criteria");
    }

    @Test
    void goalsThatMayNotBeWhatWasMeantGetAWarningOrAFault() throws Exception {
        Function<String, ModelDraft> draft = formula -> ModelDraft.furniture()
                .on("Criteria")
                .row("A1", "Criterion", "Goal", "Formula")
                .row("A2", "Wood", "max", formula);
        assertThat(draft.apply("=Model!D4").solve(folder).report().warningLines())
                .singleElement()
                .asString()
                .startsWith("Model!D3: Solver's objective");
        assertThat(draft.apply("=Model!A4").refusal(folder).getMessage()).startsWith("Criteria!C2: For a criterion");
        assertThat(draft.apply("=Model!B2*Model!C2").refusal(folder).getMessage())
                .startsWith("Criteria!C2: This formula multiplies");
        assertThat(ModelDraft.furniture()
                        .on("Criteria")
                        .row("A1", "Supplier", "Score")
                        .solve(folder)
                        .report()
                        .warningLines())
                .singleElement()
                .asString()
                .contains("lacks the headers");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theTemplateSolvesWithoutAWarningInItsLanguage(Language language) throws Exception {
        Answer answer = Answer.of(Path.of("templates", Template.SOLVER.fileName(language)), null, folder);
        assertThat(answer.report().language()).isEqualTo(language);
        assertThat(answer.report().warningLines()).isEmpty();
        assertThat(answer.json().get("best")).hasSize(2);
    }

    @Test
    void aSearchWithNoTimeStillHasTheFilesPlan() throws Exception {
        ModelDraft draft = new ModelDraft();
        Random random = new Random(1);
        int[] plan = random.ints(40, 0, 2).toArray();
        draft.row("A1", IntStream.of(plan).boxed().toArray());
        for (int row = 2; row <= 6; row++) {
            int[] weights = random.ints(plan.length, 1, 1000).toArray();
            draft.row("A" + row, IntStream.of(weights).boxed().toArray())
                    .row(
                            "AP" + row,
                            "=SUMPRODUCT(A1:AN1,A" + row + ":AN" + row + ")",
                            IntStream.range(0, plan.length)
                                    .map(j -> plan[j] * weights[j])
                                    .sum());
        }
        draft.row("AP1", "=SUM(A1:AN1)")
                .model("max", "AP1", "A1:AN1")
                .limit("AP2:AP6", "=", "AQ2:AQ6")
                .limit("A1:AN1", "bin", "1")
                .on("Settings")
                .row("A1", "Setting", "Value")
                .row("A2", "Time limit", 2);
        assertThat(draft.solve(folder).best())
                .isGreaterThanOrEqualTo(IntStream.of(plan).sum());
    }
}

package mixplan.cellmodel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mixplan.job.internal.Intake;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.text.Language;
import mixplan.workbook.internal.PlanningWorkbook;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Other people's workbooks, which are not ours to keep. The long searches are skipped without -DslowModels=true. */
class PublishedModelsTest {
    private static final Path CASES = Path.of("../shared/cases/outside/solver");
    private static final Set<String> SLOW = Set.of("solvermax_bin_packing.xlsx", "solvermax_woodcutting.xlsx");

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> eachModelGivesItsOutcome() throws IOException {
        if (!Files.isDirectory(CASES)) {
            // A factory that is skipped itself is reported nowhere.
            return List.of(DynamicTest.dynamicTest("all models", () -> Assumptions.abort("needs " + CASES)));
        }
        List<DynamicTest> tests = new ArrayList<>();
        for (JsonNode book :
                new ObjectMapper().readTree(CASES.resolve("expected.json").toFile())) {
            String file = book.get("file").asText();
            for (JsonNode model : book.get("models")) {
                tests.add(
                        DynamicTest.dynamicTest(file + " " + model.get("sheet").asText(), () -> check(file, model)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private void check(String name, JsonNode model) throws Exception {
        Path file = CASES.resolve(name);
        String sheet = model.get("sheet").asText();
        String outcome = model.get("outcome").asText();
        // Excel's Simplex refuses a test or a MOD of a variable, and we do not.
        boolean disguised = model.path("detail").asText().matches(".*, (>=|MOD)");
        if (!disguised && Set.of("nonlinear", "infeasible", "unbounded").contains(outcome)) {
            NoResult failure = catchThrowableOfType(NoResult.class, () -> Answer.of(file, sheet, folder));
            assertThat(failure.reason().name()).isEqualToIgnoringCase(outcome.replace("nonlinear", "invalid"));
            Note first = failure.problems().get(0);
            assertThat(first.cell()).isNotNull();
            if (model.has("detail")) {
                assertThat(model.get("detail").asText()).contains(first.sheet() + "!" + first.cell() + ",");
            }
            return;
        }
        assertThat(Intake.open(file, sheet).problem().products())
                .hasSize(model.get("variables").intValue());
        assumeTrue(
                !SLOW.contains(name) || Boolean.getBoolean("slowModels"), "a long search; -DslowModels=true runs it");
        Answer answer = Answer.of(file, sheet, folder);
        if (outcome.equals("optimum")) {
            double optimum = model.get("optimum").doubleValue();
            assertThat(answer.best()).isCloseTo(optimum, within(1e-6 + 1e-4 * Math.abs(optimum)));
        }
        assertThat(String.join(" ", answer.report().summary()))
                .doesNotContainPattern("by 0[ ,.]*\\(|\\dE-\\d|by 0\\.00000");
        // Reading the result checks its stored values against the model, unless it asks to be recalculated.
        if (!name.endsWith(".xls")) {
            Map<String, byte[]> parts = Answer.parts(Files.readAllBytes(answer.file()));
            assertThat(new String(parts.get("xl/workbook.xml"), StandardCharsets.UTF_8))
                    .contains("fullCalcOnLoad=\"1\"");
            Answer.edit(parts, "xl/workbook.xml", xml -> xml.replace("fullCalcOnLoad=\"1\"", ""));
            Files.write(answer.file(), Answer.zip(parts));
        }
        PlanningWorkbook again = Intake.open(answer.file());
        assertThat(again.modelSheet()).isEqualTo(sheet);
        assertThat(again.introduction(answer.report().result().recommended().plan())
                        .get(0)
                        .in(Language.EN))
                .containsAnyOf("the same plan", "empty or 0, which kept the limits");
    }
}

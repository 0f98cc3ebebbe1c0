package mixplan.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mixplan.harness.Samples;
import mixplan.job.Pipeline;
import mixplan.method.Progress;
import mixplan.method.Result;
import mixplan.report.ResultJson;
import mixplan.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselinesTest {
    private static final String COMPROMISE = "HiGHS, the exact compromise alone";

    @TempDir
    Path folder;

    @Test
    void highsAloneFindsTheSameExactCompromise() throws Exception {
        assertThat(baselines(Samples.plant(8, 0)))
                .filteredOn(line -> line.startsWith(COMPROMISE))
                .singleElement()
                .asString()
                .containsPattern("optimal, 0(\\.0\\d+)?\\h% (above|below) ours");
    }

    @Test
    void aRatioLeavesTheCompromiseWithoutABaseline() throws Exception {
        assertThat(baselines(Samples.paper("en")))
                .anyMatch(line -> line.startsWith("HiGHS, Profit alone"))
                .noneMatch(line -> line.startsWith(COMPROMISE));
    }

    private List<String> baselines(byte[] workbook) throws Exception {
        Pipeline pipeline = new Pipeline(Files.write(folder.resolve("plant.xlsx"), workbook));
        Result result = pipeline.solve(Progress.NONE);
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ResultJson.write(pipeline.report(result, Language.EN), json);
        return Baselines.run(result.problem(), new ObjectMapper().readTree(json.toByteArray()), 30);
    }
}

package mixplan.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import mixplan.harness.Samples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WholenessTest {
    @TempDir
    Path folder;

    static Stream<Arguments> workbooks() throws IOException {
        return Stream.of(Arguments.of("xlsx", Samples.paper("en")), Arguments.of("xls", Samples.xls()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("workbooks")
    void noCopyIsWholeBeforeItsEnd(String kind, byte[] whole) throws IOException {
        Path file = folder.resolve("copy." + kind);
        for (int length = 0; length < whole.length; length += 37) {
            assertThat(Wholeness.looksWhole(Files.write(file, Arrays.copyOf(whole, length))))
                    .as("%d bytes", length)
                    .isFalse();
        }
        byte[] reserved = Arrays.copyOf(Arrays.copyOf(whole, whole.length / 2), whole.length);
        assertThat(Wholeness.looksWhole(Files.write(file, reserved))).isFalse();
        assertThat(Wholeness.looksWhole(Files.write(file, whole))).isTrue();
    }
}

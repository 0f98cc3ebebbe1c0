package mixplan.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.harness.Run;

/** The commands and flags of a build, as its help lists them. */
final class Commands {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern FLAG = Pattern.compile("(?m)^  (?:(-\\w), |    )(--[\\w-]+=?)");

    private Commands() {}

    /** Lines such as {@code mixplan solve --output=}, where the sign says that the flag takes a value. */
    static List<String> of(List<String> mixplan, Path folder) throws IOException, InterruptedException {
        String help = help(mixplan, folder, "--help");
        List<String> lines = new ArrayList<>(flags("mixplan", help));
        for (String command :
                COMMAND.matcher(help).results().map(found -> found.group(1)).toList()) {
            lines.addAll(flags("mixplan " + command, help(mixplan, folder, command, "--help")));
        }
        return lines;
    }

    private static List<String> flags(String command, String help) {
        return FLAG.matcher(help)
                .results()
                .flatMap(found -> Stream.concat(Stream.ofNullable(found.group(1)), Stream.of(found.group(2))))
                .map(flag -> command + " " + flag)
                .toList();
    }

    private static String help(List<String> mixplan, Path folder, String... arguments)
            throws IOException, InterruptedException {
        Run run = Run.of(
                folder, Stream.concat(mixplan.stream(), Stream.of(arguments)).toList());
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }
}

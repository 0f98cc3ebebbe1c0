package mixplan.cli;

import java.io.BufferedOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import mixplan.job.Log;
import mixplan.os.internal.OperatingSystem;
import mixplan.text.Text;

/** Standard output, which carries only what a caller may parse, and standard error, which carries the rest. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Terminal() {}

    /** Makes both streams UTF-8, whatever the locale. */
    static void claim() {
        System.setOut(new PrintStream(
                new BufferedOutputStream(OperatingSystem.CURRENT.standardOutput()), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(OperatingSystem.CURRENT.standardError(), true, StandardCharsets.UTF_8));
        if (OperatingSystem.CURRENT.cppRuntimeTooOld()) {
            say(Text.of("cli.oldCppRuntime", System.getProperty("java.home")));
        }
    }

    static void say(Text text) {
        say(text.in(Log.language()));
    }

    /** One line on standard error. Users' text in it cannot steer the terminal. */
    static void say(String line) {
        System.err.println(CONTROL.matcher(line).replaceAll(" "));
    }

    /** Shows where a failure arose, to those who ask. */
    static void debug(Throwable failure) {
        if (System.getenv("MIXPLAN_DEBUG") != null) {
            Log.fault(failure);
        }
    }
}

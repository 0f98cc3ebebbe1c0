package mixplan.job;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import mixplan.text.Language;
import mixplan.text.Text;

/** The operator's log: one line an event, on standard error. */
public final class Log {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    private Log() {}

    /** The language of the operator's locale. */
    public static Language language() {
        return Locale.getDefault().getLanguage().equals(Language.RU.code()) ? Language.RU : Language.EN;
    }

    public static void say(String key, Object... arguments) {
        String line = Text.of(key, arguments).in(language());
        System.err.println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " "
                + CONTROL.matcher(line).replaceAll(" "));
    }

    /** A fault of ours, with the place in the code for whoever mends it. */
    public static void fault(Throwable fault) {
        say(
                "job.log.fault",
                fault,
                Arrays.stream(fault.getStackTrace()).limit(8).toList());
    }
}

package mixplan.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.job.Log;
import mixplan.text.Text;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** How the text of an argument becomes a value. */
final class Arguments {
    static final ITypeConverter<Path> PATH = Arguments::path;
    static final ITypeConverter<Duration> DURATION = Arguments::duration;

    private Arguments() {}

    static void requireReadable(Path file) throws Stop {
        if (!Files.isRegularFile(file)) {
            throw Stop.wrongCall(Files.exists(file) ? "cli.notAFile" : "cli.noFile", file);
        }
        if (!Files.isReadable(file)) {
            throw Stop.wrongCall("cli.cannotRead", file, Text.of("job.disk.denied"));
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            Text why = e.getReason().contains("unmappable") ? Text.of("cli.locale") : Text.of("cli.notAName", text);
            throw new TypeConversionException(why.in(Log.language()));
        }
    }

    private static Duration duration(String text) {
        Matcher parts = Pattern.compile("([1-9]\\d{0,5})([smhd]?)").matcher(text);
        if (!parts.matches()) {
            throw new TypeConversionException(Text.of("cli.duration", text).in(Log.language()));
        }
        ChronoUnit unit =
                switch (parts.group(2)) {
                    case "d" -> ChronoUnit.DAYS;
                    case "h" -> ChronoUnit.HOURS;
                    case "m" -> ChronoUnit.MINUTES;
                    default -> ChronoUnit.SECONDS;
                };
        return Duration.of(Long.parseLong(parts.group(1)), unit);
    }
}

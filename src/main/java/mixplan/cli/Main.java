package mixplan.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import mixplan.job.Pipeline;
import mixplan.os.internal.OperatingSystem;
import mixplan.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code mixplan} command. No failure leaves it as a stack trace. */
@Command(name = "mixplan", resourceBundle = "mixplan.text.help", versionProvider = Main.Version.class)
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    @Option(names = "--version", versionHelp = true)
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        // picocli would load classes for types that no option has.
        System.setProperty("picocli.converters.excludes", "java\\..*");
        if (isSolve(arguments)) {
            // A failure that matters reaches the main thread too, which tells it in one sentence.
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> Terminal.debug(failure));
            Pipeline.prepareProcess();
        }
        Terminal.claim();
        System.exit(run(OperatingSystem.CURRENT.arguments(arguments)));
    }

    static int run(String... arguments) {
        try {
            return commands(arguments)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setUsageHelpWidth(100)
                    .setUsageHelpLongOptionsMaxWidth(26)
                    .registerConverter(Path.class, Arguments.PATH)
                    .registerConverter(Duration.class, Arguments.DURATION)
                    .setOut(new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true))
                    .setErr(new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true))
                    .setParameterExceptionHandler((wrong, given) -> wrongCall(wrong))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure))
                    .execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError e) {
            return failed(e);
        }
    }

    /** Reading a command's annotations takes a good part of a short solve, which therefore goes without the others. */
    private static CommandLine commands(String[] arguments) {
        CommandLine line = new CommandLine(new Main());
        List<Class<?>> commands = isSolve(arguments)
                ? List.of(SolveCommand.class)
                : List.of(
                        ServeCommand.class,
                        SolveCommand.class,
                        NextCommand.class,
                        TemplateCommand.class,
                        BenchCommand.class);
        commands.forEach(line::addSubcommand);
        return line;
    }

    private static boolean isSolve(String[] arguments) {
        return arguments.length > 0 && arguments[0].equals("solve");
    }

    private static int wrongCall(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        System.err.println(wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, System.err);
        if (command.getParent() == null) {
            command.usage(command.getErr());
        } else {
            Terminal.say(Text.of("cli.seeHelp", command.getCommandSpec().qualifiedName()));
        }
        return Exit.WRONG_CALL;
    }

    private static int failed(Throwable failure) {
        Terminal.say(Stop.explain(failure));
        Terminal.debug(failure);
        return failure instanceof Stop stop ? stop.status() : Exit.FAILURE;
    }

    /** The release, from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Mixplan " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}

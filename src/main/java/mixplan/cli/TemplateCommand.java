package mixplan.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import mixplan.text.Language;
import mixplan.workbook.write.Template;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code mixplan template}: writes a workbook to start from. */
@Command(name = "template", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class TemplateCommand implements Callable<Integer> {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.xlsx",
            required = true)
    Path output;

    @Option(names = "--language", paramLabel = "en|ru")
    Language language = Language.EN;

    @Option(names = "--name", paramLabel = "NAME")
    @Nullable
    Template name;

    @Option(names = "--blank")
    boolean blank;

    @Override
    public Integer call() throws Stop {
        if (blank && name != null && name != Template.BLANK) {
            throw Stop.wrongCall("cli.blankAndName");
        }
        Template template = blank ? Template.BLANK : Objects.requireNonNullElse(name, Template.EXAMPLE);
        Output target = new Output(output);
        target.write(out -> template.write(language, out));
        System.out.println(target);
        return Exit.OK;
    }
}

package mixplan.job.internal;

import java.util.List;
import java.util.Objects;
import mixplan.job.Outcome;
import mixplan.job.Phrase;
import mixplan.job.View;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.internal.AsRead;
import mixplan.text.Language;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What was understood of a job's workbook, in both languages, as stored in its {@code reading.json}. Later releases read
 * this file: add to these records, and rename nothing.
 *
 * @param warnings those of a job that is not solved; a solved one has them in its {@link View}
 * @param unread null in a job that an earlier release read
 */
public record Reading(
        List<Outcome.Fault> warnings,
        List<Section> sections,
        List<Column> unused,
        @Nullable List<String> unread) {
    /** Of a job that has no such file. */
    public static final Reading NOTHING = new Reading(List.of(), List.of(), List.of(), List.of());

    /** Lines on one subject. */
    public record Section(Phrase title, List<Line> lines) {}

    /** One thing in the workbook, and what it was taken for. */
    public record Line(String place, Phrase subject, Phrase meaning) {}

    /** A column that nothing reads. */
    public record Column(String sheet, String column) {}

    public static Reading of(List<Note> warnings, AsRead asRead) {
        return new Reading(
                warnings.stream().map(Outcome.Fault::of).toList(),
                asRead.sections().stream()
                        .map(section -> new Section(
                                Phrase.of(section.title()),
                                section.lines().stream()
                                        .map(line -> new Line(
                                                line.place(), Phrase.of(line.subject()), Phrase.of(line.meaning())))
                                        .toList()))
                        .toList(),
                asRead.unused().stream()
                        .map(column -> new Column(column.sheet(), column.column()))
                        .toList(),
                asRead.unread());
    }

    /** The ending with all this added, in its language. */
    public NoResult addTo(NoResult failure) {
        Language language = failure.language();
        List<AsRead.Section> worded = sections.stream()
                .map(section -> new AsRead.Section(
                        text(section.title(), language),
                        section.lines().stream()
                                .map(line -> new AsRead.Line(
                                        line.place(), line.subject().in(language), text(line.meaning(), language)))
                                .toList()))
                .toList();
        return failure.after(
                warnings.stream().map(warning -> warning.note(language)).toList(),
                new AsRead(
                        worded,
                        unused.stream()
                                .map(column -> new AsRead.Column(column.sheet(), column.column()))
                                .toList(),
                        Objects.requireNonNullElse(unread, List.of())));
    }

    private static Text text(Phrase phrase, Language language) {
        return Text.of("job.verbatim", phrase.in(language));
    }
}

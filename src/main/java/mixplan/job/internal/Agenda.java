package mixplan.job.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mixplan.job.Phrase;
import mixplan.report.internal.cycle.Handout;
import mixplan.report.internal.cycle.ListKind;
import mixplan.report.internal.cycle.Week;

/**
 * What the page shows first of a plan's week, as stored in a job's {@code agenda.json}.
 *
 * @param lists those that have rows
 * @param shifts in a what-if, the order lines that were tried or that ship differently
 */
public record Agenda(List<Answer> answers, List<Listing> lists, List<Shift> shifts) {
    public static final String FILE = "agenda.json";
    public static final Agenda NONE = new Agenda(List.of(), List.of(), List.of());

    /** @param list the key of the list that has it in full */
    public record Answer(String list, Phrase title, Phrase headline, List<Phrase> details, boolean alarming) {}

    /**
     * A list whose rows are in a file of their own.
     *
     * @param figures by column, whether it holds numbers
     * @param filled by column, whether any row has a value in it
     * @param group the column by which it is handed out, or -1
     * @param groups that column's values
     */
    public record Listing(
            String key,
            Phrase title,
            List<Phrase> headers,
            List<Boolean> figures,
            List<Boolean> filled,
            int size,
            int group,
            List<String> groups) {}

    /** Stores the lists in a result's folder, and gives what leads to them. */
    public static Agenda store(Week week, Path folder, Path ordersBefore) throws IOException {
        List<Listing> lists = new ArrayList<>();
        for (Handout list : week.lists()) {
            if (!list.rows().isEmpty() || (list.kind() == ListKind.DELIVERIES && Files.exists(ordersBefore))) {
                ListFile.write(
                        ListFile.in(folder, list.kind().key()),
                        list,
                        list.kind() == ListKind.DELIVERIES ? week.lateness() : new double[0]);
                lists.add(listing(list));
            }
        }
        Path orders = ListFile.in(folder, ListKind.DELIVERIES.key());
        return new Agenda(
                week.morning().stream()
                        .map(answer -> new Answer(
                                answer.list().key(),
                                Phrase.of(answer.title()),
                                Phrase.of(answer.headline()),
                                answer.details().stream().map(Phrase::of).toList(),
                                answer.alarming()))
                        .toList(),
                lists.stream().filter(list -> list.size() > 0).toList(),
                Files.exists(ordersBefore) && Files.exists(orders) ? Shift.between(ordersBefore, orders) : List.of());
    }

    private static Listing listing(Handout list) {
        ListKind kind = list.kind();
        Function<Predicate<Object>, List<Boolean>> anyCell =
                test -> IntStream.range(0, kind.columns().size())
                        .mapToObj(c -> list.rows().stream().anyMatch(row -> test.test(Handout.shown(row[c]))))
                        .toList();
        return new Listing(
                kind.key(),
                Phrase.of(kind.title()),
                kind.headers().stream().map(Phrase::of).toList(),
                anyCell.apply(Double.class::isInstance),
                anyCell.apply(cell -> !cell.equals("")),
                list.rows().size(),
                kind.group(),
                kind.group() < 0
                        ? List.of()
                        : list.rows().stream()
                                .map(row -> String.valueOf(row[kind.group()]))
                                .distinct()
                                .sorted()
                                .toList());
    }

    public Optional<Listing> list(String key) {
        return lists.stream().filter(list -> list.key().equals(key)).findFirst();
    }
}

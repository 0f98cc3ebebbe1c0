package mixplan.workbook.read.internal.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Language;
import mixplan.text.Text;

/** Tells the sheets that Mixplan wrote, and the copies that a user keeps of them, from the user's own. */
final class OwnSheets {
    private static final List<String> RESULT_SHEETS = List.of(
            "asread.title",
            "advice.title",
            "report.title.COMPROMISE",
            "report.title.MANDATORY",
            "report.title.OPTIMISTIC",
            "report.title.BEST_CASE",
            "book.sheet.summary",
            "book.sheet.best",
            "book.sheet.combinations",
            "book.sheet.priorities",
            "book.sheet.curves",
            "book.sheet.bottlenecks",
            "book.sheet.calculation");

    private static final List<String> LISTS = List.of(
            "cycle.list.DELIVERIES",
            "cycle.list.PURCHASES",
            "cycle.list.WORK",
            "cycle.list.CHANGES",
            "cycle.list.EXCEPTIONS");
    private static final List<String> GUIDES = List.of("howto.sheet", "mark.sheet", "cycle.next.sheet");
    private static final List<String> STATUSES = List.of("book.status.kept", "book.status.broken", "book.status.moved");

    /** What Excel and Calc add to the name of a copy. */
    private static final Pattern COPY = Pattern.compile("(?: \\(\\d+\\)|_\\d+)$");

    /** What the button in the spreadsheet adds to the name of a sheet that it inserts. */
    private static final Pattern INSERTED = Pattern.compile(" \\(Mixplan(?: \\d+)?\\)");

    /** In any other workbook, a sheet called Summary is the user's. */
    private final boolean isResult;

    OwnSheets(List<String> names) {
        isResult = names.stream()
                        .filter(name -> words(RESULT_SHEETS).anyMatch(name::equals))
                        .count()
                > 3;
    }

    boolean isNamedAsOurs(String sheet) {
        String original = COPY.matcher(sheet).replaceFirst("");
        return INSERTED.matcher(sheet).find()
                || words(GUIDES).anyMatch(original::equals)
                || (isResult
                        && Stream.concat(words(RESULT_SHEETS), words(LISTS)).anyMatch(original::equals));
    }

    /** A plan's sheet is known under any name by the status below its title. */
    static boolean isPlan(Grid top) {
        return top.get(1, 0) instanceof String status && words(STATUSES).anyMatch(status::startsWith);
    }

    private static Stream<String> words(List<String> keys) {
        return keys.stream().flatMap(key -> Stream.of(Language.values()).map(Text.of(key)::in));
    }
}

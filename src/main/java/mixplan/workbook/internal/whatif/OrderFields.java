package mixplan.workbook.internal.whatif;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.text.Language;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.internal.draft.DraftTable;

/** The fields in which a form changes order lines, and adds one. */
public final class OrderFields {
    private static final List<Field> OF_LINE = List.of(Field.QUANTITY, Field.DUE, Field.PRIORITY);
    private static final List<Field> OF_NEW_LINE =
            List.of(Field.ORDER, Field.CUSTOMER, Field.PRODUCT, Field.QUANTITY, Field.DUE, Field.PRIORITY);

    /** Lines count from 1, and 0 is the new one. */
    private static final Pattern KEY = Pattern.compile("LINE-(\\d{1,7})-([A-Z]+)");

    private final DraftTable book;
    private final Language language;

    OrderFields(Table book, Language language) {
        this.book = new DraftTable(InputSheet.ORDERS, book);
        this.language = language;
    }

    public int size() {
        return book.height();
    }

    public List<String> names() {
        return IntStream.range(0, book.height())
                .mapToObj(row -> OrderChanges.label(book, row))
                .toList();
    }

    public List<String> headers() {
        return OF_LINE.stream().map(field -> field.title().in(language)).toList();
    }

    public FigureFields.Line line(int row) {
        return new FigureFields.Line(
                OrderChanges.label(book, row),
                "",
                OF_LINE.stream().map(field -> entry(row, field)).toList());
    }

    public List<FigureFields.Entry> newLine() {
        return OF_NEW_LINE.stream().map(field -> entry(-1, field)).toList();
    }

    private FigureFields.Entry entry(int row, Field field) {
        String title = field.title().in(language);
        return new FigureFields.Entry(
                "LINE-" + (row + 1) + "-" + field,
                row < 0 ? title : OrderChanges.label(book, row) + ": " + title,
                TypedFigures.show(OrderChanges.plain(book.get(row, book.columnOf(field))), false, language),
                "");
    }

    /** Empty for a key of another kind, and for a field that holds what it showed. */
    Optional<Change> change(String key, String text) {
        Matcher parts = KEY.matcher(key);
        int row = parts.matches() ? Integer.parseInt(parts.group(1)) - 1 : book.height();
        return OF_NEW_LINE.stream()
                .filter(field -> row < book.height()
                        && field.name().equals(parts.group(2))
                        && !text.strip().equals(entry(row, field).text()))
                .map(field -> new Change(
                        InputSheet.ORDERS,
                        row < 0 ? "+1" : "#" + (row + 1),
                        field.title().in(Language.EN),
                        null,
                        text))
                .findFirst();
    }
}

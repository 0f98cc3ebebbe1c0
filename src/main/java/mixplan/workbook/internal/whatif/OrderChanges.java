package mixplan.workbook.internal.whatif;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.internal.draft.DraftTable;
import mixplan.workbook.read.internal.layout.PeriodLength;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Adds, changes and takes out lines of an order book. Whether a product or a date is one is left to the reader. */
final class OrderChanges {
    private static final List<Field> NEEDED = List.of(Field.PRODUCT, Field.QUANTITY, Field.DUE);

    private final DraftTable book;
    private final int height;
    private final Language language;
    private final Language typedIn;
    private final Map<String, List<Integer>> orders = new HashMap<>();
    private final List<ChangedCell> made = new ArrayList<>();
    private final BitSet gone = new BitSet();

    OrderChanges(DraftTable book, Language language, Language typedIn) {
        this.book = book;
        this.language = language;
        this.typedIn = typedIn;
        height = book.height();
        for (int row = 0; row < height; row++) {
            orders.computeIfAbsent(Names.key(text(book, row, Field.ORDER)), key -> new ArrayList<>())
                    .add(row);
        }
        orders.remove("");
    }

    /** Its order, customer and product. */
    static String label(DraftTable book, int row) {
        return Stream.of(Field.ORDER, Field.CUSTOMER, Field.PRODUCT)
                .map(field -> text(book, row, field))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String text(DraftTable book, int row, Field field) {
        return Objects.toString(book.get(row, book.columnOf(field)), "");
    }

    /** A date without its time. */
    static @Nullable Object plain(@Nullable Object cell) {
        return cell instanceof LocalDateTime time
                ? time.toLocalDate().toString()
                : cell == null || cell instanceof Double ? cell : cell.toString();
    }

    /** @param changes all that have one name */
    void make(List<Change> changes) throws Unfit {
        String name = changes.get(0).name();
        Map<Integer, @Nullable Object> cells = new TreeMap<>();
        for (Change change : changes) {
            int column = column(change.column());
            if (column < 0) {
                throw TableChanges.noColumn(book, change.column());
            }
            if (change.period() != null) {
                throw new Unfit("whatif.notByPeriod", Names.brief(change.column()), Names.brief(name));
            }
            cells.put(column, cell(column, name, change.value()));
        }
        List<Integer> rows = rows(name, cells);
        if (rows.isEmpty()) {
            add(name, cells);
        } else if (rows.size() > 1
                && cells.get(book.columnOf(Field.QUANTITY)) instanceof Double quantity
                && quantity != 0) {
            throw new Unfit(
                    "whatif.severalLines",
                    Names.brief(name),
                    rows.stream().limit(10).map(row -> "#" + (row + 1)).toList());
        }
        rows.forEach(row -> change(row, cells));
    }

    /** Our name for a column goes first, as an export's own Quantity may not be the one that counts. */
    private int column(String name) {
        return NEEDED.stream()
                .filter(field -> Vocabulary.fit(field, name) == Vocabulary.Fit.EXACT)
                .map(book::columnOf)
                .findFirst()
                .orElseGet(() -> book.find(name, language));
    }

    /** A Product beside an order's name picks its line. */
    private List<Integer> rows(String name, Map<Integer, @Nullable Object> cells) {
        if (name.matches("#[1-9]\\d{0,6}") && Integer.parseInt(name.substring(1)) <= height) {
            return List.of(Integer.parseInt(name.substring(1)) - 1);
        }
        Object product = cells.get(book.columnOf(Field.PRODUCT));
        return orders.getOrDefault(isNew(name) ? "" : Names.key(name), List.of()).stream()
                .filter(row -> product == null
                        || Names.key(product.toString()).equals(Names.key(text(book, row, Field.PRODUCT))))
                .toList();
    }

    private static boolean isNew(String name) {
        return name.matches("\\+\\d+");
    }

    private @Nullable Object cell(int column, String name, @Nullable Object typed) throws Unfit {
        Field field = book.columns().get(column).field();
        if (typed == null || typed.toString().isBlank()) {
            return null;
        }
        if (field != Field.QUANTITY && field != Field.PRIORITY) {
            LocalDate day = field == Field.DUE ? PeriodLength.date(typed) : null;
            return day != null ? day.atStartOfDay() : field == null ? typed : Cells.text(typed);
        }
        Object figure = typed instanceof String text ? TypedFigures.read(text, typedIn) : typed;
        if (figure instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw new Unfit(
                "whatif.notANumber",
                book.columns().get(column).header(),
                isNew(name) ? Text.of("whatif.newLine") : Names.brief(name),
                Names.brief(typed.toString()));
    }

    private void add(String name, Map<Integer, @Nullable Object> cells) throws Unfit {
        List<Text> lacking = NEEDED.stream()
                .filter(field -> cells.get(book.columnOf(field)) == null)
                .map(Field::title)
                .toList();
        if (!lacking.isEmpty() || name.matches("#\\d+")) {
            throw isNew(name) || orders.containsKey(Names.key(name))
                    ? new Unfit("whatif.lineLacks", lacking)
                    : new Unfit("whatif.noSuch.ORDERS", Names.brief(name));
        }
        int row = book.addRow();
        book.set(
                row,
                book.withColumn(Field.ORDER, language),
                isNew(name) ? Text.of("whatif.newLine").in(language) : name);
        cells.forEach((column, value) -> {
            if (value != null) {
                book.set(row, column, value);
            }
        });
        Stream.of(Field.QUANTITY, Field.DUE, Field.PRIORITY)
                .map(book::columnOf)
                .filter(column -> book.get(row, column) != null)
                .forEach(column -> tell(row, column, null, book.get(row, column)));
    }

    private void change(int row, Map<Integer, @Nullable Object> cells) {
        cells.forEach((column, value) -> {
            tell(row, column, book.get(row, column), value);
            book.set(row, column, value);
        });
        Object quantity = book.get(row, book.columnOf(Field.QUANTITY));
        gone.set(row, quantity == null || quantity.equals(0.0));
    }

    private void tell(int row, int column, @Nullable Object before, @Nullable Object after) {
        if (!Objects.equals(before, after)) {
            made.add(new ChangedCell(
                    label(book, row),
                    book.columns().get(column).header(),
                    "",
                    plain(before),
                    plain(after),
                    false,
                    false));
        }
    }

    /** Takes out the lines that have no quantity left, and gives all that was changed. */
    List<ChangedCell> finish() {
        book.removeRows(gone);
        return made;
    }
}

package mixplan.workbook.read.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.Vocabulary.Fit;

/** Decides which header is which field, and objects where two fit or none does. */
public final class ColumnAssigner {
    /** So many cells tell what a column holds. */
    private static final int SAMPLE = 200;

    private static final String DAY = "(\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4})( .*|T.*)?";

    private final Grid grid;
    private final Header header;
    private final InputSheet sheet;
    private final Notes notes;
    private final Map<Integer, Field> fields = new HashMap<>();

    private ColumnAssigner(Grid grid, Header header, InputSheet sheet, Notes notes) {
        this.grid = grid;
        this.header = header;
        this.sheet = sheet;
        this.notes = notes;
    }

    /**
     * The fields by column of the grid; empty, with faults noted, where a required one is missing.
     *
     * @param periods whether the plan is over periods
     */
    public static Optional<Map<Integer, Field>> assign(
            Grid grid, Header header, InputSheet sheet, Mentions mentions, boolean periods, Notes notes) {
        Predicate<String> isOwn = text -> sheet == InputSheet.PRODUCTS && mentions.namesColumn(text);
        ColumnAssigner columns = new ColumnAssigner(grid, header, sheet, notes);
        columns.takeOpenQuantity();
        columns.takeClosingStock();
        for (Fit fit : List.of(Fit.EXACT, Fit.SYNONYM, Fit.WEAK)) {
            for (Field field : TableFields.of(sheet).fields()) {
                columns.assign(field, fit, isOwn);
            }
        }
        columns.takeLoneRuleColumn();
        columns.takeLastResorts();
        if (periods && sheet == InputSheet.RESOURCES) {
            columns.takeOnHand();
        }
        for (Field field : TableFields.of(sheet).optional()) {
            if ((periods || !TableFields.needsPeriods(field)) && columns.columnOf(field) < 0) {
                columns.assignOptional(field, text -> mentions.sumsColumn(text, sheet) || !mentions.means(field, text));
            }
        }
        return columns.hasRequired(mentions, periods) ? Optional.of(columns.fields) : Optional.empty();
    }

    private void assign(Field field, Fit fit, Predicate<String> isOwn) {
        List<Integer> fitting = new ArrayList<>();
        for (int column = 0; column < header.texts().size(); column++) {
            String text = text(column);
            if (!text.isEmpty()
                    && !fields.containsKey(column)
                    && Vocabulary.fit(field, text) == fit
                    && (fit == Fit.EXACT || !isOwn.test(text))) {
                fitting.add(column);
            }
        }
        if (fit == Fit.WEAK) {
            fitting.sort(Comparator.comparingInt(column -> Vocabulary.weakness(field, text(column))));
        }
        for (int column : fitting) {
            int taken = columnOf(field);
            if (taken < 0) {
                fields.put(column, field);
                noteOddUnit(column, field);
            } else if (isRival(taken, column)) {
                noteSecond(taken, column, field);
            }
        }
    }

    /** Of two columns that fit, one with data goes before the template's empty one. The other is reported as unread. */
    private void assignOptional(Field field, Predicate<String> isOwn) {
        IntStream.range(0, header.texts().size())
                .filter(column -> !text(column).isEmpty()
                        && Vocabulary.fit(field, text(column)) != Fit.NONE
                        && isFree(column, field))
                .filter(column -> !isOwn.test(text(column)) && suits(column, field))
                .boxed()
                .min(Comparator.comparing((Integer column) -> sample(column).isEmpty())
                        .thenComparing(column -> Vocabulary.fit(field, text(column))))
                .ifPresent(column -> {
                    fields.put(column, field);
                    noteOddUnit(column, field);
                });
    }

    /** "Max demand" is a limit on sales, which is another thing than one on output where there is stock. */
    private boolean isFree(int column, Field field) {
        return !fields.containsKey(column)
                || (field == Field.DEMAND
                        && fields.get(column) == Field.MAX
                        && !Vocabulary.Word.MAX.is(Vocabulary.stem(text(column))));
    }

    private List<String> sample(int column) {
        return IntStream.range(header.end(), grid.height())
                .mapToObj(row -> grid.get(row, column))
                .filter(Objects::nonNull)
                .limit(SAMPLE)
                .map(Cells::text)
                .toList();
    }

    /** Whether the column is empty, or holds something that the field can take. */
    private boolean suits(int column, Field field) {
        List<String> texts = sample(column);
        if (!RecentColumns.isBeyondDoubt(field, text(column), texts)) {
            return false;
        }
        if (field == Field.RECEIPTS) {
            // One figure for a product would arrive in every period.
            return texts.isEmpty();
        }
        if (field == Field.SIGN) {
            return texts.isEmpty() || texts.stream().anyMatch(text -> Vocabulary.relation(text) != null);
        }
        return texts.isEmpty()
                || !TableFields.holdsFigures(field)
                || texts.stream()
                        .anyMatch(text -> Vocabulary.Word.NO_LIMIT.is(text)
                                || NumberText.isDash(text)
                                || text.startsWith("=")
                                || text.startsWith("#")
                                || NumberText.parse(text) != null
                                || text.matches("[\\d .,]+\\p{L}{1,5}\\.?"));
    }

    /** Beside Product, a "Product name" or "Code" is a remark; beside Max, a "Maximum" is a second limit. */
    private void noteSecond(int first, int second, Field field) {
        Fit firstFit = Vocabulary.fit(field, text(first));
        Fit fit = Vocabulary.fit(field, text(second));
        boolean matters = TableFields.holdsFigures(field) || field == Field.DUE || field == Field.WHOLE;
        boolean clash = matters
                ? fit == firstFit || fit == Fit.SYNONYM
                : fit == firstFit && fit != Fit.WEAK && field != Field.UNIT;
        if (clash && fit != firstFit && !Vocabulary.isUnit(Vocabulary.unit(text(second)), true)) {
            notes.warn(grid.note(
                    header.row(), second, Text.of("read.secondColumn", Names.brief(text(second)), text(first))));
        } else if (clash) {
            notes.fault(grid.note(
                    header.row(),
                    second,
                    Text.of(
                            "read.twoColumns",
                            Names.brief(text(first)),
                            grid.label(first),
                            Names.brief(text(second)),
                            grid.label(second),
                            field.title())));
        }
    }

    /** "Max, RUB" or "Min (2024)" may be no quantity to make. */
    private void noteOddUnit(int column, Field field) {
        if (sheet == InputSheet.PRODUCTS
                && !Features.holds(field, ColumnSpec.Kind.PERIODS)
                && !TableFields.isShare(field)
                && !(text(column).contains("%")
                        && TableFields.of(sheet).fields().contains(field))
                && TableFields.holdsFigures(field)
                && Vocabulary.fit(field, Vocabulary.stem(text(column))) != Fit.NONE
                && Vocabulary.fit(field, text(column)) != Fit.EXACT
                && !isOfQuantity(text(column))) {
            notes.warn(grid.note(
                    header.row(), column, Text.of("read.takenAsField", Names.brief(text(column)), field.title())));
        }
    }

    private static boolean isOfQuantity(String header) {
        Unit unit = Unit.ofHeader(header);
        boolean divisible = unit.isMeasure() && UnitText.isBulk(Names.key(unit.own()));
        return Vocabulary.isUnit(Vocabulary.unit(header), false)
                || ((divisible || Vocabulary.isUnit(unit.own(), false))
                        && (unit.per().isEmpty() || unit.rate() != null));
    }

    /** Over periods a stock is there once, unless its header gives a rate, or overtime or signs go with it. */
    private void takeOnHand() {
        int column = columnOf(Field.AVAILABLE);
        if (column < 0
                || Vocabulary.fit(Field.ON_HAND, text(column)) == Fit.NONE
                || Span.in(UnitText.of(text(column)).per()) != null) {
            return;
        }
        if (Stream.of(Field.OVERTIME, Field.SIGN)
                .map(header::columnOf)
                .anyMatch(other -> other >= 0 && !sample(other).isEmpty())) {
            notes.warn(grid.note(header.row(), column, Text.of("plant.stockRenews", Names.brief(text(column)))));
        } else {
            fields.put(column, Field.ON_HAND);
        }
    }

    /** Of an order, what is still open counts, and not what was ordered. */
    private void takeOpenQuantity() {
        IntStream.range(0, header.texts().size())
                .filter(column -> TableFields.of(sheet).required().contains(Field.QUANTITY) && isOpenQuantity(column))
                .findFirst()
                .ifPresent(column -> fields.put(column, Field.QUANTITY));
    }

    /** What was ordered is none beside what is open, nor is an opening stock beside a closing one. */
    private boolean isRival(int taken, int column) {
        return sheet == InputSheet.STOCK
                ? Vocabulary.fit(Field.CLOSING_STOCK, text(taken)) == Fit.NONE
                : !isOpenQuantity(taken) || isOpenQuantity(column);
    }

    private boolean isOpenQuantity(int column) {
        return Vocabulary.isOpenQuantity(text(column));
    }

    /** On a list, a date of any name is the day that is due, and any quantity is the stock. */
    private void takeLastResorts() {
        Field wanted = sheet == InputSheet.STOCK ? Field.ON_HAND : Field.DUE;
        int column = header.columnOf(sheet == InputSheet.STOCK ? Field.QUANTITY : Field.PERIOD);
        if (TableFields.of(sheet).required().contains(wanted) && columnOf(wanted) < 0 && column >= 0) {
            fields.putIfAbsent(column, wanted);
            if (wanted == Field.DUE) {
                doubtDue(column);
            }
        }
    }

    /** A bare Date is as often the day on which the order was placed. */
    private void doubtDue(int taken) {
        IntStream.range(0, header.texts().size())
                .filter(column ->
                        column != taken && !fields.containsKey(column) && !Vocabulary.speaksOf("PLACED", text(column)))
                .filter(column -> IntStream.range(header.end(), Math.min(grid.height(), header.end() + SAMPLE))
                        .anyMatch(row -> Cells.text(grid.get(row, column)).matches(DAY)))
                .findFirst()
                .ifPresent(other -> notes.fault(grid.note(
                        header.row(),
                        other,
                        Text.of("cycle.twoDates", Names.brief(text(taken)), Names.brief(text(other))))));
    }

    /** A statement of turnover has the stock at both its ends. */
    private void takeClosingStock() {
        int closing = header.columnOf(Field.CLOSING_STOCK);
        int other = header.columnOf(Field.ON_HAND);
        if (sheet == InputSheet.STOCK
                && closing >= 0
                && (other < 0 || Vocabulary.fit(Field.OPENING_STOCK, text(other)) != Fit.NONE)) {
            fields.put(closing, Field.ON_HAND);
            notes.warn(grid.note(header.row(), closing, Text.of("cycle.closingTaken", Names.brief(text(closing)))));
        }
    }

    /** With no column for formulas, one headed Rule or Условие that holds comparisons is the conditions. */
    private void takeLoneRuleColumn() {
        int rule = columnOf(Field.RULE);
        if (rule >= 0
                && columnOf(Field.CONDITION) < 0
                && IntStream.range(header.end(), grid.height())
                        .anyMatch(row -> RowClassifier.compares(Cells.text(grid.get(row, rule))))) {
            fields.put(rule, Field.CONDITION);
        }
    }

    private boolean hasRequired(Mentions mentions, boolean periods) {
        List<Field> missing = new ArrayList<>(TableFields.of(sheet).required());
        missing.removeAll(fields.values());
        if (sheet == InputSheet.RESOURCES && lacksLimit(mentions, periods)) {
            missing.add(Field.AVAILABLE);
        }
        for (Field field : missing) {
            int near = misspelt(field);
            if (near >= 0) {
                notes.fault(grid.note(
                        header.row(), near, Text.of("read.misspeltColumn", field.title(), Names.brief(text(near)))));
            } else {
                List<String> found = header.texts().stream()
                        .filter(text -> !text.isEmpty())
                        .map(Names::brief)
                        .toList();
                int first = IntStream.range(0, header.texts().size())
                        .filter(column -> !text(column).isEmpty())
                        .findFirst()
                        .orElse(0);
                notes.fault(grid.note(
                        header.row(),
                        first,
                        Text.of(
                                field == Field.AMOUNT ? "check.noAmount" : "read.noColumn",
                                field.title(),
                                Notes.listed(found))));
            }
        }
        return Collections.disjoint(missing, TableFields.of(sheet).required());
    }

    /** Resources may be a price list, or have its limits by period. Otherwise a column of numbers is a limit by another name. */
    private boolean lacksLimit(Mentions mentions, boolean periods) {
        if (Stream.of(Field.AVAILABLE, Field.AVAILABLE_EACH, Field.ON_HAND).anyMatch(fields::containsValue)) {
            return false;
        }
        int near = misspelt(Field.AVAILABLE);
        List<Integer> own = IntStream.range(
                        columnOf(Field.RESOURCE) + 1, header.texts().size())
                .filter(column -> !fields.containsKey(column)
                        && sample(column).stream().anyMatch(text -> NumberText.parse(text) != null))
                .boxed()
                .toList();
        return near >= 0
                ? !mentions.isSummed(text(near))
                : !periods
                        && !own.isEmpty()
                        && Stream.of(Field.AT_LEAST, Field.AT_LEAST_EACH).noneMatch(fields::containsValue)
                        && own.stream().noneMatch(column -> mentions.isSummed(text(column)));
    }

    private int misspelt(Field field) {
        return IntStream.range(0, header.texts().size())
                .filter(column -> !fields.containsKey(column) && !text(column).isEmpty())
                .filter(column -> Vocabulary.resembles(field, text(column)))
                .findFirst()
                .orElse(-1);
    }

    private int columnOf(Field field) {
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            if (entry.getValue() == field) {
                return entry.getKey();
            }
        }
        return -1;
    }

    private String text(int column) {
        return header.texts().get(column);
    }
}

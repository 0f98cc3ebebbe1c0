package mixplan.workbook.internal.next;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Setting;
import mixplan.workbook.Table;
import mixplan.workbook.internal.draft.DraftPeriods;
import mixplan.workbook.internal.draft.DraftTable;
import mixplan.workbook.read.internal.layout.FollowingPeriod;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The tables that name periods, with the first period gone and one more at the end. */
final class Rolled {
    private static final int FIRST = DraftPeriods.FIRST;

    /** These are facts of their period, which tell nothing of the next. */
    private static final Set<Field> NOT_COPIED = Set.of(Field.ORDERS, Field.RECEIPTS);

    private final Map<InputSheet, Table> before;
    private final Map<InputSheet, Table> tables = new EnumMap<>(InputSheet.class);
    private final List<DraftTable> owners = new ArrayList<>();
    private final List<Text> doubts = new ArrayList<>();
    private final List<String> names;
    private final String added;

    /** @param days the first of each period and the one after the last, or none */
    Rolled(Map<InputSheet, Table> before, List<LocalDate> days, Language language) {
        this.before = before;
        Table periods = requireNonNull(before.get(InputSheet.PERIODS));
        names = new DraftPeriods(periods).names();
        added = FollowingPeriod.after(names, days.isEmpty() ? null : days.get(names.size()), language);
        Stream.of(InputSheet.PRODUCTS, InputSheet.RESOURCES)
                .map(this::draft)
                .flatMap(Optional::stream)
                .forEach(owners::add);
        List<Table.Column> columns = new ArrayList<>(periods.columns());
        columns.remove(FIRST);
        columns.add(new Table.Column(added, null));
        tables.put(
                InputSheet.PERIODS,
                new Table(
                        periods.name(),
                        columns,
                        periods.rows().stream().map(this::rolled).toList()));
        draft(InputSheet.RULES).ifPresent(this::rules);
        draft(InputSheet.SETTINGS).ifPresent(settings -> firstDay(settings, days));
    }

    Map<InputSheet, Table> tables() {
        return tables;
    }

    /** The new period's name. */
    String added() {
        return added;
    }

    /** What could not be moved on without knowing what was meant. */
    List<Text> doubts() {
        return doubts.stream().distinct().toList();
    }

    private Optional<DraftTable> draft(InputSheet sheet) {
        return Optional.ofNullable(before.get(sheet)).map(table -> new DraftTable(sheet, table));
    }

    /** The last period's figure is repeated, unless it is an exception to a usual one. A blank might mean no limit. */
    private @Nullable Object[] rolled(@Nullable Object[] row) {
        @Nullable Object[] moved = row.clone();
        System.arraycopy(row, FIRST + 1, moved, FIRST, names.size() - 1);
        for (DraftTable owner : owners) {
            int item = owner.names().indexOf(String.valueOf(row[0]));
            int column =
                    owner.columns().stream().map(Table.Column::header).toList().indexOf(String.valueOf(row[1]));
            if (item >= 0 && column >= 0) {
                Field field = owner.columns().get(column).field();
                boolean usual = owner.get(item, column) != null;
                if (field != Field.COUNT
                        && ((usual && !isFull(row)) || (field != null && NOT_COPIED.contains(field)))) {
                    moved[row.length - 1] = null;
                }
                // A product with no such figure at all would sell any amount.
                if (!usual
                        && (field == Field.DEMAND || field == Field.ORDERS)
                        && hasFigures(row)
                        && !hasFigures(moved)) {
                    moved[row.length - 1] = 0.0;
                }
            }
        }
        return moved;
    }

    private static boolean isFull(@Nullable Object[] row) {
        return Arrays.stream(row, FIRST, row.length).allMatch(Objects::nonNull);
    }

    private static boolean hasFigures(@Nullable Object[] row) {
        return Arrays.stream(row, FIRST, row.length).anyMatch(Objects::nonNull);
    }

    private void rules(DraftTable rules) {
        int column = rules.columnOf(Field.PERIOD);
        String run = names.get(0) + "–";
        BitSet past = new BitSet();
        for (int row = 0; row < rules.height(); row++) {
            String period = Objects.toString(rules.get(row, column), "");
            past.set(row, period.equals(names.get(0)));
            if (period.startsWith(run)) {
                String last = period.substring(run.length());
                rules.set(row, column, last.equals(names.get(1)) ? last : names.get(1) + "–" + last);
            }
            if (period.startsWith(run) || Vocabulary.Word.ALL.is(period)) {
                doubts.add(Text.of(
                        "cycle.next.sum",
                        Names.brief(String.valueOf(rules.get(row, rules.columnOf(Field.CONDITION)))),
                        names.get(0)));
            }
        }
        rules.removeRows(past);
        tables.put(InputSheet.RULES, rules.table());
    }

    private void firstDay(DraftTable settings, List<LocalDate> days) {
        for (int row = 0; row < settings.height() && !days.isEmpty(); row++) {
            if (Vocabulary.fits(
                    Setting.FIRST_DAY, String.valueOf(settings.get(row, settings.columnOf(Field.SETTING))))) {
                settings.set(row, settings.columnOf(Field.VALUE), days.get(1).atStartOfDay());
            }
        }
        tables.put(InputSheet.SETTINGS, settings.table());
    }
}

package mixplan.workbook.internal.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import org.jspecify.annotations.Nullable;

/** The wide table of figures by period, to look into and to change. */
public final class DraftPeriods {
    /** The periods follow the name and the figure. */
    public static final int FIRST = 2;

    private final DraftTable table;
    private final Map<List<String>, Integer> rows = new HashMap<>();

    public DraftPeriods(Table periods) {
        table = new DraftTable(InputSheet.PERIODS, periods);
        for (int row = 0; row < table.height(); row++) {
            rows.put(List.of(String.valueOf(table.get(row, 0)), String.valueOf(table.get(row, 1))), row);
        }
    }

    public Table table() {
        return table.table();
    }

    public List<String> names() {
        return table.columns().stream().skip(FIRST).map(Table.Column::header).toList();
    }

    /** Whether any period has a figure of its own. */
    public boolean has(String name, String figure) {
        return IntStream.range(0, table.columns().size() - FIRST).anyMatch(period -> get(name, figure, period) != null);
    }

    public @Nullable Object get(String name, String figure, int period) {
        return table.get(rows.getOrDefault(List.of(name, figure), -1), FIRST + period);
    }

    public void set(String name, String figure, int period, @Nullable Object value) {
        table.set(
                rows.computeIfAbsent(List.of(name, figure), absent -> table.addRow(name, figure)),
                FIRST + period,
                value);
    }

    public void clear(String name, String figure) {
        IntStream.range(0, table.columns().size() - FIRST).forEach(period -> set(name, figure, period, null));
    }
}

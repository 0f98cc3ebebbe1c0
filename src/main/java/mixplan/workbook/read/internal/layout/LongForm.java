package mixplan.workbook.read.internal.layout;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Totals;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Tables that have the periods down their rows. */
public final class LongForm {
    private LongForm() {}

    /** Whether a column holds units, remarks or totals, and so neither a period nor a figure. */
    static boolean isAside(String header) {
        return Totals.isPlainLabel(header)
                || Vocabulary.Word.NOTE.opens(header)
                || Vocabulary.fit(Field.UNIT, header) != Vocabulary.Fit.NONE;
    }

    /**
     * By column, the figure that it gives, where there is one for each. On a sheet that is named after a figure, the lone column or that of quantities gives that one.
     */
    public static Map<Integer, String> figures(InputTable table, boolean named) {
        if (table.column(Field.PERIOD) < 0 || table.column(Field.FIGURE) >= 0) {
            return Map.of();
        }
        List<Integer> columns = IntStream.range(0, table.columns().size())
                .filter(c -> table.columns().get(c).field() == null
                        && !isAside(table.title(c))
                        && !Vocabulary.Word.CODE.isIn(table.title(c))
                        && !Vocabulary.Word.ROW_NUMBER.is(table.title(c)))
                .filter(c -> table.rows().stream()
                        .anyMatch(row ->
                                NumberText.parse(row.text(c)) != null || Vocabulary.Word.NO_LIMIT.is(row.text(c))))
                .boxed()
                .toList();
        Map<Integer, String> figures = new LinkedHashMap<>();
        for (int column : columns) {
            String header = table.title(column);
            boolean quantity = Stream.of(Field.VALUE, Field.AMOUNT)
                    .anyMatch(field -> Vocabulary.fit(field, header) != Vocabulary.Fit.NONE);
            if (named && (quantity || (columns.size() == 1 && !PeriodSheets.namesField(header)))) {
                return Map.of(column, table.name());
            }
            figures.put(column, header);
        }
        return figures;
    }

    /** Whether a column of words, such as Customer, may part one name's figure of one period over several rows. */
    public static boolean tellsRowsApart(InputTable table) {
        return table.column(Field.FIGURE) < 0
                && IntStream.range(0, table.columns().size())
                        .anyMatch(c -> table.columns().get(c).field() == null
                                && !isAside(table.title(c))
                                && table.rows().get(0).get(c) instanceof String text
                                && NumberText.parse(text) == null);
    }

    /** The days in the column of periods, each once and in order; none unless it holds nothing else. */
    static List<LocalDate> dates(InputTable table) {
        Set<LocalDate> dates = new TreeSet<>();
        for (InputRow row : table.rows()) {
            Object cell = row.get(table.column(Field.PERIOD));
            LocalDate day = PeriodLength.date(cell instanceof Cells.Merged merged ? merged.value() : cell);
            if (day != null) {
                dates.add(day);
            } else if (cell != null) {
                return List.of();
            }
        }
        return List.copyOf(dates);
    }

    /** The first days of the periods that these dates fall into, and of those between; one too many where they pass the limit. */
    static List<LocalDate> starts(List<LocalDate> dates, Span span) {
        return Stream.iterate(span.start(dates.get(0)), day -> !day.isAfter(dates.get(dates.size() - 1)), span::after)
                .limit(ReadLimits.PERIODS + 1L)
                .toList();
    }
}

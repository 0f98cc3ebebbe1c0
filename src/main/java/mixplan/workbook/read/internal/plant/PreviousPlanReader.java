package mixplan.workbook.read.internal.plant;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.internal.Period;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.layout.PeriodLength;
import mixplan.workbook.read.internal.layout.PeriodList;
import mixplan.workbook.read.internal.layout.PlanOnSheet;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Span;
import org.jspecify.annotations.Nullable;

/** Reads what the last plan made, from a Previous plan sheet or from that plan's own result. */
final class PreviousPlanReader {
    private final InputTables tables;
    private final Names names;
    private final CellReader values;
    private final Map<Integer, double[]> made = new TreeMap<>();
    private final BitSet covered = new BitSet();

    PreviousPlanReader(InputTables tables, Names names, CellReader values) {
        this.tables = tables;
        this.names = names;
        this.values = values;
    }

    /**
     * By product and period. A blank is 0 in a period for which any product has a figure, and NaN in the others.
     *
     * @param earlier where given, it takes the place of the sheet
     */
    Map<Integer, double[]> read(@Nullable PlanOnSheet earlier) {
        List<InputTable> sheets = tables.lists(InputSheet.PREVIOUS_PLAN);
        if (earlier != null) {
            take(earlier);
            sheets.forEach(
                    sheet -> values.notes().warn(new Note(sheet.name(), null, Text.of("cycle.previousReplaced"))));
        } else {
            sheets.forEach(this::take);
        }
        if (covered.isEmpty()) {
            if (earlier != null
                    || sheets.stream().anyMatch(sheet -> !sheet.rows().isEmpty())) {
                values.notes()
                        .warn(new Note(
                                earlier == null ? sheets.get(0).name() : null, null, Text.of("cycle.previousApart")));
            }
            made.clear();
        }
        made.values().forEach(row -> Arrays.setAll(row, t -> covered.get(t) ? row[t] : Double.NaN));
        return made;
    }

    private PeriodList periods() {
        return tables.calendar().periods();
    }

    /** -1 for a period that is past, or beyond the plan. */
    private int period(Object header) {
        return tables.calendar().isOutside(header) ? -1 : periods().find(header);
    }

    private void take(PlanOnSheet earlier) {
        List<LocalDate> old = earlier.days();
        List<LocalDate> own = tables.calendar().days();
        int[] places = old.isEmpty() || own.isEmpty()
                ? earlier.periods().stream().mapToInt(this::period).toArray()
                : IntStream.range(0, old.size() - 1)
                        .map(t -> Collections.indexOfSubList(own, old.subList(t, t + 2)))
                        .toArray();
        // A January that is past is not the January at this plan's end.
        for (int t = places.length - 1, later = Integer.MAX_VALUE; t >= 0; t--) {
            places[t] = places[t] < later ? places[t] : -1;
            later = places[t] < 0 ? later : places[t];
        }
        for (int j = 0; j < names.size(); j++) {
            double[] was = earlier.made(names.get(j));
            for (int t = 0; t < was.length; t++) {
                add(j, places[t], was[t]);
            }
        }
    }

    private void take(InputTable sheet) {
        NameLookup products = new NameLookup(
                sheet, Field.PRODUCT, names, tables.find(InputSheet.PRODUCTS).orElse(null), values);
        Map<Integer, Integer> places = PeriodList.columns(sheet).stream()
                .collect(Collectors.toMap(column -> column, column -> period(PeriodList.header(sheet, column))));
        boolean alike = hasPeriodsAlike(sheet);
        places.values().removeIf(period -> period < 0 || !alike);
        for (InputRow row : sheet.rows()) {
            int product = products.find(row);
            products.settle(row, product);
            add(product, -1, 0);
            places.forEach((column, period) -> {
                CellReader.Figure figure = values.amount(sheet, row, column, false);
                if (figure != null && !Double.isNaN(figure.value())) {
                    add(product, period, figure.value());
                }
            });
        }
    }

    /** A week's quantity says nothing of a day's, nor do a few weeks of a month's. */
    private boolean hasPeriodsAlike(InputTable sheet) {
        PeriodLength theirs = PeriodLength.of(PeriodList.columns(sheet).stream()
                .map(column -> PeriodLength.date(PeriodList.header(sheet, column)))
                .filter(Objects::nonNull)
                .toList());
        Span span = theirs == null ? null : theirs.span();
        return span == null
                || tables.length()
                        .map(PeriodLength::span)
                        .filter(own -> own != span)
                        .isEmpty();
    }

    private void add(int product, int period, double quantity) {
        double[] row = product < 0
                ? null
                : made.computeIfAbsent(product, key -> new double[periods().size()]);
        if (row != null && period >= 0) {
            row[period] += quantity;
            covered.set(period);
        }
    }

    /** With the periods that it shares with this plan. */
    Optional<Table> table(Language language) {
        if (made.isEmpty()) {
            return Optional.empty();
        }
        List<Period> periods = periods().periods();
        Map<String, double[]> rows = new LinkedHashMap<>();
        made.forEach((product, row) -> rows.put(
                names.get(product), covered.stream().mapToDouble(t -> row[t]).toArray()));
        return Optional.of(PlanOnSheet.asTable(
                covered.stream().mapToObj(t -> periods.get(t).name()).toList(), rows, language));
    }
}

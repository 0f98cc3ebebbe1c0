package mixplan.workbook.write.internal.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import mixplan.problem.Field;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;

/**
 * The hidden sheet behind sums over some of the rows of a plan. It lists each sum's terms together, as a row's number and
 * an amount, so that a sum reads only its own rows and no formula ever matches names.
 */
public final class CalculationSheet {
    private static final int FIRST_ROW = 2;
    private static final int LINE = 0;
    private static final int AMOUNT = 1;
    private static final int RUNNING_NUMBER = 2;
    private static final int PROBE_NAMES = 3;
    private static final int PROBE_MOVED = 4;

    /** From here on, a column for each period holds the amounts that differ between periods. */
    private static final int BY_PERIOD = 5;

    /** So many rows of Usage and of Periods are watched, to notice when someone sorts such a sheet. */
    private static final int PROBES = 32;

    private final String name;
    private final InputCells cells;
    private final List<Probe> probes = new ArrayList<>();
    private final List<Addends> lists = new ArrayList<>();
    private final Map<Object, Integer> starts = new HashMap<>();
    private int size;
    private int mostLines;

    /**
     * The terms of a sum.
     *
     * @param line by term, the row of the plan that it multiplies, from 0
     * @param periods 0 where the amounts are the same in all
     */
    record Addends(int count, IntUnaryOperator line, Amount amount, int periods) {
        /** Terms whose amounts are plain numbers. */
        Addends(int count, IntUnaryOperator line, IntToDoubleFunction amount) {
            this(
                    count,
                    line,
                    (grid, term, period) -> grid.number(amount.applyAsDouble(term), Digits.GENERAL, Look.INPUT_FIGURE),
                    0);
        }
    }

    /** Writes the cell of a term's amount. */
    interface Amount {
        void write(SheetCursor grid, int term, int period);
    }

    /** A watched row, with the two columns that tell it from the others. */
    private record Probe(InputSheet sheet, int row, Field first, Field second) {}

    public CalculationSheet(Input input, String name) {
        this.name = name;
        cells = new InputCells(input);
        watch(InputSheet.USAGE, Field.PRODUCT, Field.RESOURCE);
        watch(InputSheet.PERIODS, Field.NAME, Field.FIGURE);
    }

    private void watch(InputSheet sheet, Field first, Field second) {
        long rows = cells.has(sheet, first) ? cells.table(sheet).rows().size() : 0;
        long count = Math.min(PROBES, rows);
        for (int p = 0; p < count; p++) {
            probes.add(new Probe(sheet, (int) (p * rows / count), first, second));
        }
    }

    public OutputSheet sheet() {
        return new OutputSheet(name, OutputSheet.Role.HIDDEN, Palette.SLATE, this::fill);
    }

    InputCells cells() {
        return cells;
    }

    /** A formula that is above 0 once the rows of an input sheet have been moved. */
    String moved(TableBlock products, TableBlock resources) {
        String probed = probes.isEmpty()
                ? "0"
                : "SUM(" + Addresses.on(name) + Addresses.down(PROBE_MOVED, FIRST_ROW, probes.size()) + ")";
        return probed
                + namesMoved(InputSheet.PRODUCTS, products, Role.MADE)
                + namesMoved(InputSheet.RESOURCES, resources, Role.RESOURCE);
    }

    /**
     * The formula of a sum over a range of a plan's cells.
     *
     * @param key equal for equal terms, which all plans' sheets then share
     * @param setups whether each amount counts once where its cell is above 0
     */
    String sum(Object key, Addends addends, String range, int lines, boolean setups, int period) {
        if (addends.count() == 0) {
            return "0";
        }
        String figures = picked(key, addends, range, lines);
        return "SUMPRODUCT(" + Addresses.on(name)
                + Addresses.down(
                        addends.periods() == 0 ? AMOUNT : BY_PERIOD + period,
                        FIRST_ROW + requireNonNull(starts.get(key)),
                        addends.count())
                + ","
                + (setups ? "--(" + figures + ">0)" : figures) + ")";
    }

    /** Formulas find the input's rows by position, so the names on a plan's sheet must still stand in their order. */
    private String namesMoved(InputSheet sheet, TableBlock block, Role role) {
        Field names = sheet == InputSheet.PRODUCTS ? Field.PRODUCT : Field.RESOURCE;
        if (block.size() == 0) {
            return "";
        }
        String here = Addresses.down(0, block.firstRow(), block.size());
        if (!block.plain()) {
            Addends addends = new Addends(
                    cells.table(sheet).rows().size(), item -> block.line().applyAsInt(role, item), item -> 1);
            here = picked(sheet, addends, here, block.size());
        }
        return "+SUMPRODUCT(1-EXACT(" + here + ","
                + cells.column(sheet, cells.table(sheet).columnOf(names)) + "))";
    }

    /** The array of those cells of a range that the terms name. */
    private String picked(Object key, Addends addends, String range, int lines) {
        if (!starts.containsKey(key)) {
            starts.put(key, size);
            lists.add(addends);
            size += addends.count();
        }
        mostLines = Math.max(mostLines, lines);
        String on = Addresses.on(name);
        return "LOOKUP(" + on + Addresses.down(LINE, FIRST_ROW + requireNonNull(starts.get(key)), addends.count()) + ","
                + on + Addresses.down(RUNNING_NUMBER, FIRST_ROW, lines) + "," + range + ")";
    }

    private void fill(SheetCursor grid) {
        if (size + probes.size() == 0) {
            return;
        }
        for (String key : List.of("product", "amount", "number", "probe", "moved")) {
            grid.text(grid.say("book.calculation." + key), Look.HEADER);
        }
        grid.endRow();
        for (Addends addends : lists) {
            for (int e = 0; e < addends.count(); e++) {
                grid.number(addends.line().applyAsInt(e) + 1.0, Digits.GENERAL, Look.INPUT_FIGURE);
                if (addends.periods() == 0) {
                    addends.amount().write(grid, e, 0);
                } else {
                    grid.pass();
                }
                numberAndProbe(grid);
                for (int t = 0; t < addends.periods(); t++) {
                    addends.amount().write(grid, e, t);
                }
                grid.endRow();
            }
        }
        while (grid.row() - FIRST_ROW < Math.max(mostLines, probes.size())) {
            numberAndProbe(grid.pass().pass());
            grid.endRow();
        }
    }

    private void numberAndProbe(SheetCursor grid) {
        int index = grid.row() - FIRST_ROW;
        if (index < mostLines) {
            grid.number(index + 1.0, Digits.GENERAL, Look.INPUT_FIGURE);
        } else {
            grid.pass();
        }
        if (index < probes.size()) {
            Probe probe = probes.get(index);
            List<Field> fields = List.of(probe.first(), probe.second());
            grid.text(
                    fields.stream()
                            .map(field -> cells.text(probe.sheet(), probe.row(), field))
                            .collect(Collectors.joining("/")),
                    Look.INPUT);
            String now = fields.stream()
                    .map(field -> cells.cell(
                                    probe.sheet(),
                                    probe.row(),
                                    cells.table(probe.sheet()).columnOf(field))
                            .formula())
                    .collect(Collectors.joining("&\"/\"&"));
            grid.formula(
                    "1-EXACT(" + Addresses.at(PROBE_NAMES, grid.row()) + "," + now + ")",
                    0,
                    Digits.GENERAL,
                    Look.INPUT_FIGURE);
        } else {
            grid.pass().pass();
        }
    }
}

package mixplan.spreadsheet.internal.xlsx;

import java.util.ArrayList;
import java.util.List;

/** All that a sheet has beyond its cells. */
public final class PageSetup {
    /** Cells that turn red where a formula, written for the first of them, is true. Spaces part several ranges. */
    public record Alarm(String range, String formula) {}

    /** A chart over some rows, between two shares of the page's width. */
    public record Placed(Chart chart, int row, int rows, double left, double right) {}

    /**
     * What a spreadsheet shows when one of these cells is chosen.
     *
     * @param text empty for none
     * @param choices the formula of a drop-down list; empty for none
     */
    public record Hint(String range, String title, String text, String choices) {}

    public final List<Alarm> alarms = new ArrayList<>();

    /** Ranges of loads, which are coloured the deeper the higher they are. */
    public final List<String> heatMaps = new ArrayList<>();

    public final List<Placed> charts = new ArrayList<>();
    public final List<Hint> hints = new ArrayList<>();

    /** The rows that start a printed page. */
    public final List<Integer> breaks = new ArrayList<>();

    /** Whether the sheet is shrunk to one printed page. */
    public boolean onePage;

    public int frozenRows;
    public int frozenColumns;

    /** The row that every printed page repeats; 0 for none. */
    public int printedHeader;

    /** How many columns are printed; 0 for all. */
    public int printedColumns;

    /** The row of the header that has filter buttons; 0 for none. */
    public int filtered;

    /** Keeps a table's header row and first column in view, on screen and on paper. */
    public void keepHeader(int row) {
        frozenRows = row;
        frozenColumns = 1;
        printedHeader = row;
    }
}

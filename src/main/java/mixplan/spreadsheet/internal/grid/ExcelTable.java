package mixplan.spreadsheet.internal.grid;

import java.util.List;

/** A table that formulas name as in {@code Sales[Price]}; its area takes in its header and totals rows. */
public record ExcelTable(
        String name, String sheet, Grid.Area area, int headerRows, int totalsRows, List<String> columns) {}

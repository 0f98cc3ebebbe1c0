package mixplan.spreadsheet.internal.grid;

/** A name that cell formulas can use; {@code sheet} is -1 where it holds in the whole workbook. */
public record DefinedName(String name, int sheet, String formula) {}

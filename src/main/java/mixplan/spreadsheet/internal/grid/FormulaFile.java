package mixplan.spreadsheet.internal.grid;

import java.util.List;

/** A workbook file with all that its cell formulas can refer to. */
public interface FormulaFile extends WorkbookFile {
    /** Sheets of every kind, as defined names count them. */
    List<String> allSheets();

    /** The sheet with the values that the file holds. */
    Grid stored(String name);

    List<DefinedName> definedNames();

    /** The Excel tables that formulas can name. */
    List<ExcelTable> tables();

    /** The place among all sheets of the one that the workbook opens at. */
    int activeSheet();

    /** Whether the file tells a spreadsheet program to work out every formula anew. */
    boolean asksForRecalculation();

    /** Whether its days are counted from 1904, and not from 1900. */
    boolean from1904();
}

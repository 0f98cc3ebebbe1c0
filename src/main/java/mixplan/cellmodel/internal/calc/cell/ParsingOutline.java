package mixplan.cellmodel.internal.calc.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.spreadsheet.internal.grid.ExcelTable;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaRenderingWorkbook;
import org.apache.poi.ss.formula.NameIdentifier;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.usermodel.TableStyleInfo;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** All that POI's parser asks about a workbook. Every name passes, and is looked up when its formula is worked out. */
final class ParsingOutline implements FormulaParsingWorkbook, FormulaRenderingWorkbook {
    /** Starts the sheet's name in a reference to a table, which does not move with a shared formula. */
    static final String OF_TABLE = "*";

    private final List<ExcelTable> tables;
    private final List<String> names = new ArrayList<>();

    ParsingOutline(List<ExcelTable> tables) {
        this.tables = tables;
    }

    @Override
    public EvaluationName getName(String name, int sheet) {
        names.add(name);
        return new AnyName(name, names.size() - 1);
    }

    @Override
    public String getNameText(NamePtg name) {
        return names.get(name.getIndex());
    }

    @Override
    public @Nullable Table getTable(String name) {
        return tables.stream()
                .filter(table -> table.name().equalsIgnoreCase(name))
                .findFirst()
                .map(ParsedTable::new)
                .orElse(null);
    }

    @Override
    public Ptg getNameXPtg(String name, SheetIdentifier sheet) {
        NameIdentifier on = sheet.getSheetIdentifier();
        return new NameXPxg(book(sheet), on == null ? null : on.getName(), name);
    }

    @Override
    public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
        return new Ref3DPxg(book(sheet), sheet, cell);
    }

    @Override
    public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
        return new Area3DPxg(book(sheet), sheet, area);
    }

    /** Above 0 for another file. In quotes, its name may come as a part of the sheet's. */
    private static int book(SheetIdentifier sheet) {
        NameIdentifier on = sheet.getSheetIdentifier();
        boolean other = sheet.getBookName() == null
                ? on != null && on.getName().contains("]")
                : !sheet.getBookName().equals("0");
        return other ? 1 : -1;
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
        return SpreadsheetVersion.EXCEL2007;
    }

    @Override
    public Name createName() {
        throw onlyInXls();
    }

    @Override
    public int getExternalSheetIndex(String sheet) {
        throw onlyInXls();
    }

    @Override
    public int getExternalSheetIndex(String workbook, String sheet) {
        throw onlyInXls();
    }

    @Override
    public EvaluationWorkbook.ExternalSheet getExternalSheet(int index) {
        throw onlyInXls();
    }

    @Override
    public String getSheetFirstNameByExternSheet(int index) {
        throw onlyInXls();
    }

    @Override
    public String getSheetLastNameByExternSheet(int index) {
        throw onlyInXls();
    }

    @Override
    public String resolveNameXText(NameXPtg name) {
        throw onlyInXls();
    }

    private static RuntimeException onlyInXls() {
        return new UnsupportedOperationException("Formulas are parsed as .xlsx spells them");
    }

    private record AnyName(String text, int index) implements EvaluationName {
        @Override
        public String getNameText() {
            return text;
        }

        @Override
        public boolean isFunctionName() {
            return true;
        }

        @Override
        public boolean hasFormula() {
            return false;
        }

        @Override
        public Ptg[] getNameDefinition() {
            return new Ptg[0];
        }

        @Override
        public boolean isRange() {
            return true;
        }

        @Override
        public NamePtg createPtg() {
            return new NamePtg(index);
        }
    }

    private record ParsedTable(ExcelTable table) implements Table {
        @Override
        public int getStartColIndex() {
            return table.area().left();
        }

        @Override
        public int getStartRowIndex() {
            return table.area().top();
        }

        @Override
        public int getEndColIndex() {
            return table.area().right();
        }

        @Override
        public int getEndRowIndex() {
            return table.area().bottom();
        }

        @Override
        public String getName() {
            return table.name();
        }

        @Override
        public String getStyleName() {
            return "";
        }

        /** In a formula, an apostrophe comes before each sign of a header that has a meaning there. */
        @Override
        public int findColumnIndex(String header) {
            String bare = header.replaceAll("'(.)", "$1");
            return IntStream.range(0, table.columns().size())
                    .filter(c -> table.columns().get(c).equalsIgnoreCase(bare))
                    .findFirst()
                    .orElse(-1);
        }

        @Override
        public String getSheetName() {
            return OF_TABLE + table.sheet();
        }

        @Override
        public boolean isHasTotalsRow() {
            return table.totalsRows() > 0;
        }

        @Override
        public int getTotalsRowCount() {
            return table.totalsRows();
        }

        @Override
        public int getHeaderRowCount() {
            return table.headerRows();
        }

        @Override
        public @Nullable TableStyleInfo getStyle() {
            return null;
        }

        @Override
        public boolean contains(CellReference cell) {
            return table.area().contains(cell.getRow(), cell.getCol());
        }
    }
}

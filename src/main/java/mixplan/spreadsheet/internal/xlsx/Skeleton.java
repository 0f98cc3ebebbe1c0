package mixplan.spreadsheet.internal.xlsx;

import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.ConditionalFormattingThreshold;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFColorScaleFormatting;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCols;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidations;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTHeaderFooter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STDataValidationType;

/** Builds a measured sheet in POI, all but its rows. */
final class Skeleton {
    /** The width in characters that still reads well on a page on its side. */
    static final double SIDEWAYS = 270;

    /** Frozen rows past this many would leave too little of a laptop's screen to scroll. */
    private static final int MOST_FROZEN = 7;

    /** The loads at which a heat map starts to colour, shows a full resource, and is deepest. */
    private static final double[] HEAT_STOPS = {0.4, 1, 1.25};

    private final SheetLayout layout;
    private final PageSetup page;
    private final XSSFSheet sheet;

    Skeleton(XSSFWorkbook workbook, SheetLayout layout) {
        this.layout = layout;
        this.page = layout.setUp();
        this.sheet = workbook.createSheet(layout.sheet().name());
    }

    /** Returns the name of the sheet's part, and adds its charts by the names of theirs. */
    String build(Map<String, Chart> charts) {
        grid();
        print();
        page.alarms.forEach(this::alarm);
        page.heatMaps.forEach(this::heatMap);
        hints();
        for (PageSetup.Placed placed : page.charts) {
            XSSFChart chart = sheet.createDrawingPatriarch().createChart(anchor(placed));
            chart.getGraphicFrame().setName(XmlOutput.legal(placed.chart().title()));
            charts.put(chart.getPackagePart().getPartName().getName().substring(1), placed.chart());
        }
        return sheet.getPackagePart().getPartName().getName().substring(1);
    }

    private void grid() {
        CellRangeAddress all = new CellRangeAddress(0, Math.max(1, layout.lastRow()) - 1, 0, layout.columns() - 1);
        sheet.setDimensionOverride(all);
        sheet.setDefaultRowHeightInPoints(SheetLayout.ROW_HEIGHT);
        sheet.getCTWorksheet().getSheetFormatPr().setCustomHeight(!layout.rowsGrow());
        CTCols columns = sheet.getCTWorksheet().getColsArray(0);
        for (int c = 0; c < layout.columns(); c++) {
            CTCol column = columns.addNewCol();
            column.setMin(c + 1L);
            column.setMax(c + 1L);
            column.setWidth(layout.columnWidth(c));
            column.setCustomWidth(true);
        }
        for (CellAddress first : layout.paragraphs()) {
            if (first.getColumn() < layout.textColumns() - 1) {
                sheet.addMergedRegionUnsafe(new CellRangeAddress(
                        first.getRow(), first.getRow(), first.getColumn(), layout.textColumns() - 1));
            }
        }
        if (page.frozenRows > 0) {
            boolean wide =
                    layout.columns() > layout.textColumns() || layout.sheet().role() == OutputSheet.Role.INPUT;
            sheet.createFreezePane(wide ? page.frozenColumns : 0, page.frozenRows <= MOST_FROZEN ? page.frozenRows : 0);
        }
        if (page.filtered > 0) {
            sheet.setAutoFilter(new CellRangeAddress(page.filtered - 1, all.getLastRow(), 0, all.getLastColumn()));
        }
        sheet.setDisplayGridlines(layout.sheet().role() != OutputSheet.Role.REPORT);
        sheet.setTabColor(Palette.colour(layout.sheet().tabColour()));
        sheet.addIgnoredErrors(
                all, IgnoredErrorType.NUMBER_STORED_AS_TEXT, IgnoredErrorType.FORMULA, IgnoredErrorType.FORMULA_RANGE);
        if (layout.sheet().role() == OutputSheet.Role.HIDDEN) {
            sheet.getWorkbook().setSheetHidden(sheet.getWorkbook().getSheetIndex(sheet), true);
        }
    }

    private void print() {
        int columns = layout.printedColumns();
        if (columns < layout.columns()) {
            XSSFWorkbook workbook = sheet.getWorkbook();
            workbook.setPrintArea(workbook.getSheetIndex(sheet), 0, columns - 1, 0, layout.lastRow() - 1);
        }
        double width = layout.width(columns);
        PrintSetup setup = sheet.getPrintSetup();
        setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
        setup.setLandscape(width > SheetLayout.UPRIGHT && !page.onePage);
        setup.setFitWidth((short) Math.ceil(width / SIDEWAYS));
        setup.setFitHeight((short) (page.onePage ? 1 : 0));
        sheet.setFitToPage(true);
        sheet.setPrintGridlines(layout.sheet().role() == OutputSheet.Role.INPUT);
        sheet.setMargin(PageMargin.LEFT, 0.5);
        sheet.setMargin(PageMargin.RIGHT, 0.5);
        sheet.setMargin(PageMargin.TOP, 0.6);
        CTHeaderFooter margins = sheet.getCTWorksheet().addNewHeaderFooter();
        margins.setOddFooter("&L&8Mixplan · &A&R&8&P / &N");
        if (page.filtered > 0) {
            // A flat list has no title among its cells.
            margins.setOddHeader("&L&B&12&A");
        }
        if (page.printedHeader > 0) {
            sheet.setRepeatingRows(new CellRangeAddress(page.printedHeader - 1, page.printedHeader - 1, -1, -1));
        }
        if (width > SIDEWAYS && page.frozenColumns > 0) {
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, page.frozenColumns - 1));
        }
        page.breaks.forEach(row -> sheet.setRowBreak(row - 2));
    }

    private void alarm(PageSetup.Alarm alarm) {
        XSSFConditionalFormattingRule rule =
                sheet.getSheetConditionalFormatting().createConditionalFormattingRule(alarm.formula());
        rule.createFontFormatting().setFontColorIndex(IndexedColors.DARK_RED.getIndex());
        rule.createPatternFormatting().setFillBackgroundColor(Palette.colour(Palette.ROSE));
        add(rule, alarm.range());
    }

    private void heatMap(String range) {
        XSSFConditionalFormattingRule rule =
                sheet.getSheetConditionalFormatting().createConditionalFormattingColorScaleRule();
        XSSFColorScaleFormatting scale = rule.getColorScaleFormatting();
        scale.setColors(new XSSFColor[] {
            Palette.colour(Palette.WHITE), Palette.colour(Palette.STRAW), Palette.colour(Palette.ORANGE)
        });
        for (int stop = 0; stop < HEAT_STOPS.length; stop++) {
            scale.getThresholds()[stop].setRangeType(ConditionalFormattingThreshold.RangeType.NUMBER);
            scale.getThresholds()[stop].setValue(HEAT_STOPS[stop]);
        }
        add(rule, range);
    }

    /** POI would try to join every pair of ranges, so it is shown only the first. */
    private void add(XSSFConditionalFormattingRule rule, String ranges) {
        List<String> all = List.of(ranges.split(" "));
        int index = sheet.getSheetConditionalFormatting()
                .addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf(all.get(0))}, rule);
        sheet.getCTWorksheet().getConditionalFormattingArray(index).setSqref(all);
    }

    /** Lists offer and never refuse, since the reader takes more spellings than they show. */
    private void hints() {
        if (page.hints.isEmpty()) {
            return;
        }
        CTWorksheet xml = sheet.getCTWorksheet();
        CTDataValidations validations = xml.addNewDataValidations();
        validations.setCount(page.hints.size());
        for (PageSetup.Hint hint : page.hints) {
            CTDataValidation validation = validations.addNewDataValidation();
            validation.setSqref(List.of(hint.range()));
            validation.setAllowBlank(true);
            if (!hint.text().isEmpty()) {
                validation.setShowInputMessage(true);
                validation.setPromptTitle(hint.title());
                validation.setPrompt(hint.text());
            }
            if (!hint.choices().isEmpty()) {
                validation.setType(STDataValidationType.LIST);
                validation.setFormula1(hint.choices());
            }
        }
    }

    private XSSFClientAnchor anchor(PageSetup.Placed placed) {
        double width = layout.width(layout.textColumns());
        double left = placed.left() * width;
        double right = placed.right() * width - 0.5;
        XSSFClientAnchor anchor = new XSSFClientAnchor(
                offset(left),
                0,
                offset(right),
                0,
                columnAt(left),
                placed.row() - 1,
                columnAt(right),
                placed.row() - 1 + placed.rows());
        anchor.setAnchorType(ClientAnchor.AnchorType.MOVE_DONT_RESIZE);
        return anchor;
    }

    private int columnAt(double position) {
        int column = 0;
        while (layout.width(column + 1) <= position) {
            column++;
        }
        return column;
    }

    private int offset(double position) {
        return (int) ((position - layout.width(columnAt(position))) * Units.EMU_PER_CHARACTER);
    }
}

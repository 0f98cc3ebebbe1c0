package mixplan.spreadsheet.internal.grid;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import mixplan.spreadsheet.internal.grid.Grid.Area;
import mixplan.spreadsheet.internal.grid.Grid.CellFormula;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Streams the XML of one worksheet into a grid. */
final class SheetXml {
    private static final int RECENT = 1 << 12;

    private final Book book;
    private final Grid grid;
    private final ReadLimits limits;
    private final Map<String, CellFormula> shared = new HashMap<>();
    private final Map<Area, CellFormula> arrays = new HashMap<>();

    /** The values last met, by the hash of their text. Names and figures repeat, and are then made and kept once. */
    private final @Nullable String[] texts = new String[RECENT];

    private final @Nullable Object[] values = new Object[RECENT];

    private int row = -1;
    private int column = -1;

    /** What a sheet's cells take from the other parts of their file. */
    interface Book {
        String string(int index);

        NumberStyle style(int index);

        boolean from1904();

        boolean asksForRecalculation();
    }

    SheetXml(Book book, Grid grid, ReadLimits limits) {
        this.book = book;
        this.grid = grid;
        this.limits = limits;
    }

    /** Reads up to the given number of rows. */
    void read(XmlCursor xml, int rows) throws XMLStreamException {
        boolean recalculate = book.asksForRecalculation();
        while (xml.next()) {
            switch (xml.name()) {
                case "sheetData" -> {
                    if (!readRows(xml, rows)) {
                        return;
                    }
                }
                case "filterColumn" -> grid.markFiltered();
                case "mergeCell" -> grid.merge(area(xml.attribute("ref")));
                case "sheetCalcPr" -> recalculate |= xml.flag("fullCalcOnLoad");
                default -> {}
            }
        }
        if (recalculate) {
            StoredWorkbook.distrustZeros(grid);
        }
        arrays.forEach(this::spreadIfUncomputed);
    }

    /** Reads the part of one of the sheet's Excel tables. */
    void readTable(XmlCursor xml) throws XMLStreamException {
        if (xml.next() && !xml.attribute("totalsRowCount").isEmpty()) {
            grid.addTable(area(xml.attribute("ref")), Integer.parseInt(xml.attribute("totalsRowCount")));
        }
        while (xml.next()) {
            if (xml.name().equals("filterColumn")) {
                grid.markFiltered();
            }
        }
    }

    /** Reads all that formulas need of an Excel table's part. */
    ExcelTable outline(XmlCursor xml) throws XMLStreamException {
        xml.next();
        String name = xml.attribute(xml.attribute("displayName").isEmpty() ? "name" : "displayName");
        Area area = area(xml.attribute("ref"));
        int headers = xml.attribute("headerRowCount").equals("0") ? 0 : 1;
        int totals = Integer.parseInt("0" + xml.attribute("totalsRowCount"));
        List<String> columns = new ArrayList<>();
        while (xml.next()) {
            if (xml.name().equals("tableColumn")) {
                columns.add(counted(XmlCursor.unescaped(xml.attribute("name"))));
            }
        }
        return new ExcelTable(name, grid.name(), area, headers, totals, columns);
    }

    /** Elsewhere in a sheet, as in a button's anchor, "row" is no row. False where rows are left unread. */
    private boolean readRows(XmlCursor xml, int rows) throws XMLStreamException {
        int data = xml.depth();
        while (xml.nextWithin(data)) {
            if (xml.name().equals("c")) {
                readCell(xml);
            } else if (xml.name().equals("row")) {
                startRow(xml);
                if (row >= rows) {
                    return false;
                }
            }
        }
        return true;
    }

    private void startRow(XmlCursor xml) {
        String number = xml.attribute("r");
        moveTo(number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1, 0);
        column = -1;
        if (xml.flag("hidden")) {
            grid.hiddenRows().set(row);
        }
    }

    private void readCell(XmlCursor xml) throws XMLStreamException {
        String address = xml.attribute("r");
        if (address.isEmpty()) {
            moveTo(row, column + 1);
        } else {
            moveTo(address);
        }
        String type = xml.attribute("t");
        String styleIndex = xml.attribute("s");
        NumberStyle style = book.style(styleIndex.isEmpty() ? 0 : Integer.parseInt(styleIndex));
        Object value = null;
        CellFormula formula = null;
        int cell = xml.depth();
        while (xml.nextWithin(cell)) {
            switch (xml.name()) {
                case "v" -> {
                    Object stored = value(type, xml.text(), style);
                    value = stored == null ? value : stored;
                }
                case "is" -> value = inline(xml.richText());
                case "f" -> formula = readFormula(xml, style);
                default -> {}
            }
        }
        if (formula != null) {
            grid.putFormula(row, column, formula);
            boolean dummy = value == null || ("".equals(value) && book.asksForRecalculation());
            value = dummy ? new Cells.Uncomputed(formula.text()) : value;
        }
        if (value != null) {
            grid.put(row, column, value);
        }
    }

    private CellFormula readFormula(XmlCursor xml, NumberStyle style) throws XMLStreamException {
        String kind = xml.attribute("t");
        String group = xml.attribute("si");
        String range = xml.attribute("ref");
        String text = xml.text();
        CellFormula first = kind.equals("shared") && text.isEmpty() ? shared.get(group) : null;
        if (first != null) {
            return new CellFormula(first.text(), first.row(), first.column(), style, null);
        }
        Area array = !kind.equals("array") ? null : range.isEmpty() ? new Area(row, column, row, column) : area(range);
        CellFormula formula =
                new CellFormula(text.startsWith("=") ? text.substring(1) : text, row, column, style, array);
        if (kind.equals("shared")) {
            shared.put(group, formula);
        } else if (array != null) {
            arrays.put(array, formula);
        }
        return formula;
    }

    private @Nullable Object value(String type, String text, NumberStyle style) {
        if (text.isEmpty()) {
            return type.equals("str") ? "" : null;
        }
        return switch (type) {
            case "s" -> book.string(Integer.parseInt(text.strip()));
            case "str", "inlineStr" -> counted(XmlCursor.unescaped(text));
            case "b" -> text.equals("1") || text.equalsIgnoreCase("true");
            case "e" -> new Cells.Failed(counted(text));
            case "d" -> date(text);
            default -> number(text, style);
        };
    }

    private Object inline(String text) {
        int slot = counted(text).hashCode() & (RECENT - 1);
        if (values[slot] instanceof String known && known.equals(text)) {
            return known;
        }
        values[slot] = text;
        return text;
    }

    private Object number(String text, NumberStyle style) {
        int slot = text.hashCode() & (RECENT - 1);
        if (values[slot] instanceof Double known && text.equals(texts[slot])) {
            return style.cell(known, book.from1904());
        }
        try {
            // Java would take "5d" and "5f" for numbers.
            if (Character.isLetter(text.charAt(text.length() - 1))) {
                return counted(text);
            }
            Double figure = Double.valueOf(text);
            texts[slot] = text;
            values[slot] = figure;
            return style.cell(figure, book.from1904());
        } catch (NumberFormatException writtenByAScript) {
            return counted(text);
        }
    }

    private Object date(String text) {
        String local = text.endsWith("Z") ? text.substring(0, text.length() - 1) : text;
        try {
            if (!local.contains("-")) {
                LocalTime time = LocalTime.parse(local.replace("T", ""));
                return new Cells.Dated(time.toSecondOfDay() / 86_400.0, time.atDate(LocalDate.of(1899, 12, 31)), true);
            }
            LocalDateTime moment = local.contains("T")
                    ? LocalDateTime.parse(local)
                    : LocalDate.parse(local).atStartOfDay();
            return new Cells.Dated(DateUtil.getExcelDate(moment, book.from1904()), moment, false);
        } catch (DateTimeParseException e) {
            return new Cells.Failed(counted(text));
        }
    }

    private String counted(String text) {
        limits.spendOn(text);
        return text;
    }

    /** Only the first cell of an array formula holds it, and the others must not pass for blanks or zeros. */
    private void spreadIfUncomputed(Area area, CellFormula formula) {
        if (grid.get(formula.row(), formula.column()) instanceof Cells.Uncomputed uncomputed) {
            for (int r = area.top(); r <= area.bottom(); r++) {
                for (int c = area.left(); c <= area.right(); c++) {
                    grid.put(r, c, uncomputed);
                    grid.putFormula(r, c, formula);
                }
            }
        }
    }

    private Area area(String range) {
        int rowBefore = row;
        int columnBefore = column;
        int colon = range.indexOf(':');
        moveTo(colon < 0 ? range : range.substring(0, colon));
        int top = row;
        int left = column;
        moveTo(range.substring(colon + 1));
        Area area = new Area(top, left, row, column);
        row = rowBefore;
        column = columnBefore;
        return area;
    }

    private void moveTo(String address) {
        int letters = 0;
        int at = 0;
        while (at < 3 && address.charAt(at) >= 'A') {
            letters = 26 * letters + (address.charAt(at++) & 0x1f);
        }
        moveTo(Integer.parseInt(address, at, address.length(), 10) - 1, letters - 1);
    }

    private void moveTo(int newRow, int newColumn) {
        row = Objects.checkIndex(newRow, Grid.ROWS);
        column = Objects.checkIndex(newColumn, Grid.COLUMNS);
    }
}

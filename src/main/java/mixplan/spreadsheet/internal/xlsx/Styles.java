package mixplan.spreadsheet.internal.xlsx;

import java.util.EnumMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook's cell styles, each made on first use. */
public final class Styles {
    static final String PART = "xl/styles.xml";

    /** The default named style, which POI leaves out and some readers warn about. */
    public static final String NORMAL =
            "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

    private static final int FORMATS = Digits.values().length;

    private final XSSFWorkbook workbook;
    private final Map<Look, XSSFCellStyle> bases = new EnumMap<>(Look.class);
    private final Map<Look, int[]> indices = new EnumMap<>(Look.class);

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    static String withNormal(String part) {
        return part.replace("</cellXfs>", "</cellXfs>" + NORMAL);
    }

    /** Text that starts like a formula is marked as text, so that it stays text when someone edits its cell. */
    @SuppressWarnings("EnumOrdinal") // The table lives no longer than one workbook.
    int index(Look look, Digits digits, String text) {
        boolean quoted = !text.isEmpty() && "=+-@'".indexOf(text.charAt(0)) >= 0;
        int[] known = indices.computeIfAbsent(look, unused -> new int[2 * FORMATS]);
        int slot = digits.ordinal() + (quoted ? FORMATS : 0);
        if (known[slot] == 0) {
            XSSFCellStyle base = bases.get(look);
            XSSFCellStyle style = workbook.createCellStyle();
            if (base == null) {
                paint(style, look);
                bases.put(look, style);
            } else {
                style.getCoreXf().set(base.getCoreXf());
            }
            style.setDataFormat(workbook.createDataFormat().getFormat(digits.code));
            style.setQuotePrefixed(quoted);
            known[slot] = style.getIndex();
        }
        return known[slot];
    }

    private void paint(XSSFCellStyle style, Look look) {
        XSSFFont font = workbook.createFont();
        font.setFontHeightInPoints((short) look.type.points);
        font.setBold(look.type.bold);
        font.setColor(Palette.colour(look.colour));
        // POI drops the alpha byte, which the schema requires.
        font.getCTFont().getColorArray(0).setRgb(Palette.colour(look.colour).getARGB());
        style.setFont(font);
        style.setAlignment(look.alignment);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setWrapText(true);
        style.setIndention((short) (look.alignment == HorizontalAlignment.LEFT ? 1 : 0));
        if (look.fill != Palette.NONE) {
            style.setFillForegroundColor(Palette.colour(look.fill));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (look.ruled) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(Palette.colour(Palette.RULE));
        }
    }
}

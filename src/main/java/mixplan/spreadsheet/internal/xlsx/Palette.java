package mixplan.spreadsheet.internal.xlsx;

import org.apache.poi.xssf.usermodel.XSSFColor;

/** The colours, as RGB. */
public final class Palette {
    static final int NONE = -1;
    static final int WHITE = 0xFFFFFF;
    static final int INK = 0x1D2630;
    static final int GREY = 0x5F6B78;
    public static final int SLATE = 0x93A1B0;
    static final int RULE = 0xD9DFE6;
    static final int MIST = 0xEAF0F6;
    public static final int NAVY = 0x1F3A5F;
    public static final int BLUE = 0x1F63B5;
    public static final int GREEN = 0x2A9D6F;
    static final int DARK_GREEN = 0x17603F;
    static final int MINT = 0xE4F4EB;
    public static final int AMBER = 0xE8A013;
    public static final int BRICK = 0xB5443C;
    static final int BROWN = 0x6E4A00;
    public static final int CREAM = 0xFFF7DF;
    static final int ROSE = 0xFFD5D9;
    static final int STRAW = 0xF9D77E;
    static final int ORANGE = 0xEE9243;
    public static final int SKY = 0x8DB4E2;

    private Palette() {}

    static XSSFColor colour(int rgb) {
        return new XSSFColor(new byte[] {(byte) 0xFF, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }
}

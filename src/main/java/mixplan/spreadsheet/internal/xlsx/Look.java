package mixplan.spreadsheet.internal.xlsx;

import org.apache.poi.ss.usermodel.HorizontalAlignment;

/** How a cell looks, its number format aside. */
public enum Look {
    TITLE(Type.TITLE, Palette.NAVY, Palette.NONE, HorizontalAlignment.LEFT, false),
    HEADING(Type.HEADING, Palette.NAVY, Palette.NONE, HorizontalAlignment.LEFT, false),
    SENTENCE(Type.BODY, Palette.INK, Palette.NONE, HorizontalAlignment.LEFT, false),
    ASIDE(Type.SMALL, Palette.GREY, Palette.NONE, HorizontalAlignment.LEFT, false),
    WARNING(Type.BODY, Palette.BROWN, Palette.CREAM, HorizontalAlignment.LEFT, false),
    STATUS(Type.STRONG, Palette.DARK_GREEN, Palette.MINT, HorizontalAlignment.LEFT, false),
    HEADER(Type.HEADER, Palette.WHITE, Palette.NAVY, HorizontalAlignment.LEFT, false),
    FIGURE_HEADER(Type.HEADER, Palette.WHITE, Palette.NAVY, HorizontalAlignment.RIGHT, false),
    BAND(Type.STRONG, Palette.NAVY, Palette.MIST, HorizontalAlignment.LEFT, true),
    TEXT(Type.BODY, Palette.INK, Palette.NONE, HorizontalAlignment.LEFT, true),
    QUIET_TEXT(Type.BODY, Palette.GREY, Palette.NONE, HorizontalAlignment.LEFT, true),
    REMARK(Type.SMALL, Palette.GREY, Palette.NONE, HorizontalAlignment.RIGHT, true),
    ADVICE(Type.SMALL, Palette.GREY, Palette.NONE, HorizontalAlignment.LEFT, true),
    FIGURE(Type.BODY, Palette.INK, Palette.NONE, HorizontalAlignment.RIGHT, true),
    QUIET_FIGURE(Type.BODY, Palette.GREY, Palette.NONE, HorizontalAlignment.RIGHT, true),
    KEY_FIGURE(Type.STRONG, Palette.NAVY, Palette.NONE, HorizontalAlignment.RIGHT, true),
    CHECK(Type.BODY, Palette.DARK_GREEN, Palette.NONE, HorizontalAlignment.RIGHT, true),
    EDITABLE(Type.STRONG, Palette.BLUE, Palette.CREAM, HorizontalAlignment.RIGHT, true),
    TERM(Type.STRONG, Palette.NAVY, Palette.NONE, HorizontalAlignment.LEFT, true),
    INPUT(Type.BODY, Palette.INK, Palette.NONE, HorizontalAlignment.LEFT, false),
    INPUT_FIGURE(Type.BODY, Palette.INK, Palette.NONE, HorizontalAlignment.RIGHT, false);

    /** The sizes of type, each with the column width in characters past which its text wraps. */
    enum Type {
        TITLE(18, true, 44),
        HEADING(13, true, 44),
        HEADER(11, true, 14),
        STRONG(11, true, 30),
        BODY(11, false, 44),
        SMALL(9, false, 15);

        final int points;
        final boolean bold;
        final int wrapsAt;

        Type(int points, boolean bold, int wrapsAt) {
            this.points = points;
            this.bold = bold;
            this.wrapsAt = wrapsAt;
        }
    }

    final Type type;
    final int colour;
    final int fill;
    final HorizontalAlignment alignment;
    final boolean ruled;

    Look(Type type, int colour, int fill, HorizontalAlignment alignment, boolean ruled) {
        this.type = type;
        this.colour = colour;
        this.fill = fill;
        this.alignment = alignment;
        this.ruled = ruled;
    }
}

package mixplan.spreadsheet.internal.xlsx;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A formula that differs from cell to cell only in one row number. A long table has it spelt and escaped just once. */
public final class RowFormula {
    /** Stands for the number. No sheet's name and none of our words can hold it. */
    public static final String ROW = "\0";

    private final String pattern;
    private byte @Nullable [][] pieces;

    public RowFormula(String pattern) {
        this.pattern = pattern;
    }

    /** With {@link #ROW} in it, to make a longer one from. */
    public String pattern() {
        return pattern;
    }

    public String at(int row) {
        return pattern.replace(ROW, Integer.toString(row));
    }

    void write(XmlOutput out, int row) {
        if (pieces == null) {
            pieces = Arrays.stream(XmlOutput.escaped(pattern).split(ROW, -1))
                    .map(piece -> piece.getBytes(StandardCharsets.UTF_8))
                    .toArray(byte[][]::new);
        }
        out.append(pieces[0], pieces[0].length);
        for (int p = 1; p < pieces.length; p++) {
            out.count(row).append(pieces[p], pieces[p].length);
        }
    }
}

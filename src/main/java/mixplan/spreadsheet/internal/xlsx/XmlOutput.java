package mixplan.spreadsheet.internal.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** A buffer of XML in UTF-8. */
public final class XmlOutput {

    /** The bytes that are gathered before each write. */
    static final int CHUNK = 1 << 16;

    private static final int ESCAPE_LENGTH = "_x0000_".length();

    private byte[] bytes = new byte[1 << 10];
    private int size;

    /** Text as a spreadsheet stores it: what XML cannot hold, and what would read as such an escape, as _xHHHH_. */
    public static String stored(String text) {
        StringBuilder out = null;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            boolean escaped = letter == '_' ? startsEscape(text, at) : !isLegal(text, at);
            if (escaped && out == null) {
                out = new StringBuilder(text.substring(0, at));
            }
            if (out != null) {
                out.append(escaped ? String.format(Locale.ROOT, "_x%04X_", (int) letter) : String.valueOf(letter));
            }
        }
        return out == null ? text : out.toString();
    }

    /** Text for a place that has no such escapes: what XML cannot hold becomes a space. */
    static String legal(String text) {
        char[] letters = text.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            letters[at] = isLegal(text, at) ? letters[at] : ' ';
        }
        return new String(letters);
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** The closing underscore is not asked for, as the escape of the next character may supply it. */
    private static boolean startsEscape(String text, int at) {
        return at + ESCAPE_LENGTH <= text.length()
                && text.charAt(at + 1) == 'x'
                && text.substring(at + 2, at + ESCAPE_LENGTH - 1).chars().allMatch(c -> Character.digit(c, 16) >= 0)
                && (text.charAt(at + ESCAPE_LENGTH - 1) == '_' || !isLegal(text, at + ESCAPE_LENGTH - 1));
    }

    private static boolean isLegal(String text, int at) {
        char letter = text.charAt(at);
        if (Character.isHighSurrogate(letter)) {
            return at + 1 < text.length() && Character.isLowSurrogate(text.charAt(at + 1));
        }
        if (Character.isLowSurrogate(letter)) {
            return at > 0 && Character.isHighSurrogate(text.charAt(at - 1));
        }
        return letter < ' ' ? letter == '\n' || letter == '\t' : letter < 0xFFFE;
    }

    /** Markup, in ASCII. */
    @SuppressWarnings("deprecation") // It drops each character's high byte, and so is the one plain copy for ASCII.
    XmlOutput markup(String ascii) {
        reserve(ascii.length());
        ascii.getBytes(0, ascii.length(), bytes, size);
        size += ascii.length();
        return this;
    }

    /** An element's content, whatever it holds. */
    XmlOutput text(String text) {
        return plain(stored(text));
    }

    /** An element's content that XML can hold as it is. */
    XmlOutput plain(String text) {
        byte[] encoded = escaped(text).getBytes(StandardCharsets.UTF_8);
        return append(encoded, encoded.length);
    }

    /** A count, which is never negative. */
    XmlOutput count(int count) {
        int length = 1;
        for (long power = 10; power <= count; power *= 10) {
            length++;
        }
        reserve(length);
        int rest = count;
        for (int at = size + length - 1; at >= size; at--) {
            // Java's quick compiler would not turn the division by 10 into this multiplication.
            int tens = (int) ((rest * 0xCCCCCCCDL) >>> 35);
            bytes[at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        size += length;
        return this;
    }

    XmlOutput number(double value) {
        int whole = (int) value;
        return whole >= 0 && whole == value ? count(whole) : markup(Addresses.digits(value));
    }

    /** Takes over another buffer's content and empties it. */
    XmlOutput take(XmlOutput other) {
        append(other.bytes, other.size);
        other.size = 0;
        return this;
    }

    int size() {
        return size;
    }

    void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    XmlOutput append(byte[] more, int length) {
        reserve(length);
        System.arraycopy(more, 0, bytes, size, length);
        size += length;
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}

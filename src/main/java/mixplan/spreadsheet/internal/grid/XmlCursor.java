package mixplan.spreadsheet.internal.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * A cursor over one XML part. It goes by local names alone, which Strict and Transitional Open XML share, and refuses a
 * document type, so that no entity is ever expanded or fetched.
 */
final class XmlCursor {
    private static final int DEEPEST = 200;

    /** The parser holds a run of padding or a comment in memory whole. */
    private static final int LONGEST_PIECE = 64 << 20;

    /** A spreadsheet cell holds 32,767 characters; a script may write a longer rule, but not thirty times as long. */
    private static final int LONGEST_TEXT = 1 << 20;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader reader;
    private int depth;
    private long piece;

    /** Takes what it needs from a part. */
    interface Visitor {
        void visit(XmlCursor xml) throws XMLStreamException;
    }

    private XmlCursor(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        reader = factory.createXMLStreamReader(new FilterInputStream(in) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                piece += read;
                if (piece > LONGEST_PIECE) {
                    throw new IOException("An endless piece of XML");
                }
                return read;
            }
        });
    }

    static void read(Archive archive, String part, Visitor visitor) {
        try (InputStream in = archive.read(part)) {
            visitor.visit(new XmlCursor(in));
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Unreadable.damaged(e);
        }
    }

    /** Moves to the next element of the part; false at its end. */
    boolean next() throws XMLStreamException {
        return nextWithin(0);
    }

    /** Moves to the next element inside the one at that depth; false at that one's end. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (reader.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (depth < parent) {
                return false;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    String name() {
        return reader.getLocalName();
    }

    /** Empty where the element has no such attribute. */
    String attribute(String name) {
        for (int i = 0, count = reader.getAttributeCount(); i < count; i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    /** The element's text, leaving the cursor at its end. */
    String text() throws XMLStreamException {
        int own = depth;
        String first = "";
        StringBuilder joined = null;
        while (depth >= own) {
            int event = step();
            if (event != XMLStreamConstants.CHARACTERS && event != XMLStreamConstants.CDATA) {
                continue;
            }
            if (first.isEmpty() && reader.getTextLength() <= LONGEST_TEXT) {
                first = reader.getText();
            } else {
                joined = append(joined == null ? new StringBuilder(first) : joined, reader.getText());
            }
        }
        return joined == null ? first : joined.toString();
    }

    /** The text of a string made of runs, without its phonetic guides. */
    String richText() throws XMLStreamException {
        int own = depth;
        String first = "";
        StringBuilder joined = null;
        while (nextWithin(own)) {
            if (name().equals("rPh")) {
                text();
            } else if (name().equals("t") && first.isEmpty()) {
                first = text();
            } else if (name().equals("t")) {
                joined = append(joined == null ? new StringBuilder(first) : joined, text());
            }
        }
        return unescaped(joined == null ? first : joined.toString());
    }

    /** Open XML writes characters that XML cannot hold as {@code _x000D_}. */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    private static StringBuilder append(StringBuilder text, String more) throws XMLStreamException {
        if (text.length() + more.length() > LONGEST_TEXT) {
            throw new XMLStreamException("An endless text");
        }
        return text.append(more);
    }

    private int step() throws XMLStreamException {
        piece = 0;
        int event = reader.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST || event == XMLStreamConstants.DTD) {
            throw new XMLStreamException("Not the XML of a workbook");
        }
        return event;
    }
}

package mixplan.spreadsheet.internal.parts;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.aalto.stax.OutputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.jspecify.annotations.Nullable;

/** Reads and copies an XML part that may be too large to hold. */
public final class PartStream {
    private PartStream() {}

    /** Is shown each start tag, and may read on within its element. */
    public interface Reading {
        /** False once it has seen enough. */
        boolean next(XMLStreamReader2 start) throws XMLStreamException;
    }

    /** What a copy changes. Elements go by their local names. */
    public interface Change {
        /** How the text of such an element changes; null to copy the element as it is. */
        @Nullable
        UnaryOperator<String> text(String element);

        default boolean drops(String element) {
            return false;
        }

        /** May add last children. */
        default void ending(String element, XMLStreamWriter2 out) throws XMLStreamException {}
    }

    /** A document type is passed over, so that no entity is ever expanded or fetched. */
    public static XMLStreamReader2 reader(InputStream source) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        return (XMLStreamReader2) factory.createXMLStreamReader(source);
    }

    public static XMLStreamWriter2 writer(OutputStream target) throws XMLStreamException {
        return (XMLStreamWriter2) new OutputFactoryImpl().createXMLStreamWriter(target, "UTF-8");
    }

    public static IOException failure(XMLStreamException e) {
        return e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }

    public static void read(OpenPackage parts, String part, Reading reading) throws IOException {
        try (InputStream source = parts.stream(part)) {
            XMLStreamReader2 in = reader(source);
            boolean more = true;
            while (more && in.next() != XMLStreamConstants.END_DOCUMENT) {
                more = !in.isStartElement() || reading.next(in);
            }
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    /** Has the part changed as the package is written. */
    public static void change(OpenPackage parts, String part, Change change) {
        parts.replace(part, target -> {
            try (InputStream source = parts.stream(part)) {
                copy(reader(source), writer(target), change);
            } catch (XMLStreamException e) {
                throw failure(e);
            }
        });
    }

    private static void copy(XMLStreamReader2 in, XMLStreamWriter2 out, Change change) throws XMLStreamException {
        out.writeStartDocument("1.0", "UTF-8", true);
        while (in.next() != XMLStreamConstants.END_DOCUMENT) {
            if (in.isStartElement() && change.drops(in.getLocalName())) {
                in.skipElement();
                continue;
            }
            if (in.isEndElement()) {
                change.ending(in.getLocalName(), out);
            }
            out.copyEventFromReader(in, false);
            UnaryOperator<String> text = in.isStartElement() ? change.text(in.getLocalName()) : null;
            if (text != null) {
                out.writeCharacters(text.apply(in.getElementText()));
                out.writeEndElement();
            }
        }
        out.writeEndDocument();
        out.flush();
    }
}

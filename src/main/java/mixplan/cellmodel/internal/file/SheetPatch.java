package mixplan.cellmodel.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.parts.PartStream;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.XmlOutput;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.util.CellAddress;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.jspecify.annotations.Nullable;

/** Copies a worksheet's XML as it streams by, with some cells changed or added. */
final class SheetPatch {
    private static final Set<String> OF_THE_VALUE = Set.of("r", "t", "vm");

    private final XMLStreamReader2 in;
    private final XMLStreamWriter2 out;
    private final Deque<CellEdit> edits;

    /** The style that a new cell takes from its column. */
    private final String[] columnStyles = new String[Grid.COLUMNS];

    private String prefix = "";
    private String namespace = "";
    private int row = -1;

    private SheetPatch(InputStream source, OutputStream target, List<CellEdit> edits) throws XMLStreamException {
        in = PartStream.reader(source);
        out = PartStream.writer(target);
        this.edits = new ArrayDeque<>(edits);
    }

    /** The copy is not among the selected sheets. */
    static void copy(InputStream source, OutputStream target, List<CellEdit> edits) throws IOException {
        try {
            new SheetPatch(source, target, edits).copy();
        } catch (XMLStreamException e) {
            throw PartStream.failure(e);
        }
    }

    private void copy() throws XMLStreamException {
        out.writeStartDocument("1.0", "UTF-8", true);
        while (in.next() != XMLStreamConstants.END_DOCUMENT) {
            switch (in.isStartElement() ? in.getLocalName() : "") {
                case "sheetData" -> rows();
                case "sheetView" -> start(Set.of("tabSelected"));
                case "dimension" -> dimension();
                case "col" -> {
                    Arrays.fill(
                            columnStyles,
                            Math.max(1, number("min", 1)) - 1,
                            Math.min(Grid.COLUMNS, number("max", 1)),
                            attribute("style"));
                    start(Set.of());
                }
                default -> out.copyEventFromReader(in, false);
            }
        }
        out.writeEndDocument();
        out.flush();
    }

    private void dimension() throws XMLStreamException {
        String given = Objects.requireNonNullElse(attribute("ref"), "A1");
        CellAddress last =
                new CellAddress(given.substring(given.indexOf(':') + 1).replace("$", ""));
        int bottom = edits.stream().mapToInt(CellEdit::row).reduce(last.getRow(), Math::max);
        int right = edits.stream().mapToInt(CellEdit::column).reduce(last.getColumn(), Math::max);
        start(Set.of("ref"));
        out.writeAttribute("ref", "A1:" + Addresses.at(right, bottom + 1));
    }

    private void rows() throws XMLStreamException {
        prefix = in.getPrefix();
        namespace = in.getNamespaceURI();
        start(Set.of());
        while (nextChild()) {
            int next = number("r", row + 2) - 1;
            addRowsBefore(next);
            row = next;
            if (edits.isEmpty() || edits.getFirst().row() != row) {
                copyElement();
            } else {
                cells();
            }
        }
        addRowsBefore(Grid.ROWS);
        out.writeEndElement();
    }

    private void addRowsBefore(int end) throws XMLStreamException {
        while (!edits.isEmpty() && edits.getFirst().row() < end) {
            row = edits.getFirst().row();
            out.writeStartElement(prefix, "row", namespace);
            out.writeAttribute("r", Integer.toString(row + 1));
            addCellsBefore(Grid.COLUMNS, null);
            out.writeEndElement();
        }
    }

    private void cells() throws XMLStreamException {
        String style = attribute("customFormat") == null ? null : attribute("s");
        start(Set.of("spans"));
        int column = -1;
        while (nextChild()) {
            String address = attribute("r");
            column = !in.getLocalName().equals("c")
                    ? Grid.COLUMNS
                    : address == null ? column + 1 : new CellAddress(address).getColumn();
            addCellsBefore(column, style);
            if (isDue(column + 1)) {
                change(edits.removeFirst());
            } else {
                copyElement();
            }
        }
        addCellsBefore(Grid.COLUMNS, style);
        out.writeEndElement();
    }

    private boolean isDue(int beforeColumn) {
        return !edits.isEmpty()
                && edits.getFirst().row() == row
                && edits.getFirst().column() < beforeColumn;
    }

    private void addCellsBefore(int end, @Nullable String rowStyle) throws XMLStreamException {
        while (isDue(end)) {
            CellEdit edit = edits.removeFirst();
            String style = rowStyle == null ? columnStyles[edit.column()] : rowStyle;
            out.writeStartElement(prefix, "c", namespace);
            if (style != null) {
                out.writeAttribute("s", style);
            }
            describe(edit);
            finish(edit);
        }
    }

    private void change(CellEdit edit) throws XMLStreamException {
        start(edit.plain() ? Set.of("r", "t", "vm", "cm") : OF_THE_VALUE);
        describe(edit);
        while (nextChild()) {
            if (in.getLocalName().equals("f") && !edit.plain() && edit.formula() == null) {
                copyElement();
            } else {
                in.skipElement();
            }
        }
        if (edit.formula() != null) {
            element("f", edit.formula());
        }
        finish(edit);
    }

    private void describe(CellEdit edit) throws XMLStreamException {
        out.writeAttribute("r", Addresses.at(edit.column(), row + 1));
        Object value = edit.value();
        if (value != null && !(value instanceof Double)) {
            out.writeAttribute("t", value instanceof String ? "str" : value instanceof Boolean ? "b" : "e");
        }
    }

    private void finish(CellEdit edit) throws XMLStreamException {
        Object value = edit.value();
        if (value instanceof Double number) {
            element("v", Addresses.digits(number));
        } else if (value instanceof ErrorEval error) {
            element("v", error.getErrorString());
        } else if (value != null) {
            element(
                    "v",
                    value instanceof String text ? XmlOutput.stored(text) : Boolean.TRUE.equals(value) ? "1" : "0");
        }
        out.writeEndElement();
    }

    private void element(String name, String text) throws XMLStreamException {
        out.writeStartElement(prefix, name, namespace);
        out.writeCharacters(text);
        out.writeEndElement();
    }

    /** Moves to the start of the open element's next child; false at its end. */
    private boolean nextChild() throws XMLStreamException {
        do {
            in.next();
        } while (!in.isStartElement() && !in.isEndElement());
        return in.isStartElement();
    }

    private void copyElement() throws XMLStreamException {
        out.copyEventFromReader(in, false);
        for (int depth = 1; depth > 0; ) {
            in.next();
            depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
            out.copyEventFromReader(in, false);
        }
    }

    /** Copies a start tag without some of its attributes. */
    private void start(Set<String> without) throws XMLStreamException {
        out.writeStartElement(in.getPrefix(), in.getLocalName(), in.getNamespaceURI());
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            out.writeNamespace(in.getNamespacePrefix(i), in.getNamespaceURI(i));
        }
        for (int i = 0; i < in.getAttributeCount(); i++) {
            if (!without.contains(in.getAttributeLocalName(i))) {
                out.writeAttribute(
                        in.getAttributePrefix(i),
                        in.getAttributeNamespace(i),
                        in.getAttributeLocalName(i),
                        in.getAttributeValue(i));
            }
        }
    }

    private @Nullable String attribute(String name) {
        return in.getAttributeValue(null, name);
    }

    private int number(String name, int otherwise) {
        String text = attribute(name);
        return text == null ? otherwise : Integer.parseInt(text);
    }
}

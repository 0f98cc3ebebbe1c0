package mixplan.workbook.internal.insert;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import mixplan.spreadsheet.internal.parts.OpenPackage;
import mixplan.spreadsheet.internal.parts.PartStream;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import org.apache.poi.ss.util.CellAddress;
import org.codehaus.stax2.XMLStreamWriter2;
import org.jspecify.annotations.Nullable;

/**
 * Frees a sheet from all others. The values that its formulas read elsewhere are copied into hidden rows below its own,
 * in the columns that they had, and the formulas are pointed there. So blanks stay blank and ranges stay ranges.
 */
final class SelfContainedSheet implements PartStream.Change {
    private static final Set<String> FORMULAS = Set.of("f", "formula");

    /** About what a borrowed cell takes as XML. */
    private static final int CELL_BYTES = 32;

    private final String name;
    private final Map<String, SheetValues> sources;

    /** By sheet and by row there, the columns that are read. */
    private final Map<String, NavigableMap<Integer, BitSet>> borrowed = new LinkedHashMap<>();

    /** By sheet and by row there, its row here. */
    private final Map<String, Map<Integer, Integer>> places = new HashMap<>();

    /** By sheet and by a reference to it, what takes its place. */
    private final Map<String, Map<String, String>> repointed = new HashMap<>();

    private int lastRow;

    /** @param sources by name, where the sheets that it {@link #borrowsFrom} are by the time that it is copied */
    SelfContainedSheet(OpenPackage parts, String part, String name, Map<String, SheetValues> sources)
            throws IOException {
        this.name = name;
        this.sources = sources;
        PartStream.read(parts, part, start -> {
            if (start.getLocalName().equals("row")) {
                lastRow = Integer.parseInt(start.getAttributeValue(null, "r"));
            } else if (FORMULAS.contains(start.getLocalName())) {
                SheetReferences.replace(start.getElementText(), this::borrow);
            }
            return true;
        });
        // Every row of a range is borrowed, so they still adjoin.
        borrowed.forEach((sheet, rows) -> rows.keySet()
                .forEach(row ->
                        places.computeIfAbsent(sheet, none -> new HashMap<>()).put(row, ++lastRow)));
        repointed.forEach((sheet, references) -> references.replaceAll((cells, none) -> here(sheet, cells)));
    }

    Set<String> borrowsFrom() {
        return borrowed.keySet();
    }

    /** What the hidden rows add to its XML, roughly. */
    long addedBytes() {
        return borrowed.values().stream()
                .flatMap(rows -> rows.values().stream())
                .mapToLong(columns -> CELL_BYTES * (1L + columns.cardinality()))
                .sum();
    }

    private String borrow(String sheet, String cells) {
        if (!sheet.equals(name)
                && repointed.computeIfAbsent(sheet, none -> new HashMap<>()).put(cells, "") == null) {
            List<CellAddress> corners = corners(cells);
            CellAddress last = corners.get(corners.size() - 1);
            NavigableMap<Integer, BitSet> rows = borrowed.computeIfAbsent(sheet, none -> new TreeMap<>());
            for (int row = corners.get(0).getRow(); row <= last.getRow(); row++) {
                rows.computeIfAbsent(row + 1, none -> new BitSet())
                        .set(corners.get(0).getColumn(), last.getColumn() + 1);
            }
        }
        return "";
    }

    private static List<CellAddress> corners(String cells) {
        return Stream.of(cells.replace("$", "").split(":", -1))
                .map(CellAddress::new)
                .toList();
    }

    private String here(String sheet, String cells) {
        return corners(cells).stream()
                .map(corner -> "$" + Addresses.column(corner.getColumn()) + "$" + place(sheet, corner.getRow() + 1))
                .collect(Collectors.joining(":"));
    }

    private int place(String sheet, int row) {
        return requireNonNull(requireNonNull(places.get(sheet)).get(row));
    }

    @Override
    public @Nullable UnaryOperator<String> text(String element) {
        return FORMULAS.contains(element)
                ? formula -> SheetReferences.replace(
                        formula,
                        (sheet, cells) ->
                                repointed.getOrDefault(sheet, Map.of()).getOrDefault(cells, cells))
                : null;
    }

    @Override
    public boolean drops(String element) {
        return element.equals("dimension") && !borrowed.isEmpty();
    }

    @Override
    public void ending(String element, XMLStreamWriter2 out) throws XMLStreamException {
        if (!element.equals("sheetData")) {
            return;
        }
        for (Map.Entry<String, NavigableMap<Integer, BitSet>> sheet : borrowed.entrySet()) {
            SheetValues source = requireNonNull(sources.get(sheet.getKey()));
            for (Map.Entry<Integer, BitSet> row : sheet.getValue().entrySet()) {
                hiddenRow(
                        out,
                        place(sheet.getKey(), row.getKey()),
                        source.row(row.getKey()).stream()
                                .filter(cell -> row.getValue().get(cell.column()))
                                .toList());
            }
        }
    }

    private static void hiddenRow(XMLStreamWriter2 out, int row, List<SheetValues.Stored> cells)
            throws XMLStreamException {
        out.writeStartElement("row");
        out.writeAttribute("r", Integer.toString(row));
        out.writeAttribute("hidden", "1");
        for (SheetValues.Stored cell : cells) {
            out.writeStartElement("c");
            out.writeAttribute("r", Addresses.at(cell.column(), row));
            if (cell.type() != null) {
                out.writeAttribute("t", cell.type());
            }
            out.writeStartElement("v");
            out.writeCharacters(cell.value());
            out.writeEndElement();
            out.writeEndElement();
        }
        out.writeEndElement();
    }
}

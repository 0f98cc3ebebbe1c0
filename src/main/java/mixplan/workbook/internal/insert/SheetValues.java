package mixplan.workbook.internal.insert;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import mixplan.spreadsheet.internal.parts.OpenPackage;
import mixplan.spreadsheet.internal.parts.PartStream;
import org.apache.poi.ss.util.CellAddress;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** The values of one sheet of the result, for those that borrow from it. */
final class SheetValues {
    private final Map<Integer, List<Stored>> rows = new HashMap<>();
    private List<Stored> cells = new ArrayList<>();
    private int column;
    private @Nullable String type;

    /** A cell that is not blank, as the part spells it. */
    record Stored(int column, @Nullable String type, String value) {}

    SheetValues(OpenPackage parts, String part) throws IOException {
        PartStream.read(parts, part, this::take);
    }

    /** @param row from 1 */
    List<Stored> row(int row) {
        return rows.getOrDefault(row, List.of());
    }

    /** A cell without an address follows the one before it. */
    private boolean take(XMLStreamReader2 start) throws XMLStreamException {
        String address = start.getAttributeValue(null, "r");
        switch (start.getLocalName()) {
            case "row" -> {
                cells = new ArrayList<>();
                rows.put(Integer.valueOf(address), cells);
                column = -1;
            }
            case "c" -> {
                column = address == null ? column + 1 : new CellAddress(address).getColumn();
                type = start.getAttributeValue(null, "t");
            }
            case "v" -> cells.add(new Stored(column, type, start.getElementText()));
            default -> {}
        }
        return true;
    }
}

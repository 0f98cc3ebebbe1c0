package mixplan.spreadsheet.internal.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** The workbook's table of texts, which cells refer to by number. */
final class SharedStrings {
    static final String PART = "xl/sharedStrings.xml";

    /** The most characters that a cell holds. */
    private static final int LONGEST = 32_767;

    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    int number(String text) {
        Integer known = numbers.get(text);
        if (known != null) {
            return known;
        }
        numbers.put(text, numbers.size());
        return numbers.size() - 1;
    }

    void write(OutputStream out) throws IOException {
        XmlOutput xml = new XmlOutput()
                .markup("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n")
                .markup("<sst xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\">");
        for (String text : numbers.keySet()) {
            xml.markup(text.equals(text.strip()) ? "<si><t>" : "<si><t xml:space=\"preserve\">")
                    .text(text.length() > LONGEST ? text.substring(0, LONGEST - 1) + "…" : text)
                    .markup("</t></si>");
            if (xml.size() > XmlOutput.CHUNK) {
                xml.drainTo(out);
            }
        }
        xml.markup("</sst>").drainTo(out);
    }
}

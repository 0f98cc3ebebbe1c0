package mixplan.workbook.write.internal.template;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mixplan.problem.Goal;
import mixplan.spreadsheet.internal.parts.Dom;
import mixplan.spreadsheet.internal.parts.OpenPackage;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.XlsxWriter;
import mixplan.text.Language;
import org.w3c.dom.Element;

/** Writes a new workbook whose first sheet holds a Solver model. */
public final class ModelFile {
    private ModelFile() {}

    /**
     * Leaves the stream open.
     *
     * @param entries by the names that Solver stores less their prefix, with {@code @} for the sheet's name before a range
     */
    public static void write(
            String title, List<OutputSheet> sheets, Map<String, String> entries, Language language, OutputStream out)
            throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        XlsxWriter.write(title, sheets, language, plain);
        try (OpenPackage parts = new OpenPackage(plain.toByteArray())) {
            Element names = Dom.child(parts.edit("xl/workbook.xml"), "definedNames", OpenPackage.WORKBOOK_ORDER);
            new TreeMap<>(entries)
                    .forEach((key, formula) -> Dom.add(
                                    names, "definedName", "name", "solver_" + key, "localSheetId", "0", "hidden", "1")
                            .setTextContent(formula.replace(
                                    "@", Addresses.on(sheets.get(0).name()))));
            parts.write(out);
        }
    }

    /** The entries of a linear model with variables of 0 or more; each constraint is a left side, a relation's number and a right side. */
    public static Map<String, String> entries(
            Goal goal, String objective, String variables, List<List<String>> constraints) {
        Map<String, String> entries = new HashMap<>(Map.of(
                "opt",
                objective,
                "typ",
                goal == Goal.MAX ? "1" : "2",
                "val",
                "0",
                "adj",
                variables,
                "num",
                Integer.toString(constraints.size()),
                "neg",
                "1",
                "eng",
                "2",
                "ver",
                "3"));
        for (int c = 1; c <= constraints.size(); c++) {
            List<String> parts = constraints.get(c - 1);
            entries.putAll(Map.of("lhs" + c, parts.get(0), "rel" + c, parts.get(1), "rhs" + c, parts.get(2)));
        }
        return entries;
    }
}

package mixplan.workbook.internal.insert;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.spreadsheet.internal.grid.PartNames;
import mixplan.spreadsheet.internal.parts.Dom;
import mixplan.spreadsheet.internal.parts.OpenPackage;
import mixplan.spreadsheet.internal.parts.PartStream;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.text.Language;
import mixplan.text.Text;
import org.w3c.dom.Element;

/**
 * Makes of a result workbook one that a spreadsheet can copy, sheet by sheet, into the user's own. It has the sheets to
 * be read and no others, under names that end in "(Mixplan)", and none of them refers to anything outside itself: Excel
 * and Calc turn such a reference into a link to the file that the sheet came from.
 */
public final class InsertableResult {
    /**
     * The most XML in a result; with the hidden rows, it may come to twice that. A spreadsheet would take minutes to
     * copy more.
     */
    private static final int LARGEST = 32 << 20;

    private static final int LONGEST_NAME = 31;
    private static final String WORKBOOK = "xl/workbook.xml";

    private final OpenPackage parts;
    private final String suffix;
    private final List<Entry> sheets = new ArrayList<>();

    /** A sheet of the result, and whether it is one of those to be read. */
    private record Entry(Element element, String name, OpenPackage.Tie tie, boolean kept) {}

    private InsertableResult(OpenPackage parts, int copy) throws IOException {
        this.parts = parts;
        suffix = copy > 1 ? " (Mixplan " + copy + ")" : " (Mixplan)";
        parts.edit(PartNames.references(WORKBOOK));
        Map<String, OpenPackage.Tie> ties =
                parts.ties(WORKBOOK).stream().collect(Collectors.toMap(OpenPackage.Tie::id, tie -> tie));
        for (Element sheet : Dom.items(parts.edit(WORKBOOK), "sheets")) {
            OpenPackage.Tie tie = requireNonNull(ties.get(sheet.getAttribute("r:id")));
            sheets.add(new Entry(sheet, PartNames.unescaped(sheet.getAttribute("name")), tie, isReport(tie.part())));
        }
    }

    /**
     * @param result a workbook that {@code ResultWorkbook} wrote
     * @param copy from 2 on it is part of the names, for a workbook in which the plainer ones are taken
     * @param out gets nothing where the result is too large
     */
    public static void write(Path result, Language language, int copy, OutputStream out) throws IOException {
        if (Files.size(result) > LARGEST) {
            return;
        }
        try (OpenPackage parts = new OpenPackage(Files.readAllBytes(result))) {
            if (parts.size() <= LARGEST && new InsertableResult(parts, copy).convert(language)) {
                parts.write(out);
            }
        }
    }

    /** Only the sheets to be read go without grid lines. */
    private boolean isReport(String part) throws IOException {
        boolean[] bare = {false};
        PartStream.read(parts, part, start -> {
            bare[0] = "false".equals(start.getAttributeValue(null, "showGridLines"));
            return !start.getLocalName().equals("sheetView");
        });
        return bare[0];
    }

    /** False where the sheets grow too large. */
    private boolean convert(Language language) throws IOException {
        Map<String, SheetValues> sources = new HashMap<>();
        Set<String> needed = new HashSet<>();
        long added = 0;
        for (Entry sheet : sheets.stream().filter(Entry::kept).toList()) {
            SelfContainedSheet alone = new SelfContainedSheet(parts, sheet.tie().part(), sheet.name(), sources);
            PartStream.change(parts, sheet.tie().part(), alone);
            needed.addAll(alone.borrowsFrom());
            added += alone.addedBytes();
            sheet.element().setAttribute("name", renamed(sheet.name()));
            repointCharts(sheet.tie().part());
        }
        for (Entry sheet : sheets) {
            if (needed.contains(sheet.name())) {
                sources.put(sheet.name(), new SheetValues(parts, sheet.tie().part()));
            }
            if (!sheet.kept()) {
                Stream.of(sheet.element(), sheet.tie().element()).forEach(Dom::remove);
                parts.remove(sheet.tie().part());
            }
        }
        keepPrintRanges();
        String ofResult = Text.of("book.typeOver").in(language);
        String inserted = Text.of("addin.typeOver").in(language);
        PartStream.change(
                parts,
                parts.tie(WORKBOOK, "sharedStrings").orElseThrow().part(),
                element -> element.equals("t") ? text -> text.replace(ofResult, inserted) : null);
        return parts.size() + added <= 2L * LARGEST;
    }

    private String renamed(String sheet) {
        return sheet.substring(0, Math.min(sheet.length(), LONGEST_NAME - suffix.length())) + suffix;
    }

    private void repointCharts(String part) throws IOException {
        for (OpenPackage.Tie tie : parts.ties(part)) {
            if (tie.kind().equals("chart")) {
                PartStream.change(
                        parts,
                        tie.part(),
                        element -> element.equals("f")
                                ? formula -> SheetReferences.replace(
                                        formula, (sheet, cells) -> Addresses.on(renamed(sheet)) + cells)
                                : null);
            } else {
                repointCharts(tie.part());
            }
        }
    }

    /** POI, which spells these, leaves a plain name without quotes. Each refers to its own sheet alone. */
    private void keepPrintRanges() throws IOException {
        List<Entry> kept = sheets.stream().filter(Entry::kept).toList();
        for (Element name : Dom.items(parts.edit(WORKBOOK), "definedNames")) {
            Entry sheet = sheets.get(Dom.number(name, "localSheetId", 0));
            Element list = (Element) name.getParentNode();
            if (sheet.kept()) {
                name.setAttribute("localSheetId", Integer.toString(kept.indexOf(sheet)));
                name.setTextContent(Stream.of(name.getTextContent().split(",", -1))
                        .filter(range -> range.contains("!"))
                        .map(range -> Addresses.on(renamed(sheet.name())) + range.substring(range.lastIndexOf('!') + 1))
                        .collect(Collectors.joining(",")));
            } else {
                Dom.remove(Dom.children(list).size() > 1 ? name : list);
            }
        }
    }
}

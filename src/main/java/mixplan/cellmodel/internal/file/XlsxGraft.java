package mixplan.cellmodel.internal.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.spreadsheet.internal.grid.PartNames;
import mixplan.spreadsheet.internal.parts.Dom;
import mixplan.spreadsheet.internal.parts.OpenPackage;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import org.w3c.dom.Element;

/** Changes an .xlsx or .xlsm file part by part. */
final class XlsxGraft {

    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final Pattern TRANSITIONAL =
            Pattern.compile("http://schemas.openxmlformats.org/(spreadsheetml|officeDocument|drawingml)/2006/");

    /** What differs in a sheet of ours once it stands in another file. Our own writer spells these in just one way. */
    private static final Pattern BORROWED = Pattern.compile(
            "(<c (?:r=\"\\w+\" )?s=\")(\\d+)\"(?: t=\"s\"><v>(\\d+)</v>)?|(<cfRule [^>]*dxfId=\")(\\d+)");

    private static final Pattern STRING = Pattern.compile("(?s)<si>(.*?)</si>");

    /** A sheet's view comes within this many bytes of its start. */
    private static final int HEAD = 8192;

    private final OpenPackage theirs;
    private final OpenPackage ours;
    private final Changes changes;
    private final String main;
    private final Element workbook;

    private XlsxGraft(OpenPackage theirs, OpenPackage ours, Changes changes) throws IOException {
        this.theirs = theirs;
        this.ours = ours;
        this.changes = changes;
        main = main(theirs);
        workbook = theirs.edit(main);
    }

    static void write(byte[] file, Changes changes, OutputStream out) throws IOException {
        try (OpenPackage theirs = new OpenPackage(file);
                OpenPackage ours = new OpenPackage(changes.sheets())) {
            new XlsxGraft(theirs, ours, changes).change();
            theirs.write(out);
        }
    }

    static String extension(byte[] file) throws IOException {
        try (OpenPackage parts = new OpenPackage(file)) {
            return parts.type(main(parts)).contains("macroEnabled") ? "xlsm" : "xlsx";
        }
    }

    private static String main(OpenPackage parts) throws IOException {
        return parts.tie("", "officeDocument").map(OpenPackage.Tie::part).orElse("xl/workbook.xml");
    }

    private void change() throws IOException {
        theirs.edit(PartNames.references(main));
        theirs.setType(main, theirs.type(main).replaceFirst("\\.(template|addin)\\.", ".sheet."));
        // The order of calculation lists every formula, and Excel builds it anew where it is missing.
        OpenPackage.Tie chain = theirs.tie(main, "calcChain").orElse(null);
        if (chain != null) {
            remove(chain);
        }
        List<Integer> kept = changeSheets();
        for (Element name : Dom.items(workbook, "definedNames")) {
            int sheet = Dom.number(name, "localSheetId", -1);
            if (name.getAttribute("name").startsWith(OurSheets.PREFIX) || (sheet >= 0 && !kept.contains(sheet))) {
                Dom.remove(name);
            } else if (sheet >= 0) {
                name.setAttribute("localSheetId", Integer.toString(kept.indexOf(sheet)));
            }
        }
        addSheets(kept.size());
        Element views = Dom.child(workbook, "bookViews", OpenPackage.WORKBOOK_ORDER);
        Dom.child(views, "workbookView", List.of());
        for (Element view : Dom.children(views)) {
            view.setAttribute("activeTab", Integer.toString(kept.size()));
            view.setAttribute("firstSheet", Integer.toString(Math.min(kept.size(), Dom.number(view, "firstSheet", 0))));
        }
        Dom.child(workbook, "calcPr", OpenPackage.WORKBOOK_ORDER).setAttribute("fullCalcOnLoad", "1");
    }

    /** Removes our earlier sheets and patches the user's. Returns the places that those had. */
    private List<Integer> changeSheets() throws IOException {
        List<Integer> kept = new ArrayList<>();
        List<Element> sheets = Dom.items(workbook, "sheets");
        Map<String, OpenPackage.Tie> ties = byId(theirs.ties(main));
        for (int s = 0; s < sheets.size(); s++) {
            String name = PartNames.unescaped(sheets.get(s).getAttribute("name"));
            OpenPackage.Tie tie = ties.get(sheets.get(s).getAttributeNS(relationships(), "id"));
            List<CellEdit> edits = changes.edits().on(name);
            if (tie != null && changes.earlier().names().contains(name)) {
                Dom.remove(sheets.get(s));
                remove(tie);
                continue;
            }
            kept.add(s);
            if (tie != null && (!edits.isEmpty() || isSelected(tie.part()))) {
                theirs.replace(tie.part(), out -> {
                    try (InputStream in = theirs.stream(tie.part())) {
                        SheetPatch.copy(in, out, edits);
                    }
                });
            }
        }
        return kept;
    }

    /** Typing into one of several selected sheets would change them all. */
    private boolean isSelected(String part) throws IOException {
        try (InputStream in = theirs.stream(part)) {
            return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).matches("(?s).*tabSelected=.[1t].*");
        }
    }

    private void remove(OpenPackage.Tie tie) throws IOException {
        Dom.remove(tie.element());
        theirs.remove(tie.part());
    }

    private void addSheets(int first) throws IOException {
        String ourMain = main(ours);
        String ourStyles = ours.tie(ourMain, "styles").orElseThrow().part();
        OpenPackage.Tie styles = theirs.tie(main, "styles").orElse(null);
        if (styles == null) {
            tie("styles", adopt(ourStyles, UnaryOperator.identity()));
        }
        StyleMerge merge = new StyleMerge(
                ours.read(ourStyles),
                styles == null
                        ? Dom.parse(ours.text(ourStyles).getBytes(StandardCharsets.UTF_8))
                        : theirs.edit(styles.part()));
        List<String> strings = STRING.matcher(ours.text(
                        ours.tie(ourMain, "sharedStrings").orElseThrow().part()))
                .results()
                .map(found -> found.group(1))
                .toList();
        Map<String, OpenPackage.Tie> ties = byId(ours.ties(ourMain));
        Element list = Dom.child(workbook, "sheets", OpenPackage.WORKBOOK_ORDER);
        int number = Dom.children(list).stream()
                .mapToInt(sheet -> Dom.number(sheet, "sheetId", 0))
                .max()
                .orElse(0);
        for (Element sheet : Dom.items(ours.read(ourMain), "sheets")) {
            String part = adopt(
                    requireNonNull(ties.get(sheet.getAttribute("r:id"))).part(), xml -> restyled(xml, merge, strings));
            Dom.add(list, "sheet", "name", sheet.getAttribute("name"), "sheetId", Integer.toString(++number))
                    .setAttributeNS(relationships(), "r:id", tie("worksheet", part));
        }
        Element names = Dom.child(workbook, "definedNames", OpenPackage.WORKBOOK_ORDER);
        for (Element name : Dom.items(ours.read(ourMain), "definedNames")) {
            Dom.add(
                            names,
                            "definedName",
                            "name",
                            name.getAttribute("name"),
                            "localSheetId",
                            Integer.toString(first + Dom.number(name, "localSheetId", 0)))
                    .setTextContent(name.getTextContent());
        }
        changes.added()
                .markers()
                .forEach((name, formula) -> Dom.add(names, "definedName", "name", name, "hidden", "1")
                        .setTextContent(formula));
    }

    private static String restyled(String xml, StyleMerge styles, List<String> strings) {
        return BORROWED.matcher(xml)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? found.group(4) + styles.conditionalStyle(Integer.parseInt(found.group(5)))
                                : found.group(1)
                                        + styles.cellStyle(Integer.parseInt(found.group(2)))
                                        + '"'
                                        + (found.group(3) == null
                                                ? ""
                                                : " t=\"inlineStr\"><is>"
                                                        + strings.get(Integer.parseInt(found.group(3))) + "</is>")));
    }

    /** Copies one of our parts, and those that it refers to, under names that are free. Returns its own. */
    private String adopt(String part, UnaryOperator<String> change) throws IOException {
        String name = part;
        for (int number = 1; theirs.has(name); number++) {
            name = part.replaceFirst("\\d*\\.xml$", number + ".xml");
        }
        theirs.add(
                name,
                ours.type(part),
                out -> out.write(change.apply(inTheirDialect(ours.text(part))).getBytes(StandardCharsets.UTF_8)));
        for (OpenPackage.Tie tie : ours.ties(part)) {
            tie.element()
                    .setAttribute(
                            "Target",
                            "../" + adopt(tie.part(), this::withSheetNames).replaceFirst("^xl/", ""));
            tie.element().setAttribute("Type", inTheirDialect(tie.element().getAttribute("Type")));
            theirs.replace(
                    PartNames.references(name), out -> out.write(Dom.bytes(ours.read(PartNames.references(part)))));
        }
        return name;
    }

    /** A chart refers to the sheet that it is on. */
    private String withSheetNames(String xml) {
        String changed = xml;
        for (Map.Entry<String, String> name : changes.renamed().entrySet()) {
            changed = changed.replace(Addresses.on(name.getKey()), Addresses.on(name.getValue()));
        }
        return changed;
    }

    /** Refers to a part from the workbook, and returns the reference's id. */
    private String tie(String kind, String part) throws IOException {
        Element list = theirs.edit(PartNames.references(main));
        Set<String> taken =
                Dom.children(list).stream().map(tie -> tie.getAttribute("Id")).collect(Collectors.toSet());
        String id = IntStream.rangeClosed(1, taken.size() + 1)
                .mapToObj(number -> "rId" + number)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        Dom.add(
                list,
                "Relationship",
                "Id",
                id,
                "Type",
                relationships() + "/" + kind,
                "Target",
                part.startsWith(folder) ? part.substring(folder.length()) : "/" + part);
        return id;
    }

    private String relationships() {
        return inTheirDialect("http://schemas.openxmlformats.org/officeDocument/2006/relationships");
    }

    private String inTheirDialect(String xml) {
        return workbook.getNamespaceURI().startsWith(STRICT)
                ? TRANSITIONAL.matcher(xml).replaceAll(STRICT + "$1/")
                : xml;
    }

    private static Map<String, OpenPackage.Tie> byId(List<OpenPackage.Tie> ties) {
        return ties.stream().collect(Collectors.toMap(OpenPackage.Tie::id, tie -> tie, (first, second) -> first));
    }
}

package mixplan.spreadsheet.internal.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** An .xlsx or .xlsm file, streamed sheet by sheet. Macros, pictures and external links are never opened. */
final class XlsxFile extends StoredWorkbook implements SheetXml.Book {
    private record Link(String id, String type, String part) {}

    private final Archive archive;
    private final ReadLimits limits;
    private final Map<String, String> sheetParts = new LinkedHashMap<>();
    private final List<String> allSheets = new ArrayList<>();
    private final Set<String> hidden = new HashSet<>();
    private final List<DefinedName> definedNames = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private final List<Link> unread;
    private int activeSheet = -1;
    private boolean from1904;
    private boolean asksForRecalculation;
    private boolean byHand;

    XlsxFile(Archive archive, ReadLimits limits) {
        this.archive = archive;
        this.limits = limits;
        String main = links("").stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        unread = links(main);
        XmlCursor.read(archive, main, xml -> readWorkbook(xml, unread));
    }

    /** Texts and styles wait for the first sheet, so that a look at the names alone costs little. */
    private void readShared() {
        for (Link link : unread) {
            if (link.type().endsWith("/sharedStrings") && archive.has(link.part()) && strings.isEmpty()) {
                XmlCursor.read(archive, link.part(), this::readStrings);
            } else if (link.type().endsWith("/styles") && archive.has(link.part()) && styles.isEmpty()) {
                XmlCursor.read(archive, link.part(), this::readStyles);
            }
        }
        unread.clear();
    }

    @Override
    public int activeSheet() {
        return Math.max(0, activeSheet);
    }

    @Override
    public List<ExcelTable> tables() {
        List<ExcelTable> tables = new ArrayList<>();
        sheetParts.forEach((sheet, part) -> {
            for (Link link : links(part)) {
                if (link.type().endsWith("/table") && archive.has(link.part())) {
                    XmlCursor.read(
                            archive,
                            link.part(),
                            xml -> tables.add(new SheetXml(this, new Grid(sheet, limits), limits).outline(xml)));
                }
            }
        });
        return tables;
    }

    @Override
    public List<String> sheetNames() {
        return List.copyOf(sheetParts.keySet());
    }

    @Override
    public boolean isHidden(String sheet) {
        return hidden.contains(sheet);
    }

    @Override
    public boolean calculatesByHand() {
        return byHand;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    @Override
    public List<String> allSheets() {
        return allSheets;
    }

    @Override
    public List<DefinedName> definedNames() {
        return definedNames;
    }

    @Override
    public boolean from1904() {
        return from1904;
    }

    @Override
    public boolean asksForRecalculation() {
        return asksForRecalculation;
    }

    @Override
    public String string(int index) {
        return strings.get(index);
    }

    @Override
    public NumberStyle style(int index) {
        return index < styles.size() ? styles.get(index) : NumberStyle.PLAIN;
    }

    @Override
    Grid read(String name, int rows) {
        readShared();
        Grid grid = new Grid(name, limits);
        String part = sheetParts.get(name);
        if (part != null) {
            SheetXml sheet = new SheetXml(this, grid, limits);
            XmlCursor.read(archive, part, xml -> sheet.read(xml, rows));
            for (Link link : links(part)) {
                if (link.type().endsWith("/table") && archive.has(link.part())) {
                    XmlCursor.read(archive, link.part(), sheet::readTable);
                }
            }
        }
        return grid;
    }

    private void readWorkbook(XmlCursor xml, List<Link> links) throws XMLStreamException {
        Map<String, Link> byId = new HashMap<>();
        links.forEach(link -> byId.put(link.id(), link));
        while (xml.next()) {
            switch (xml.name()) {
                case "workbookPr" -> from1904 |= xml.flag("date1904");
                case "calcPr" -> {
                    asksForRecalculation = xml.flag("fullCalcOnLoad")
                            || xml.attribute("calcId").equals("0");
                    byHand = xml.attribute("calcMode").equals("manual")
                            && (xml.attribute("calcOnSave").equals("0")
                                    || xml.attribute("calcOnSave").equals("false"));
                }
                case "workbookView" ->
                    activeSheet = activeSheet >= 0 ? activeSheet : Integer.parseInt("0" + xml.attribute("activeTab"));
                case "sheet" -> addSheet(xml, byId.get(xml.attribute("id")));
                case "definedName" -> {
                    String sheet = xml.attribute("localSheetId");
                    DefinedName defined = new DefinedName(
                            xml.attribute("name"), sheet.isEmpty() ? -1 : Integer.parseInt(sheet), xml.text());
                    limits.spendOn(defined.name() + defined.formula());
                    definedNames.add(defined);
                }
                default -> {}
            }
        }
    }

    private void addSheet(XmlCursor xml, @Nullable Link link) throws XMLStreamException {
        String name = XmlCursor.unescaped(xml.attribute("name"));
        limits.spendOn(name);
        allSheets.add(name);
        if (link == null && !xml.attribute("id").isEmpty()) {
            throw new XMLStreamException("No part for the sheet " + name);
        }
        if (link != null && link.type().endsWith("/worksheet")) {
            sheetParts.put(name, link.part());
        }
        if (xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden")) {
            hidden.add(name);
        }
    }

    private void readStrings(XmlCursor xml) throws XMLStreamException {
        while (xml.next()) {
            if (xml.name().equals("si")) {
                String text = xml.richText();
                limits.spendOn(text);
                strings.add(text);
            }
        }
    }

    private void readStyles(XmlCursor xml) throws XMLStreamException {
        Map<Integer, NumberStyle> formats = new HashMap<>();
        while (xml.next()) {
            boolean cellStyles = xml.name().equals("cellXfs");
            if (!cellStyles && !xml.name().equals("numFmts")) {
                continue;
            }
            int list = xml.depth();
            while (xml.nextWithin(list)) {
                String given = xml.attribute("numFmtId");
                int id = given.isEmpty() ? 0 : Integer.parseInt(given);
                if (xml.name().equals("numFmt")) {
                    limits.spend(80);
                    formats.put(id, NumberStyle.of(id, xml.attribute("formatCode")));
                } else if (xml.name().equals("xf")) {
                    limits.spend(8);
                    styles.add(formats.computeIfAbsent(id, builtIn -> NumberStyle.of(builtIn, null)));
                }
            }
        }
    }

    /** The parts inside the file that a part refers to; the empty name is the file itself. */
    private List<Link> links(String part) {
        String list = PartNames.references(part);
        List<Link> links = new ArrayList<>();
        if (archive.has(list)) {
            XmlCursor.read(archive, list, xml -> {
                while (xml.next()) {
                    if (xml.name().equals("Relationship")
                            && !xml.attribute("TargetMode").equals("External")) {
                        Link link = new Link(
                                xml.attribute("Id"),
                                xml.attribute("Type"),
                                PartNames.resolve(part, xml.attribute("Target"), archive::has));
                        limits.spendOn(link.id() + link.type() + link.part());
                        links.add(link);
                    }
                }
            });
        }
        return links;
    }
}

package mixplan.spreadsheet.internal.parts;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.Deflater;
import mixplan.spreadsheet.internal.grid.PartNames;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.w3c.dom.Element;

/** An Open XML package being edited. A part that is not touched is written out as the very bytes that came in. */
public final class OpenPackage implements Closeable {
    /** The first children of a workbook, as the schema orders them. */
    public static final List<String> WORKBOOK_ORDER = List.of(
            "fileVersion",
            "fileSharing",
            "workbookPr",
            "AlternateContent",
            "revisionPtr",
            "workbookProtection",
            "bookViews",
            "sheets",
            "functionGroups",
            "externalReferences",
            "definedNames",
            "calcPr");

    private static final String TYPES = "[Content_Types].xml";

    /** Of a part that is held in memory whole. */
    private static final int LARGEST = 256 << 20;

    private static final long FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0)
            .atZone(ZoneId.systemDefault())
            .toInstant()
            .toEpochMilli();

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Content> changed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Element> opened = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Writes a part. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A part's reference to another, with the last word of its type. */
    public record Tie(Element element, String kind, String part) {
        public String id() {
            return element.getAttribute("Id");
        }
    }

    public OpenPackage(byte[] file) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get();
        Collections.list(zip.getEntries()).forEach(entry -> entries.put(name(entry), entry));
    }

    private static String name(ZipArchiveEntry entry) {
        return entry.getName().replace('\\', '/').replaceFirst("^/", "");
    }

    public boolean has(String part) {
        return entries.containsKey(part) || changed.containsKey(part);
    }

    /** The bytes of the parts that came in and have not been removed, unpacked. */
    public long size() {
        return entries.values().stream().mapToLong(ZipArchiveEntry::getSize).sum();
    }

    /** The part as it came in. */
    public InputStream stream(String part) throws IOException {
        ZipArchiveEntry entry = entries.get(part);
        if (entry == null) {
            throw new IOException("No part " + part);
        }
        return zip.getInputStream(entry);
    }

    public String text(String part) throws IOException {
        return new String(bytes(part), StandardCharsets.UTF_8);
    }

    private byte[] bytes(String part) throws IOException {
        try (InputStream in = stream(part)) {
            return in.readNBytes(LARGEST);
        }
    }

    /** A part's root, for reading. */
    public Element read(String part) throws IOException {
        Element root = opened.get(part);
        if (root == null) {
            root = Dom.parse(bytes(part));
            opened.put(part, root);
        }
        return root;
    }

    /** A part's root, whose changes are saved. */
    public Element edit(String part) throws IOException {
        Element root = read(part);
        replace(part, out -> out.write(Dom.bytes(root)));
        return root;
    }

    public void replace(String part, Content content) {
        changed.put(part, content);
    }

    public void add(String part, String type, Content content) throws IOException {
        Dom.add(edit(TYPES), "Override", "PartName", "/" + part, "ContentType", type);
        replace(part, content);
    }

    /** Empty where only its extension tells. */
    public String type(String part) throws IOException {
        return override(part).map(type -> type.getAttribute("ContentType")).orElse("");
    }

    public void setType(String part, String type) throws IOException {
        override(part).ifPresent(entry -> entry.setAttribute("ContentType", type));
    }

    private Optional<Element> override(String part) throws IOException {
        return Dom.children(edit(TYPES)).stream()
                .filter(type -> type.getAttribute("PartName").equalsIgnoreCase("/" + part))
                .findFirst();
    }

    public List<Tie> ties(String part) throws IOException {
        List<Tie> ties = new ArrayList<>();
        for (Element tie : entries.containsKey(PartNames.references(part))
                ? Dom.children(read(PartNames.references(part)))
                : List.<Element>of()) {
            String type = tie.getAttribute("Type");
            if (!tie.getAttribute("TargetMode").equals("External")) {
                ties.add(new Tie(
                        tie,
                        type.substring(type.lastIndexOf('/') + 1),
                        PartNames.resolve(part, tie.getAttribute("Target"), this::has)));
            }
        }
        return ties;
    }

    public Optional<Tie> tie(String part, String kind) throws IOException {
        return ties(part).stream().filter(tie -> tie.kind().equals(kind)).findFirst();
    }

    /** Removes a part with its drawings and charts. Pictures stay, since other sheets may show them too. */
    public void remove(String part) throws IOException {
        List<Tie> ties = ties(part);
        override(part).ifPresent(Dom::remove);
        for (String each : List.of(part, PartNames.references(part))) {
            entries.remove(each);
            opened.remove(each);
        }
        for (Tie tie : ties) {
            if (!tie.kind().equals("image")) {
                remove(tie.part());
            }
        }
    }

    /** Leaves the stream open. */
    public void write(OutputStream target) throws IOException {
        Map<String, Content> left = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        left.putAll(changed);
        ZipArchiveOutputStream out = new ZipArchiveOutputStream(new BufferedOutputStream(target));
        out.setLevel(Deflater.BEST_SPEED);
        out.setUseZip64(Zip64Mode.Never);
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            Content content = left.remove(name(entry));
            if (content != null) {
                write(out, name(entry), content);
            } else if (entry.equals(entries.get(name(entry)))) {
                out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
            }
        }
        for (Map.Entry<String, Content> added : left.entrySet()) {
            write(out, added.getKey(), added.getValue());
        }
        out.finish();
        out.flush();
    }

    private static void write(ZipArchiveOutputStream out, String part, Content content) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(part);
        entry.setTime(FIXED_TIME);
        out.putArchiveEntry(entry);
        content.writeTo(out);
        out.closeArchiveEntry();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}

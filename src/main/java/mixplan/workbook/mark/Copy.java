package mixplan.workbook.mark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mixplan.spreadsheet.internal.parts.Signatures;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A user's file, loaded for editing where that fits in memory. The file itself is only read. */
record Copy(Workbook workbook, boolean wasSigned) {
    /** Past a heap of this size it is the wait, not the memory, that makes a copy not worth it. */
    private static final long HEAP = Math.min(Runtime.getRuntime().maxMemory(), 1L << 30);

    /** POI takes many times the size of what it edits. */
    private static final long XML_BYTES = HEAP / 36;

    private static final long ALL_BYTES = HEAP / 16;
    private static final long XLS_BYTES = HEAP / 50;

    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final Pattern STRICT_NAME = Pattern.compile(Pattern.quote(STRICT) + "(\\w+)/");

    /** @throws IOException also where the file is no workbook or is too large */
    static Copy open(Path file) throws IOException {
        boolean old = isXls(file) && Files.size(file) <= XLS_BYTES;
        byte[] given = old ? Files.readAllBytes(file) : unpacked(file);
        Optional<byte[]> unsigned = Signatures.removed(given);
        InputStream in = new ByteArrayInputStream(unsigned.orElse(given));
        if (old) {
            return new Copy(new HSSFWorkbook(in), unsigned.isPresent());
        }
        XSSFWorkbook workbook = new XSSFWorkbook(in);
        XlsxRepairs.beforeEditing(workbook);
        return new Copy(workbook, unsigned.isPresent());
    }

    private static boolean isXls(Path file) throws IOException {
        try (InputStream in = FileMagic.prepareToCheckMagic(Files.newInputStream(file))) {
            return FileMagic.valueOf(in) == FileMagic.OLE2;
        }
    }

    byte[] bytes() throws IOException {
        if (workbook instanceof XSSFWorkbook modern) {
            return XlsxRepairs.written(modern);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }

    /** The same parts without compression, so that our limit on their size stands in for POI's on their ratio. */
    private static byte[] unpacked(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (SeekableByteChannel channel = Files.newByteChannel(file);
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            long xmlLeft = XML_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                boolean xml = entry.getName().matches("(?i).*\\.(xml|rels|vml)");
                xmlLeft -= xml ? entry.getSize() : 0;
                if (xmlLeft < 0 || bytes.size() + entry.getSize() > ALL_BYTES) {
                    throw new IOException("Too large to edit in memory");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes((int) entry.getSize());
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    boolean types = entry.getName().equalsIgnoreCase("[Content_Types].xml");
                    out.write(types ? asWorkbook(part) : xml ? transitional(part) : part);
                }
            }
        }
        return bytes.toByteArray();
    }

    /**
     * The copy of a template is a workbook, to be corrected and sent. Excel refuses a file whose type belies its name.
     */
    private static byte[] asWorkbook(byte[] contentTypes) {
        return new String(contentTypes, StandardCharsets.ISO_8859_1)
                .replace("spreadsheetml.template.main", "spreadsheetml.sheet.main")
                .replaceAll("ms-excel\\.(template|addin)\\.macroEnabled\\.main", "ms-excel.sheet.macroEnabled.main")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** POI does not open Strict Open XML, which for a table of data differs from the usual kind in its namespaces. */
    private static byte[] transitional(byte[] part) {
        String xml = new String(part, StandardCharsets.ISO_8859_1);
        if (!xml.contains(STRICT)) {
            return part;
        }
        return STRICT_NAME
                .matcher(xml)
                .replaceAll("http://schemas.openxmlformats.org/$1/2006/")
                .replace("/extendedProperties", "/extended-properties")
                .replace("/customProperties", "/custom-properties")
                .replace(" conformance=\"strict\"", "")
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}

package mixplan.spreadsheet.internal.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import mixplan.text.Language;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Writes sheets as an .xlsx file, holding no long table and using no temporary file. The same sheets give the same bytes.
 *
 * <p>It splices its own rows into POI's XML because neither streaming library will do. POI's SXSSF takes three times
 * the processor time on a large result. fastexcel writes no charts and stores no value with a formula, so that
 * previews, Protected View and scripts would show empty cells. docs/performance.md has the figures.
 */
public final class XlsxWriter {
    private static final String NO_ROWS = "<sheetData/>";

    private final XSSFWorkbook workbook;
    private final Language language;
    private final Styles styles;
    private final SharedStrings strings = new SharedStrings();
    private final Map<String, SheetLayout> layouts = new HashMap<>();
    private final Map<String, Chart> charts = new HashMap<>();

    private XlsxWriter(XSSFWorkbook workbook, Language language) {
        this.workbook = workbook;
        this.language = language;
        this.styles = new Styles(workbook);
    }

    /** Leaves the stream open. */
    public static void write(String title, List<OutputSheet> sheets, Language language, OutputStream out)
            throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        try {
            POIXMLProperties.CoreProperties properties =
                    workbook.getProperties().getCoreProperties();
            properties.setTitle(title);
            properties.setCreator("Mixplan");
            properties.setCreated(Optional.empty());
            XlsxWriter book = new XlsxWriter(workbook, language);
            sheets.forEach(book::add);
            book.fill(book.skeleton(), out);
        } finally {
            // Closing would save the package once more.
            workbook.getPackage().revert();
        }
    }

    private void add(OutputSheet sheet) {
        SheetLayout layout = SheetLayout.of(sheet, language, styles);
        PageBreaks.place(layout, language);
        if (layout.lastRow() > 0) {
            layouts.put(new Skeleton(workbook, layout).build(charts), layout);
        }
    }

    private byte[] skeleton() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // POI writes into a zip stream that it is given, which spares compressing what is unpacked at once.
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            workbook.write(zip);
        }
        return bytes.toByteArray();
    }

    private void fill(byte[] skeleton, OutputStream out) throws IOException {
        try (ZipInputStream parts = new ZipInputStream(new ByteArrayInputStream(skeleton));
                Packer zip = new Packer(out)) {
            for (ZipEntry part = parts.getNextEntry(); part != null; part = parts.getNextEntry()) {
                if (!part.getName().equals(SharedStrings.PART)) {
                    zip.begin(part.getName());
                    copy(part.getName(), parts.readAllBytes(), zip);
                }
            }
            zip.begin(SharedStrings.PART);
            strings.write(zip);
        }
    }

    private void copy(String name, byte[] content, OutputStream zip) throws IOException {
        SheetLayout layout = layouts.get(name);
        Chart chart = charts.get(name);
        if (layout != null) {
            String xml = new String(content, StandardCharsets.UTF_8);
            int rows = xml.indexOf(NO_ROWS);
            zip.write(xml.substring(0, rows).getBytes(StandardCharsets.UTF_8));
            RowStream.write(layout, language, styles, strings, zip);
            zip.write(xml.substring(rows + NO_ROWS.length()).getBytes(StandardCharsets.UTF_8));
        } else if (name.equals(Styles.PART)) {
            zip.write(Styles.withNormal(new String(content, StandardCharsets.UTF_8))
                    .getBytes(StandardCharsets.UTF_8));
        } else {
            zip.write(chart == null ? content : chart.xml().getBytes(StandardCharsets.UTF_8));
        }
    }
}

package mixplan.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mixplan.job.Disk;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Workbooks to hand to the command line and the service. */
public final class Samples {
    private Samples() {}

    /** The paper's example, whose compromise is 2, 1 and 2. */
    public static byte[] paper(String language) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/cases/paper-" + language + ".xlsx"));
    }

    /** One product, of which the best plan makes {@code max}; text there is a fault at Products!C2. */
    public static byte[] single(String name, Object min, Object max) throws IOException {
        return single(new XSSFWorkbook(), name, min, max);
    }

    /** The same in the old binary format, with notes enough to fill many sectors. */
    public static byte[] xls() throws IOException {
        Workbook book = new HSSFWorkbook();
        Sheet notes = book.createSheet("Notes");
        IntStream.range(0, 1500).forEach(i -> add(notes, "Note " + i, i));
        return single(book, "Gears", 0, 5);
    }

    private static byte[] single(Workbook book, String name, Object min, Object max) throws IOException {
        add(book.createSheet("Products"), "Product", "Min", "Max", "Price");
        add(book.getSheet("Products"), name, min, max, 10);
        add(book.createSheet("Criteria"), "Criterion", "Goal", "Formula");
        add(book.getSheet("Criteria"), "Revenue", "max", "total(Price)");
        return bytes(book);
    }

    /** Needs 12 hours at least, and has 10. */
    public static byte[] infeasible() throws IOException {
        Workbook book = new XSSFWorkbook();
        add(book.createSheet("Products"), "Product", "Min", "Hours");
        add(book.getSheet("Products"), "Gears", 3, 4);
        add(book.createSheet("Resources"), "Resource", "Available");
        add(book.getSheet("Resources"), "Hours", 10);
        add(book.createSheet("Criteria"), "Criterion", "Goal", "Formula");
        add(book.getSheet("Criteria"), "Output", "max", "Gears");
        return bytes(book);
    }

    /** A front of so many points that listing it takes the whole Time limit of two minutes. */
    public static byte[] endless() throws IOException {
        return plant(300, "all");
    }

    /** Products named "Part 1" and so on, two resources and two criteria that conflict. */
    public static byte[] plant(int size, Object curvePoints) throws IOException {
        return plant(size, curvePoints, 7001 * size);
    }

    /** Like {@link #endless} once it is given 2,100,300 hours; with none, it is solved at once. */
    public static byte[] endlessWithoutHours() throws IOException {
        return plant(300, "all", 0);
    }

    private static byte[] plant(int size, Object curvePoints, int hours) throws IOException {
        Workbook book = new SXSSFWorkbook();
        Random random = new Random(size);
        Sheet products = book.createSheet("Products");
        add(products, "Product", "Max", "Price", "Score", "Hours", "Steel");
        for (int j = 1; j <= size; j++) {
            add(
                    products,
                    "Part " + j,
                    1000,
                    100 + random.nextInt(900),
                    100 + random.nextInt(900),
                    1 + random.nextInt(40),
                    1 + random.nextInt(40));
        }
        Sheet resources = book.createSheet("Resources");
        add(resources, "Resource", "Available");
        add(resources, "Hours", hours);
        add(resources, "Steel", 8003 * size);
        Sheet criteria = book.createSheet("Criteria");
        add(criteria, "Criterion", "Goal", "Formula");
        add(criteria, "Revenue", "max", "total(Price)");
        add(criteria, "Quality", "max", "total(Score)");
        Sheet settings = book.createSheet("Settings");
        add(settings, "Setting", "Value");
        add(settings, "Time limit", 120);
        add(settings, "Curve points", curvePoints);
        return bytes(book);
    }

    /** The names of a workbook's sheets; fails on one that is not whole. */
    public static List<String> sheets(byte[] workbook) throws IOException {
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(workbook))) {
            return IntStream.range(0, book.getNumberOfSheets())
                    .mapToObj(book::getSheetName)
                    .toList();
        }
    }

    /** The compromise's quantities in a result JSON. */
    public static List<Integer> compromise(JsonNode result) {
        return result.at("/scenarios/compromise/quantities")
                .valueStream()
                .map(JsonNode::asInt)
                .toList();
    }

    /** The names in a folder; none where it is absent. */
    public static List<String> names(Path folder) throws IOException {
        return Disk.list(folder).stream()
                .map(path -> path.getFileName().toString())
                .toList();
    }

    private static void add(Sheet sheet, Object... cells) {
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (int c = 0; c < cells.length; c++) {
            if (cells[c] instanceof Number number) {
                row.createCell(c).setCellValue(number.doubleValue());
            } else if (!cells[c].equals("")) {
                row.createCell(c).setCellValue(cells[c].toString());
            }
        }
    }

    private static byte[] bytes(Workbook book) throws IOException {
        try (book) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }
}

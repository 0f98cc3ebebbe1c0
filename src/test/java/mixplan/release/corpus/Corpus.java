package mixplan.release.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import mixplan.release.Zip;

/** The frozen workbooks of varied names and layouts, each named after its seed. */
public final class Corpus {
    public static final Path FILE = Path.of("src/test/resources/corpus/workbooks.zip");

    private Corpus() {}

    /** Adds seeded workbooks until there are so many. Those that are there stay, whatever the generator has become. */
    public static void growTo(int size, Path scratch) throws IOException {
        Map<String, byte[]> workbooks = Files.exists(FILE) ? Zip.read(FILE) : new TreeMap<>();
        if (workbooks.size() >= size) {
            return;
        }
        for (int seed = workbooks.size() + 1; seed <= size; seed++) {
            // A workbook's parts pack far smaller together than one by one.
            byte[] workbook = Zip.pack(Zip.read(SeededWorkbook.write(seed, scratch)), Deflater.NO_COMPRESSION);
            workbooks.put(String.format(Locale.ROOT, "%03d.xlsx", seed), workbook);
        }
        Files.write(FILE, Zip.pack(workbooks, Deflater.BEST_COMPRESSION));
    }
}

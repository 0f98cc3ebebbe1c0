package mixplan.job.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mixplan.job.Disk;
import mixplan.job.Json;
import mixplan.job.Phrase;
import mixplan.report.internal.cycle.Handout;
import mixplan.text.Figures;
import mixplan.text.Language;
import mixplan.text.Text;

/**
 * The rows of a list, one JSON array to a line, so that nobody has to hold them all. A cell is a number, a text, or a
 * {@link Phrase}. A row of the deliveries has its lateness after its columns.
 */
public final class ListFile {
    private ListFile() {}

    /** Takes rows in turn. */
    public interface Rows {
        /** False where it wants no more. */
        boolean take(JsonNode row) throws IOException;
    }

    public static Path in(Path folder, String key) {
        return folder.resolve("list-" + key + ".jsonl");
    }

    static void write(Path file, Handout list, double[] lateness) throws IOException {
        Disk.write(file, out -> {
            try (SequenceWriter rows = Json.MAPPER
                    .writer()
                    .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                    .withRootValueSeparator("\n")
                    .writeValues(out)) {
                for (int r = 0; r < list.rows().size(); r++) {
                    List<Object> cells = new ArrayList<>();
                    for (Object cell : list.rows().get(r)) {
                        Object shown = Handout.shown(cell);
                        cells.add(
                                shown instanceof Text text
                                        ? Phrase.of(text)
                                        : shown instanceof Double ? shown : shown.toString());
                    }
                    if (r < lateness.length) {
                        cells.add(lateness[r]);
                    }
                    rows.write(cells);
                }
            }
        });
    }

    public static void read(Path file, Rows taker) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = Json.MAPPER.createParser(in)) {
            boolean wanted = true;
            while (wanted && json.nextToken() != null) {
                wanted = taker.take(Json.MAPPER.readTree(json));
            }
        }
    }

    public static String words(JsonNode cell, Language language) {
        return cell.isNumber()
                ? Figures.number(cell.doubleValue(), language)
                : cell.isObject() ? cell.path(language.code()).asText() : cell.asText();
    }
}

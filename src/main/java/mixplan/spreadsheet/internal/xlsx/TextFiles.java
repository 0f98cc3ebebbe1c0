package mixplan.spreadsheet.internal.xlsx;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The text files that templates and charts are made from. */
public final class TextFiles {
    private static final String FOLDER = "/mixplan/workbook/write/";

    private TextFiles() {}

    public static String text(String name) {
        try (InputStream in = requireNonNull(TextFiles.class.getResourceAsStream(FOLDER + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

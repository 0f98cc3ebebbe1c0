package mixplan.workbook.internal.whatif;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.xlsx.XlsxWriter;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.write.internal.sheet.InputSheets;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's tables as they were read, whatever its format and layout. Their file is one JSON list: the language,
 * then for each table its sheet, its name, its columns as pairs of header and field, and its rows. Later releases
 * read it.
 */
public record KeptTables(Map<InputSheet, Table> tables, Language language) {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** Writes them as an input workbook, and leaves the stream open. */
    public void writeWorkbook(OutputStream out) throws IOException {
        XlsxWriter.write(Text.of("book.title").in(language), new InputSheets(tables, language).sheets(), language, out);
    }

    /** Leaves the stream open. Usage, by far the longest table, comes last so that a reader can stop before it. */
    public void store(OutputStream out) throws IOException {
        List<InputSheet> sheets = tables.keySet().stream()
                .sorted(Comparator.comparing(InputSheet.USAGE::equals))
                .toList();
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartArray();
            json.writeString(language.name());
            for (InputSheet sheet : sheets) {
                Table table = requireNonNull(tables.get(sheet));
                json.writeString(sheet.name());
                json.writeString(table.name());
                storeRows(json, table.columns().stream().map(KeptTables::cells).toList());
                storeRows(json, table.rows());
            }
            json.writeEndArray();
        }
    }

    private static @Nullable Object[] cells(Table.Column column) {
        return new Object[] {column.header(), Objects.toString(column.field(), "")};
    }

    private static void storeRows(JsonGenerator json, List<@Nullable Object[]> rows) throws IOException {
        json.writeStartArray();
        for (@Nullable Object[] row : rows) {
            json.writeStartArray();
            for (Object cell : row) {
                if (cell instanceof String text) {
                    json.writeString(text);
                } else if (cell instanceof LocalDateTime || cell instanceof Duration) {
                    json.writeArray(new String[] {cell.toString()}, 0, 1);
                } else {
                    json.writeObject(cell);
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    public static KeptTables load(Path file, boolean withUsage) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = FACTORY.createParser(in)) {
            json.nextToken();
            Language language = Language.valueOf(json.nextTextValue());
            Map<InputSheet, Table> tables = new EnumMap<>(InputSheet.class);
            for (String key = json.nextTextValue(); key != null; key = json.nextTextValue()) {
                InputSheet sheet = InputSheet.valueOf(key);
                if (sheet == InputSheet.USAGE && !withUsage) {
                    break;
                }
                String name = json.nextTextValue();
                List<Table.Column> columns =
                        loadRows(json).stream().map(KeptTables::column).toList();
                tables.put(sheet, new Table(name, columns, loadRows(json)));
            }
            return new KeptTables(tables, language);
        }
    }

    private static Table.Column column(@Nullable Object[] cells) {
        String field = String.valueOf(cells[1]);
        return new Table.Column(String.valueOf(cells[0]), field.isEmpty() ? null : Field.valueOf(field));
    }

    private static List<@Nullable Object[]> loadRows(JsonParser json) throws IOException {
        List<@Nullable Object[]> rows = new ArrayList<>();
        json.nextToken();
        while (json.nextToken() == JsonToken.START_ARRAY) {
            List<@Nullable Object> cells = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                cells.add(loadCell(json));
            }
            rows.add(cells.toArray());
        }
        return rows;
    }

    private static @Nullable Object loadCell(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case START_ARRAY -> {
                String time = json.nextTextValue();
                json.nextToken();
                yield time.startsWith("P") ? Duration.parse(time) : LocalDateTime.parse(time);
            }
            default -> null;
        };
    }
}

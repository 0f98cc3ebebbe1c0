package mixplan.workbook.write;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.TextFiles;
import mixplan.spreadsheet.internal.xlsx.XlsxWriter;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.write.internal.sheet.InputSheets;
import mixplan.workbook.write.internal.template.HowToSheet;
import mixplan.workbook.write.internal.template.SolverExample;
import org.jspecify.annotations.Nullable;

/**
 * The input workbooks that users start from. Each one's tables stand in a text file of its name: a line in brackets
 * starts a sheet, bars part the cells, and a tilde parts a cell's English from its Russian. A sheet that is started again gains rows.
 */
public enum Template {
    /** The paper's worked example. */
    EXAMPLE,
    /** Every sheet, column and setting of a plan for one period, with no data. */
    BLANK,
    /** Continuous quantities and a waste criterion. */
    BAKERY,
    /** Set-ups, minimum lots and a Usage sheet. */
    WORKSHOP,
    /** Months with a peak, stock, a component, overtime and set-ups. */
    SEASONS,
    /** A Solver model in free cells, with a second goal. */
    SOLVER,
    /** Weeks with an order book, two levels, bought materials and an open purchase. */
    ORDERS;

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    /** Such as {@code example-en.xlsx}. */
    public String fileName(Language language) {
        return id() + "-" + language.code() + ".xlsx";
    }

    /** Leaves the stream open. */
    public void write(Language language, OutputStream out) throws IOException {
        if (this == SOLVER) {
            SolverExample.write(language, out);
            return;
        }
        List<OutputSheet> sheets = new ArrayList<>();
        sheets.add(HowToSheet.of(name(), language));
        sheets.addAll(new InputSheets(tables(language), language).sheets());
        XlsxWriter.write(Text.of("howto.title." + this).in(language), sheets, language, out);
    }

    private String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    private Map<InputSheet, Table> tables(Language language) {
        Map<InputSheet, Table> tables = new EnumMap<>(InputSheet.class);
        String text = TextFiles.text(id() + ".txt") + "\n" + TextFiles.text("settings.txt");
        for (String section : text.split("\n\n+", -1)) {
            List<String> lines = section.lines().toList();
            InputSheet sheet = InputSheet.valueOf(lines.get(0).replaceAll("[\\[\\]]", ""));
            List<Table.Column> columns = cells(lines.get(1), language)
                    .map(header -> column(header, language))
                    .toList();
            Table own = tables.get(sheet);
            List<@Nullable Object[]> rows = new ArrayList<>(own == null ? List.of() : own.rows());
            for (String line : lines.subList(2, lines.size())) {
                rows.add(
                        Arrays.copyOf(cells(line, language).map(Template::value).toArray(), columns.size()));
            }
            tables.put(sheet, new Table(sheet.title().in(language), columns, rows));
        }
        return tables;
    }

    private static Stream<String> cells(String line, Language language) {
        return Arrays.stream(line.split("\\|", -1)).map(cell -> {
            String[] spellings = cell.split("~", -1);
            return spellings[language == Language.EN ? 0 : spellings.length - 1].strip();
        });
    }

    private static Table.Column column(String header, Language language) {
        return Arrays.stream(Field.values())
                .filter(field -> field.name().equals(header))
                .map(field -> new Table.Column(field.title().in(language), field))
                .findFirst()
                .orElseGet(() -> new Table.Column(header, null));
    }

    private static @Nullable Object value(String cell) {
        if (cell.isEmpty()) {
            return null;
        }
        if (DATE.matcher(cell).matches()) {
            return LocalDate.parse(cell).atStartOfDay();
        }
        return NUMBER.matcher(cell).matches() ? Double.valueOf(cell) : cell;
    }
}

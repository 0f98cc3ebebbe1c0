package mixplan.workbook.read.internal.layout;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Optional;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.text.Text;
import mixplan.workbook.Setting;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The settings that are needed before any table is understood. A value that is at fault counts as none here, and is refused where all settings are read. */
public record EarlySettings(@Nullable InputTable table) {
    public Optional<InputRow> row(Setting setting) {
        InputTable sheet = table;
        return sheet == null
                ? Optional.empty()
                : sheet.rows().stream()
                        .filter(row -> Vocabulary.fits(setting, row.text(sheet.nameColumn()))
                                && row.get(sheet.column(Field.VALUE)) != null)
                        .findFirst();
    }

    private Optional<Object> value(Setting setting) {
        return row(setting).map(row -> row.get(requireNonNull(table).column(Field.VALUE)));
    }

    /** Null where it is not given. */
    public @Nullable Span length() {
        return value(Setting.PERIOD_LENGTH)
                .map(cell -> Span.of(Cells.text(cell)))
                .orElse(null);
    }

    public Optional<LocalDate> firstDay() {
        return value(Setting.FIRST_DAY).map(PeriodLength::date);
    }

    /** 0 where it is not given. */
    public int count(Setting setting) {
        return value(setting)
                .map(cell -> NumberText.parse(Cells.text(cell)))
                .map(NumberText::value)
                .filter(count -> count > 0 && count % 1 == 0)
                .orElse(0.0)
                .intValue();
    }

    public boolean says(Setting setting, Vocabulary.Word word) {
        return value(setting).filter(cell -> word.is(Cells.text(cell))).isPresent();
    }

    /** Only for a setting that is given. */
    public Note note(Setting setting, Text text) {
        InputTable sheet = requireNonNull(table);
        return sheet.note(row(setting).orElseThrow(), sheet.column(Field.VALUE), text);
    }

    /** A newer format may mean anything by its other cells, so its mark is looked for first and refused alone. */
    static void checkFormat(InputTable sheet) {
        for (InputRow row : sheet.rows()) {
            int column = sheet.column(Field.VALUE);
            NumberText version = NumberText.parse(row.text(column));
            if (Vocabulary.fits(Setting.FORMAT_VERSION, row.text(sheet.nameColumn()))
                    && version != null
                    && version.value() > Setting.CURRENT_FORMAT) {
                throw new Unreadable(
                        sheet.note(row, column, "read.newerFormat", row.text(column), Setting.CURRENT_FORMAT));
            }
        }
    }
}

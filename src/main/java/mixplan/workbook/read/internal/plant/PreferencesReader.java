package mixplan.workbook.read.internal.plant;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mixplan.problem.Field;
import mixplan.problem.Preference;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Percent;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.CellReader.Figure;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads the weights, priorities, targets and concessions of the Criteria table. */
final class PreferencesReader {
    private final InputTable sheet;
    private final CellReader values;
    private final Map<InputRow, Preference> all = new LinkedHashMap<>();
    private final Set<Field> inPercent = new HashSet<>();

    PreferencesReader(InputTable sheet, CellReader values) {
        this.sheet = sheet;
        this.values = values;
        for (Field field : List.of(Field.TARGET, Field.TARGET_SHARE, Field.CONCESSION, Field.CONCESSION_AMOUNT)) {
            int column = sheet.column(field);
            if (column >= 0 && sheet.title(column).contains("%")) {
                inPercent.add(field);
                // The table goes on with fractions, which under that header would read differently.
                sheet.columns()
                        .set(
                                column,
                                new Table.Column(
                                        Vocabulary.stem(sheet.title(column))
                                                .replace("%", "")
                                                .strip(),
                                        field));
            }
        }
    }

    /**
     * @param percentage whether the criterion shows as a percentage
     * @param ratio whether it may be a ratio
     */
    Preference read(InputRow row, boolean percentage, boolean ratio) {
        int weightColumn = sheet.column(Field.WEIGHT);
        double weight = values.number(sheet, row, weightColumn, 1);
        if (weight <= 0) {
            values.refuse(sheet, row, weightColumn, "read.weight");
        }
        Figure priority = values.figure(sheet, row, sheet.column(Field.PRIORITY));
        Preference preference = new Preference(
                weight,
                priority == null ? null : priority.value(),
                level(row, Field.TARGET, Field.TARGET_SHARE, percentage, ratio),
                share(row, Field.TARGET_SHARE, Field.TARGET),
                share(row, Field.CONCESSION, Field.CONCESSION_AMOUNT),
                level(row, Field.CONCESSION_AMOUNT, Field.CONCESSION, percentage, ratio));
        if (preference.target() != null && preference.targetShare() != null) {
            values.refuse(sheet, row, sheet.column(Field.TARGET_SHARE), "read.both", Field.TARGET.title());
        }
        if (preference.concession() != null && preference.concessionAmount() != null) {
            values.refuse(sheet, row, sheet.column(Field.CONCESSION_AMOUNT), "read.both", Field.CONCESSION.title());
        }
        all.put(row, preference);
        return preference;
    }

    /** Warns of figures that no method will use, and of priorities that only the order of the rows tells apart. */
    void warnOfIdleOnes() {
        long ranked = all.values().stream()
                .filter(preference -> preference.priority() != null)
                .count();
        Set<Double> taken = new HashSet<>();
        all.forEach((row, preference) -> {
            if (preference.priority() != null && !taken.add(preference.priority())) {
                values.warn(sheet, row, sheet.column(Field.PRIORITY), "read.samePriority");
            }

            if ((preference.concession() != null || preference.concessionAmount() != null)
                    && (ranked < 2 || preference.priority() == null)) {
                values.warn(
                        sheet,
                        row,
                        sheet.column(preference.concession() == null ? Field.CONCESSION_AMOUNT : Field.CONCESSION),
                        "read.idleConcession");
            }
        });
    }

    /** A value in the criterion's own unit. */
    private @Nullable Double level(InputRow row, Field field, Field share, boolean percentage, boolean ratio) {
        int column = sheet.column(field);
        Figure figure = values.figure(sheet, row, column);
        if (figure == null || Double.isNaN(figure.value())) {
            return figure == null ? null : Double.valueOf(Double.NaN);
        }
        double value = figure.value();
        if (field == Field.CONCESSION_AMOUNT && value < 0) {
            values.refuse(sheet, row, column, "read.negative");
        } else if ((figure.percent() || inPercent.contains(field)) && !percentage && !ratio) {
            values.refuse(sheet, row, column, "read.shareAsLevel", share.title());
        } else if (!figure.percent()
                && (percentage || inPercent.contains(field))
                && (Math.abs(value) > 1 || (value == 1 && field == Field.CONCESSION_AMOUNT))) {
            values.refuse(sheet, row, column, "read.barePercent", Cells.plain(value), Cells.exact(value / 100));
        } else if (percentage && Math.abs(value) >= 1) {
            // As a plain number this would be refused when the result is sent in again.
            row.set(column, Cells.text(new Percent(value)));
        }
        return value;
    }

    private @Nullable Double share(InputRow row, Field field, Field level) {
        int column = sheet.column(field);
        Figure figure = values.figure(sheet, row, column);
        if (figure == null) {
            return null;
        }
        double value = figure.value();
        boolean bare = !figure.percent();
        if (bare && inPercent.contains(field) && value > 1) {
            value /= 100;
            bare = false;
            row.set(column, value);
        } else if (bare && inPercent.contains(field) && value > 0 && field == Field.CONCESSION) {
            return values.refuse(sheet, row, column, "read.doubtfulShare", Cells.plain(value), Cells.plain(100 * value))
                    .value();
        }
        if (bare && value > 1 && value <= 100) {
            values.refuse(sheet, row, column, "read.bareShare", Cells.plain(value), Cells.exact(value / 100));
        } else if (value < 0 || value > 1) {
            values.refuse(sheet, row, column, "read.notShare", level.title());
        } else if (bare && value == 1 && field == Field.CONCESSION) {
            values.warn(sheet, row, column, "read.takenAsFraction", new Percent(1), "1");
        }
        return value;
    }
}

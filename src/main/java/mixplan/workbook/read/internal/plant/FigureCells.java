package mixplan.workbook.read.internal.plant;

import java.math.BigDecimal;
import mixplan.plant.internal.ColumnSpec;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.CellReader.Figure;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads a cell as its column's kind has it, in the item's own row or among the figures by period. */
final class FigureCells {

    private final CellReader values;
    private final ColumnSpec spec;
    private final boolean inPercent;

    /** @param header as it was typed */
    FigureCells(CellReader values, ColumnSpec spec, String header) {
        this.values = values;
        this.spec = spec;
        inPercent = spec.kind() == ColumnSpec.Kind.SHARE && Vocabulary.isInPercent(header);
    }

    /** A share goes on as a fraction, which under a header in per cent would read differently. */
    static String header(@Nullable Field field, String typed) {
        return field != null && TableFields.isShare(field) && Vocabulary.isInPercent(typed)
                ? Vocabulary.titleLike(field, typed)
                : typed;
    }

    /** NaN for a blank, and where a fault was noted. */
    double read(InputTable sheet, InputRow row, int column) {
        if (spec.kind() == ColumnSpec.Kind.PERIODS && row.get(column) instanceof String text && Span.in(text) != null) {
            return values.refuse(
                            sheet,
                            row,
                            column,
                            "plant.timeWithUnit",
                            spec.field().title(),
                            UnitText.bare(text.replaceAll("[\\d.,]", "")))
                    .value();
        }
        Figure figure = spec.kind() == ColumnSpec.Kind.SIGNED
                ? values.figure(sheet, row, column)
                : values.amount(sheet, row, column, spec.isCap());
        if (figure == null || Double.isNaN(figure.value())) {
            return Double.NaN;
        }
        if (spec.kind() == ColumnSpec.Kind.SHARE) {
            double share = share(sheet, row, column, figure);
            row.set(column, Double.isNaN(share) ? null : share);
            return share;
        }
        if (figure.percent()) {
            return values.refuse(sheet, row, column, "plant.notPercent").value();
        }
        if (spec.kind() == ColumnSpec.Kind.COUNT && figure.value() % 1 > 0) {
            return values.refuse(sheet, row, column, "plant.fractionalCount").value();
        }
        return spec.kind() == ColumnSpec.Kind.PERIODS && figure.value() % 1 > 0
                ? values.refuse(sheet, row, column, "plant.fractionalPeriods", Text.of("hint." + spec.field()))
                        .value()
                : figure.value();
    }

    private double share(InputTable sheet, InputRow row, int column, Figure figure) {
        double typed = figure.value();
        boolean perCent = inPercent && !figure.percent();
        if (perCent && typed > 0 && typed <= spec.blank()) {
            // Nobody means a yield of 0.95 %, whatever the header says.
            return values.refuse(sheet, row, column, "read.doubtfulShare", Cells.plain(typed), Cells.plain(100 * typed))
                    .value();
        }
        double share = perCent ? BigDecimal.valueOf(typed).movePointLeft(2).doubleValue() : typed;
        if (share <= 1) {
            return share;
        }
        return perCent || figure.percent() || typed > 100
                ? values.refuse(sheet, row, column, "plant.notShare").value()
                : values.refuse(sheet, row, column, "read.bareShare", Cells.plain(typed), Cells.exact(typed / 100))
                        .value();
    }
}

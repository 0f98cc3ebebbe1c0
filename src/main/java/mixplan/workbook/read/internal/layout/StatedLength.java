package mixplan.workbook.read.internal.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.Source;
import mixplan.text.Text;
import mixplan.workbook.Setting;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The setting Period length, which is needed before any table is understood. */
record StatedLength(Span span, Source cell) {
    /** Null where it is not given, or is at fault. */
    static @Nullable StatedLength of(@Nullable InputTable settings) {
        for (InputRow row : settings == null ? List.<InputRow>of() : settings.rows()) {
            Span span = Span.of(row.text(requireNonNull(settings).column(Field.VALUE)));
            if (span != null && Vocabulary.fits(Setting.PERIOD_LENGTH, row.text(settings.nameColumn()))) {
                return new StatedLength(span, settings.source(row));
            }
        }
        return null;
    }

    Note note(Text text) {
        return cell.note(Field.VALUE, text);
    }
}

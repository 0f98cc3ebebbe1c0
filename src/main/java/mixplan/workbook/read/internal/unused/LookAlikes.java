package mixplan.workbook.read.internal.unused;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Unit;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary;
import mixplan.workbook.read.internal.table.Vocabulary.Word;

/** Columns that look like a field of their table, and were not read as it. */
final class LookAlikes {
    private LookAlikes() {}

    /** Warns of a column that a formula has kept as the user's own, though its header spells a field that is missing. */
    static void checkUsed(InputTable sheet, BiPredicate<InputTable, Integer> isUsed, Notes notes) {
        for (int c = 0; c < sheet.columns().size() && sheet.kind() != InputSheet.PERIODS; c++) {
            UnreadColumn column = new UnreadColumn(sheet, c);
            if (sheet.columns().get(c).field() == null
                    && sheet.isTyped(c)
                    && isUsed.test(sheet, c)
                    && column.cells().findAny().isPresent()) {
                TableFields.of(sheet.kind()).fields().stream()
                        .filter(field -> matters(field)
                                && sheet.column(field) < 0
                                && Vocabulary.fit(field, column.header()) == Vocabulary.Fit.SYNONYM)
                        .findFirst()
                        .ifPresent(field -> notes.warn(column.note("read.lookAlike", field.title())));
            }
        }
    }

    static Optional<Note> of(UnreadColumn column, InputTables tables) {
        InputTable sheet = column.table();
        if (sheet.kind() == InputSheet.PERIODS) {
            return Optional.empty();
        }
        Optional<Note> switchedOff = sheet.rows().stream()
                .limit(Word.SWITCH.is(column.header()) ? Long.MAX_VALUE : 0)
                .filter(row -> Word.NO.is(row.text(column.index())))
                .findFirst()
                .map(row -> sheet.note(row, column.index(), "read.switchedOff", Names.brief(column.header())));
        boolean figures = column.matters();
        List<Field> fields = TableFields.of(sheet.kind()).all().stream()
                .filter(field -> matters(field) && (tables.periods().isPresent() || !TableFields.needsPeriods(field)))
                .filter(field -> isFilled(sheet, field)
                        || TableFields.of(sheet.kind()).telling().contains(field))
                .filter(field -> !column.isKey()
                        && (figures || TableFields.of(sheet.kind()).fields().contains(field)))
                .toList();
        return switchedOff
                .or(() -> fields.stream()
                        .filter(field -> figures
                                && isFilled(sheet, field)
                                && Vocabulary.fit(field, column.header()) != Vocabulary.Fit.NONE)
                        .findFirst()
                        .map(field -> column.note("read.secondColumn", sheet.title(sheet.column(field)))))
                .or(() -> fields.stream()
                        .filter(field -> isAlike(column, field, figures))
                        .findFirst()
                        .map(field -> note(column, closest(sheet, column.header(), field))));
    }

    private static boolean matters(Field field) {
        return TableFields.holdsFigures(field) || field == Field.WHOLE;
    }

    private static boolean isFilled(InputTable sheet, Field field) {
        int column = sheet.column(field);
        return column >= 0 && sheet.rows().stream().anyMatch(row -> row.get(column) != null);
    }

    private static boolean isAlike(UnreadColumn column, Field field, boolean figures) {
        InputTable sheet = column.table();
        String header = column.header();
        if (isFilled(sheet, field) || (sheet.column(field) >= 0 && !figures)) {
            return figures && Vocabulary.misspells(field.title(), header);
        }
        // "Overtime cost" and "Cost per order" hold a field's title, and are prices.
        boolean price = Word.PRICE.isIn(header) && Vocabulary.fit(field, header) == Vocabulary.Fit.NONE;
        return (Vocabulary.resembles(field, header)
                        && !price
                        && (field != Field.PER || Vocabulary.misspells(field.title(), header)))
                || (field == Field.AVAILABLE && figures && sheet.column(field) < 0);
    }

    /** A second column of the field's name would be a fault, so where the table has one, the figures must go there. A new header keeps the unit. */
    private static Note note(UnreadColumn column, Field field) {
        int own = column.table().column(field);
        Unit unit = Unit.ofHeader(column.header());
        return own < 0
                ? column.note(
                        "read.lookAlike",
                        unit.isTelling() || unit.rate() != null
                                ? Text.of(
                                        "schedule.itemsOf",
                                        field.title(),
                                        UnitText.bare(Vocabulary.unit(column.header())))
                                : field.title())
                : column.note(
                        "check.lookAlikeOfColumn", field.title(), column.table().title(own));
    }

    /** "Mx" is nearer to Max than to Min, whichever is tried first. */
    private static Field closest(InputTable sheet, String header, Field alike) {
        List<Field> missing = TableFields.of(sheet.kind()).fields().stream()
                .filter(field -> !isFilled(sheet, field))
                .toList();
        Language language = Vocabulary.isCyrillic(header) ? Language.RU : Language.EN;
        Names titles = Names.of(
                missing.stream().map(field -> field.title().in(language)).toList());
        return Vocabulary.misspells(alike.title(), header) && missing.contains(alike)
                ? titles.nearest(Vocabulary.stem(header))
                        .map(title -> missing.get(titles.indexOf(title)))
                        .orElse(alike)
                : alike;
    }
}

package mixplan.workbook.read.internal.unused;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.check.Rates;
import mixplan.workbook.read.internal.check.Shares;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.RecentColumns;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.UsualMeanings;
import mixplan.workbook.read.internal.table.Vocabulary;
import mixplan.workbook.read.internal.table.Vocabulary.Word;

/** Columns that nothing reads, and for which a new header alone would not give the plan that is meant. */
final class LikelyMeanings {
    private LikelyMeanings() {}

    /** Opening stock and its like, where there are no periods. */
    static Optional<Note> ofPeriods(UnreadColumn column, InputTables tables) {
        return TableFields.of(column.table().kind()).optional().stream()
                .filter(field -> tables.periods().isEmpty() && TableFields.needsPeriods(field))
                .filter(field -> field == Field.PERIOD
                        ? Vocabulary.fit(field, column.header()) == Vocabulary.Fit.EXACT
                        : Vocabulary.fit(field, column.header()) != Vocabulary.Fit.NONE)
                .findFirst()
                .map(field -> column.note("check.needsPeriods"));
    }

    /** A column under a feature's name, whose unit or figures are not those of the feature. */
    static Optional<Note> inDoubt(UnreadColumn column, InputTables tables) {
        return RecentColumns.named(column.table().kind(), column.header())
                .filter(spec -> column.table().column(spec.field()) < 0 && column.matters())
                .map(spec -> column.note(
                        "check.inDoubt." + spec.kind(), spec.field().title(), Text.of("asread.field." + spec.field())));
    }

    static Optional<Note> batchSize(UnreadColumn column, InputTables tables) {
        InputSheet kind = column.table().kind();
        return when(
                Word.BATCH.is(Vocabulary.stem(column.header()))
                        && column.matters()
                        && (kind == InputSheet.PRODUCTS || kind == InputSheet.USAGE),
                () -> column.note("check.batch." + kind));
    }

    /** "Max share" looks like Max, but under that header its figures would be quantities. */
    static Optional<Note> share(UnreadColumn column, InputTables tables) {
        InputTable table = column.table();
        boolean shares = column.header().contains("%")
                || Word.SHARE.isIn(column.header())
                || column.cells().limit(1).anyMatch(Shares::isPercent);
        return Stream.of(Field.MAX, Field.MIN)
                .filter(field ->
                        table.kind() == InputSheet.PRODUCTS && shares && Vocabulary.resembles(field, column.header()))
                .findFirst()
                .flatMap(field -> table.rows().stream()
                        .filter(row -> NumberText.parse(row.text(column.index())) != null)
                        .findFirst()
                        .map(row -> column.note("check.unusedShare", Shares.rule(table, row, column.index(), field))));
    }

    static Optional<Note> costOfExtra(UnreadColumn column, InputTables tables) {
        return when(
                column.table().kind() == InputSheet.RESOURCES
                        && Word.EXTRA.isIn(column.header())
                        && Word.PRICE.isIn(column.header())
                        && column.matters(),
                () -> column.note("check.costOfExtra"));
    }

    /** {@code total()} takes the column of Products where both sheets have one, even an empty one. */
    static Optional<Note> hiddenByProducts(UnreadColumn column, InputTables tables) {
        String stem = Names.key(Vocabulary.stem(column.header()));
        return tables.find(InputSheet.PRODUCTS)
                .filter(products -> column.table().kind() == InputSheet.RESOURCES
                        && tables.mentions().sumsColumn(column.header(), InputSheet.RESOURCES))
                .flatMap(products -> IntStream.range(0, products.columns().size())
                        .filter(c -> products.columns().get(c).field() == null
                                && Names.key(Vocabulary.stem(products.title(c))).equals(stem))
                        .mapToObj(c -> column.note(
                                products.rows().stream().allMatch(row -> row.get(c) == null)
                                        ? "check.hiddenByEmpty"
                                        : "check.hiddenByProducts"))
                        .findFirst());
    }

    /** Figures for 100 units, or a rate, must be restated before anything reads them. */
    static Optional<Note> notPerUnit(UnreadColumn column, InputTables tables) {
        long count = UnitText.count(UnitText.of(column.header()).per());
        return when(
                column.table().kind() == InputSheet.PRODUCTS
                        && (count > 1 || Rates.isRate(column.header(), ""))
                        && column.matters()
                        && Stream.of(Field.MIN, Field.MAX, Field.DEMAND)
                                .noneMatch(field -> Vocabulary.resembles(field, column.header())),
                () -> count > 1 ? column.note("check.unusedPerHundred", count) : column.note("check.unusedRate"));
    }

    /** A second column for one field is told that it is one. */
    static Optional<Note> byItsWords(UnreadColumn column, InputTables tables) {
        InputTable table = column.table();
        boolean second = table.columns().stream()
                .anyMatch(each ->
                        each.field() != null && Vocabulary.fit(each.field(), column.header()) != Vocabulary.Fit.NONE);
        return UsualMeanings.remedy(
                        table.kind(), column.header(), tables.periods().isPresent())
                .filter(remedy -> column.matters() && !second)
                .map(remedy -> column.note("check.unused", remedy));
    }

    private static Optional<Note> when(boolean fits, Supplier<Note> note) {
        return fits ? Optional.of(note.get()) : Optional.empty();
    }
}

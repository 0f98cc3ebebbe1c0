package mixplan.workbook.read.internal.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.workbook.InputSheet;

/** Tells a column that a feature reads from one of the user's own under the same name, such as a Yield of 24 buns. */
public final class RecentColumns {

    private RecentColumns() {}

    /** The recent column that a header of a sheet fits by its name alone. */
    public static Optional<ColumnSpec> named(InputSheet sheet, String header) {
        return TableFields.of(sheet).optional().stream()
                .flatMap(field -> Features.column(field).stream())
                .filter(spec ->
                        spec.is(ColumnSpec.Trait.RECENT) && Vocabulary.fit(spec.field(), header) != Vocabulary.Fit.NONE)
                .findFirst();
    }

    /**
     * A stray word or error among the figures is a fault at its cell, and no reason to drop the column.
     *
     * @param cells the texts of those that are filled
     */
    public static boolean isBeyondDoubt(Field field, String header, List<String> cells) {
        if (field == Field.SCRAP) {
            // A Waste of 0.5 may be in kilograms.
            return Vocabulary.fit(field, header) == Vocabulary.Fit.WEAK
                    ? Vocabulary.isInPercent(header) || cells.stream().anyMatch(text -> text.contains("%"))
                    : isBeyondDoubt(Field.LOSS, header, cells);
        }
        return !Features.is(field, ColumnSpec.Trait.RECENT)
                || isBeyondDoubt(Features.column(field).orElseThrow(), header, cells);
    }

    private static boolean isBeyondDoubt(ColumnSpec spec, String header, List<String> cells) {
        List<String> filled = cells.stream()
                .filter(text -> !NumberText.isDash(text)
                        && !Vocabulary.Word.NO_LIMIT.is(text)
                        && !Vocabulary.Word.NONE.is(text))
                .toList();
        List<Double> numbers = filled.stream()
                .map(NumberText::parse)
                .filter(Objects::nonNull)
                .map(NumberText::value)
                .toList();
        if (spec.kind() == ColumnSpec.Kind.MAKE_OR_BUY) {
            return filled.stream().allMatch(text -> Vocabulary.Word.MAKE.is(text) || Vocabulary.Word.BUY.is(text));
        }
        if (spec.kind() == ColumnSpec.Kind.COUNT) {
            return 2 * numbers.size() >= filled.size()
                    && (spec.field() != Field.COUNT || numbers.stream().allMatch(number -> number % 1 == 0));
        }
        String unit = Vocabulary.unit(header);
        boolean shares = spec.kind() == ColumnSpec.Kind.SHARE;
        boolean fitting = 2 * numbers.size() >= filled.size()
                && (unit.chars()
                                .noneMatch(
                                        c -> Character.isLetter(c) || Character.getType(c) == Character.CURRENCY_SYMBOL)
                        || (shares
                                ? Vocabulary.Word.SHARE.isIn(unit)
                                : Vocabulary.Word.PERIODS.isIn(unit)
                                        || Span.in(unit) != null
                                        || UnitText.isHours(unit)));
        return shares
                ? Vocabulary.isInPercent(header)
                        || filled.stream().anyMatch(text -> text.contains("%"))
                        || (fitting && areFractions(numbers, spec.blank()))
                : fitting;
    }

    /** Nothing but 0 and 1 is a flag or a count, unless it changes nothing. */
    private static boolean areFractions(List<Double> numbers, double blank) {
        return numbers.stream().allMatch(number -> number <= 1)
                && (numbers.stream().anyMatch(number -> number % 1 != 0)
                        || numbers.stream().allMatch(number -> number == blank));
    }
}

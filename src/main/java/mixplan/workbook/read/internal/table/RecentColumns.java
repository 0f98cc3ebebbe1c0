package mixplan.workbook.read.internal.table;

import java.util.List;
import java.util.Objects;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;

/** Tells a column that a feature reads from one of the user's own under the same name, such as a Yield of 24 buns. */
public final class RecentColumns {

    private RecentColumns() {}

    /** @param cells the texts of those that are filled */
    public static boolean isBeyondDoubt(Field field, String header, List<String> cells) {
        List<String> filled = cells.stream()
                .filter(text -> !NumberText.isDash(text)
                        && !Vocabulary.Word.NO_LIMIT.is(text)
                        && !Vocabulary.Word.NONE.is(text))
                .toList();
        String unit = Vocabulary.unit(header);
        boolean plain =
                unit.chars().noneMatch(c -> Character.isLetter(c) || Character.getType(c) == Character.CURRENCY_SYMBOL);
        if (Features.holds(field, ColumnSpec.Kind.SHARE)) {
            return header.contains("%")
                    || filled.stream().anyMatch(text -> text.contains("%"))
                    || (plain && allUpTo(filled, 1));
        }
        return (plain || Vocabulary.Word.PERIODS.isIn(unit)) && allUpTo(filled, Double.POSITIVE_INFINITY);
    }

    /** A stray word or error among the figures is a fault at its cell, and no reason to drop the column. */
    private static boolean allUpTo(List<String> cells, double most) {
        List<NumberText> numbers =
                cells.stream().map(NumberText::parse).filter(Objects::nonNull).toList();
        return 2 * numbers.size() >= cells.size() && numbers.stream().allMatch(number -> number.value() <= most);
    }
}

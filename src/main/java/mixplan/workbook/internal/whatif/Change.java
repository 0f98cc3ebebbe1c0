package mixplan.workbook.internal.whatif;

import java.util.List;
import mixplan.problem.Field;
import mixplan.text.Language;
import mixplan.workbook.InputSheet;
import org.jspecify.annotations.Nullable;

/**
 * One figure to change, in the user's words.
 *
 * @param name of an order line: its order, {@code #} and its number in the book from 1, or {@code +} and any number for a new one
 * @param column as the user's sheet has it, or by our name for it
 * @param period null for a figure that holds in every period
 * @param value a {@link Double}, text as it was typed, a truth value, or null for a blank
 */
public record Change(
        InputSheet sheet,
        String name,
        String column,
        @Nullable String period,
        @Nullable Object value) {
    /** The tables that can be changed. */
    public static final List<InputSheet> SHEETS =
            List.of(InputSheet.RESOURCES, InputSheet.PRODUCTS, InputSheet.CRITERIA, InputSheet.ORDERS);

    public static Change ofTarget(String criterion, @Nullable Double level) {
        return new Change(InputSheet.CRITERIA, criterion, Field.TARGET.title().in(Language.EN), null, level);
    }
}

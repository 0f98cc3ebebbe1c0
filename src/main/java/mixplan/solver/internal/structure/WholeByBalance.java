package mixplan.solver.internal.structure;

import java.util.Arrays;
import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Model;
import mixplan.solver.Row;

/** Finds the continuous columns that rounding may take as whole, as it may the stock of a product in whole units. */
final class WholeByBalance {
    private WholeByBalance() {}

    /** The model's whole columns, and those that stand in no equality but of whole figures, beside a whole column. */
    static boolean[] columns(Model model) {
        List<Row> balances =
                model.rows().stream().filter(row -> row.lower() == row.upper()).toList();
        boolean[] whole = model.whole().clone();
        for (Row row : balances) {
            for (int j : row.columns()) {
                whole[j] |= Math.ceil(model.lower()[j]) <= model.upper()[j];
            }
        }
        List<Row> open = balances;
        for (int before = -1; before != open.size(); ) {
            before = open.size();
            open = open.stream().filter(row -> staysWhole(model, row, whole)).toList();
        }
        return whole;
    }

    /** Where it does not, its continuous columns are taken as such again. */
    private static boolean staysWhole(Model model, Row row, boolean[] whole) {
        boolean stays = isWhole(row, 1)
                && Arrays.stream(row.columns()).allMatch(j -> whole[j])
                && Arrays.stream(row.columns()).anyMatch(j -> model.whole()[j]);
        for (int e = 0; e < row.size() && !stays; e++) {
            whole[row.columns()[e]] = model.whole()[row.columns()[e]];
        }
        return stays;
    }

    /** Whether an equality's figures and its side are all multiples of the unit. */
    static boolean isWhole(Row row, double unit) {
        return isWhole(row.lower() / unit) && Arrays.stream(row.values()).allMatch(value -> isWhole(value / unit));
    }

    private static boolean isWhole(double count) {
        return Math.abs(count - Math.rint(count)) <= Noise.WHOLE_COUNT;
    }
}

package mixplan.solver.internal.structure;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.solver.Model;
import mixplan.solver.Row;

/** Tells a product mix, with many products on few resources, from other models. */
public final class Shape {
    /** Up to this many rows, any simplex is done in milliseconds. */
    private static final int FEW_ROWS = 120;

    /** With this many columns a row, nearly all sit at a bound. */
    private static final int WIDE = 8;

    /** A mix has at least this many columns a row, and this many entries a column. */
    private static final double MIX = 1.5;

    private static final double SPARSE = 3.5;

    /** With this share of equalities, the rows are mostly balances. */
    private static final double BALANCES = 0.25;

    /** With fewer whole quantities than this, or than this share of the columns, branching soon does better than rounding. */
    private static final int MANY_QUANTITIES = 100;

    private static final double QUANTITY_SHARE = 0.15;

    /** Up to this many whole columns, a tree is usually through before annealing has warmed up. */
    private static final int FEW_WHOLE = 30;

    private static final int MANY_STEPS = 100;
    /** With fewer lots than this, branch and cut is mostly through before annealing would be. */
    private static final int MANY_LOTS = 100;

    /** Engines hold a row to about a millionth of its largest figure, so a figure this much smaller is lost on them. */
    private static final double MOST_SPREAD = 1e7;

    /**
     * Up to this many rows, a dense matrix is factored quickly. Beyond it a simplex takes seconds over a mix's basis, its
     * ranging longer still, and iterating on normal equations is quicker than factoring them.
     */
    public static final int DENSE_ROWS = 700;

    private Shape() {}

    /** Whether the objective or a row has, on free columns, figures too far apart for an engine's own tolerances. */
    public static boolean isBadlyScaled(Model model) {
        return Stream.concat(Stream.of(Row.of("objective", model.objective(), 0, 0)), model.rows().stream())
                .anyMatch(row -> spread(model, row) > MOST_SPREAD);
    }

    private static double spread(Model model, Row row) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int e = 0; e < row.size(); e++) {
            int j = row.columns()[e];
            if (model.lower()[j] < model.upper()[j] && row.values()[e] != 0) {
                least = Math.min(least, Math.abs(row.values()[e]));
                most = Math.max(most, Math.abs(row.values()[e]));
            }
        }
        return most / least;
    }

    /**
     * Whether there are many rows, and they are balances or have few columns each. Switches do not count. A mix of whole
     * quantities is not tall: it is rounded from a guess, where a simplex would have a dense basis to factor.
     */
    public static boolean isTall(Model model) {
        if (model.height() <= FEW_ROWS) {
            return false;
        }
        int rows = model.height();
        int columns = model.width();
        for (Switch each : Switch.in(model)) {
            rows -= each.leastRow() < 0 ? 1 : 2;
            columns--;
        }
        long equalities =
                model.rows().stream().filter(row -> row.lower() == row.upper()).count();
        boolean mix = hasManyQuantities(model) && columns > MIX * rows && model.nonZeros() > SPARSE * model.width();
        return rows > FEW_ROWS && (equalities > BALANCES * rows || (columns < WIDE * rows && !mix));
    }

    /** Whether many columns are whole quantities, and not yes or no. */
    public static boolean hasManyQuantities(Model model) {
        return IntStream.range(0, model.width())
                        .filter(j -> model.whole()[j] && model.upper()[j] - model.lower()[j] > 1)
                        .count()
                >= Math.max(MANY_QUANTITIES, QUANTITY_SHARE * model.width());
    }

    /** Whether most whole columns are quantities with so many steps that one step hardly matters. */
    public static boolean hasLargeQuantities(Model model) {
        return IntStream.range(0, model.width())
                        .filter(j -> model.whole()[j] && model.upper()[j] > model.lower()[j])
                        .map(j -> model.upper()[j] - model.lower()[j] >= MANY_STEPS ? 1 : -1)
                        .sum()
                > 0;
    }

    /** Whether there are many whole columns, and many for each row that they can break. */
    public static boolean isWide(Model model) {
        Model free = Restriction.of(model, model.lower(), model.upper()).part();
        return IntStream.range(0, free.width()).filter(j -> free.whole()[j]).count()
                >= Math.max(MANY_QUANTITIES, WIDE * free.height());
    }

    public static boolean hasFewWhole(Model model) {
        return IntStream.range(0, model.width())
                        .filter(j -> model.whole()[j] && model.upper()[j] > model.lower()[j])
                        .count()
                <= FEW_WHOLE;
    }

    /** Whether it is a plan over periods with many lots that are whole or have a yes-or-no column. */
    public static boolean hasManyLots(Model model) {
        Horizon horizon = model.horizon();
        return horizon != null
                && horizon.lots()
                                .filter(lot ->
                                        lot.isDiscrete() && model.lower()[lot.column()] < model.upper()[lot.column()])
                                .count()
                        >= MANY_LOTS;
    }

    /** Whether it has many lots, and some of them a set-up or a least size, so that rounding a relaxation gives a poor plan. */
    public static boolean isLotSizing(Model model) {
        return hasManyLots(model) && model.binaries().length > 0;
    }
}

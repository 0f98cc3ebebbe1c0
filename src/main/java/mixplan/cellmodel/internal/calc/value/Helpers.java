package mixplan.cellmodel.internal.calc.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import mixplan.problem.Linear;
import mixplan.problem.internal.Derivation;
import org.jspecify.annotations.Nullable;

/** The further variables that formulas need, numbered after the cells. Each follows from those before it. */
public final class Helpers {
    private static final int MOST = 100_000;

    private final Workload work;
    private final int cells;
    private final IntFunction<Nature> ofCells;
    private final List<Helper> all = new ArrayList<>();
    private final Map<Derivation, Integer> known = new HashMap<>();
    private boolean assumed;

    /** @param cell the first whose formula needs it */
    public record Helper(Place cell, Derivation derivation, Nature nature) {}

    Helpers(Workload work, int cells, IntFunction<Nature> ofCells) {
        this.work = work;
        this.cells = cells;
        this.ofCells = ofCells;
    }

    public List<Helper> all() {
        return all;
    }

    /** Whether a term may rest on the variables' natures, and so be untrue of a plan that goes against them. */
    public boolean assumeNatures() {
        return assumed;
    }

    boolean isCell(int variable) {
        return variable < cells;
    }

    /** Null for a variable cell. */
    @Nullable
    Derivation derivation(int variable) {
        return isCell(variable) ? null : all.get(variable - cells).derivation();
    }

    /** The number of the variable that follows so, which is added unless it is there. */
    int add(IntFunction<Derivation> derivation, Nature nature) {
        return known.computeIfAbsent(derivation.apply(0), unnumbered -> {
            if (all.size() >= MOST) {
                throw work.here().refusal("cells.tooManyHelpers", MOST);
            }
            all.add(new Helper(work.here(), derivation.apply(cells + all.size()), nature));
            return cells + all.size() - 1;
        });
    }

    boolean isBinary(int variable) {
        return nature(variable).isBinary();
    }

    Nature nature(int variable) {
        assumed = true;
        return isCell(variable)
                ? ofCells.apply(variable)
                : all.get(variable - cells).nature();
    }

    /** By interval arithmetic. */
    Nature nature(Linear term) {
        double lowest = term.constant();
        double highest = term.constant();
        boolean whole = lowest == Math.rint(lowest);
        for (int e = 0; e < term.perUnit().size(); e++) {
            work.step();
            Nature part = nature(term.perUnit().index(e));
            double amount = term.perUnit().value(e);
            lowest += amount * (amount > 0 ? part.lowest() : part.highest());
            highest += amount * (amount > 0 ? part.highest() : part.lowest());
            whole &= part.whole() && amount == Math.rint(amount);
        }
        return new Nature(whole, lowest, highest);
    }
}

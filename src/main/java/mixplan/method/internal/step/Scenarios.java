package mixplan.method.internal.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Combination;
import mixplan.method.Scenario;
import mixplan.problem.Problem;

/** Step 4: picks the compromise, the mandatory and the optimistic scenario from the best plans and combinations. */
final class Scenarios {
    private final Problem problem;
    private final BestPlans best;
    private final List<Combination> combinations;
    private final List<Combination> all = new ArrayList<>();

    Scenarios(Problem problem, BestPlans best, List<Combination> combinations) {
        this.problem = problem;
        this.best = best;
        this.combinations = combinations;
        IntStream.range(0, best.plans().size()).mapToObj(best::alone).forEach(all::add);
        all.addAll(combinations);
    }

    /** The three, as yet without improved plans. */
    List<Scenario> pick() {
        return List.of(
                scenario(Scenario.Kind.COMPROMISE, compromise()),
                scenario(Scenario.Kind.MANDATORY, mandatory()),
                scenario(Scenario.Kind.OPTIMISTIC, optimistic()));
    }

    private Scenario scenario(Scenario.Kind kind, Combination source) {
        return new Scenario(kind, problem, best.yardsticks(), source, agreeing(source), null);
    }

    private List<List<Integer>> agreeing(Combination source) {
        return all.stream()
                .filter(other -> other.plan().plan().sameAs(source.plan().plan()))
                .map(Combination::criteria)
                .toList();
    }

    private Combination compromise() {
        return all.get(all.size() - 1);
    }

    /** The plan that recurs most. Ties: the compromise, else the least worst deviation. */
    private Combination mandatory() {
        Combination chosen = compromise();
        int most = agreeing(chosen).size();
        boolean compromiseIsChosen = true;
        for (Combination other : all) {
            int count = agreeing(other).size();
            if (count > most
                    || (count == most
                            && !compromiseIsChosen
                            && other.plan().worstDeviation() < chosen.plan().worstDeviation() - Noise.SIMPLEX)) {
                chosen = other;
                most = count;
                compromiseIsChosen = false;
            }
        }
        return chosen;
    }

    /** The least e. Ties: more criteria, then sheet order. */
    Combination optimistic() {
        double least = combinations.stream().mapToDouble(Combination::e).min().orElse(0);
        return combinations.stream()
                .filter(other -> other.e() <= least + Noise.SIMPLEX)
                .min(Comparator.comparingInt(other -> -other.criteria().size()))
                .orElseGet(this::compromise);
    }
}

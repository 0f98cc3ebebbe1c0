package mixplan.report;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.report.internal.TightLimits;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/**
 * Finds sales that a plan drops because it would take one more lot, whose rest would be left at the end and count for nothing.
 */
final class LastLots {
    /** A recipe is followed no further once it has come to so many products. */
    private static final int MOST_PARTS = 200;

    private final Problem problem;
    private final Program program;
    private final Ledger ledger;
    private final Plan plan;
    private final int last;

    /** By product: what one unit takes of each component. */
    private final Map<Integer, Map<Integer, Double>> recipes = new HashMap<>();

    LastLots(Problem problem, Ledger ledger, Plan plan) {
        this.problem = problem;
        this.ledger = ledger;
        this.plan = plan;
        program = problem.program();
        last = ledger.periods().size() - 1;
        program.balances()
                .forEach(balance -> balance.terms().stream()
                        .filter(term -> term.role() == Role.MADE && term.perUnit() < 0)
                        .forEach(term -> recipes.computeIfAbsent(term.item(), key -> new HashMap<>())
                                .merge(balance.product(), -term.perUnit(), Double::sum)));
    }

    /** One for each product whose lot is the cause. */
    List<Note> notes() {
        if (program.variables().stream().noneMatch(variable -> lot(variable) > 0)) {
            return List.of();
        }
        BitSet scarce = new BitSet();
        new TightLimits(program, plan)
                .usedUp().stream()
                        .filter(limit -> limit.origin().period().isWhole()
                                || limit.origin().period().index() == last)
                        .map(limit -> limit.term().perUnit())
                        .forEach(amounts -> IntStream.range(0, amounts.size())
                                .forEach(e -> scarce.set(program.variable(amounts.index(e))
                                        .origin()
                                        .item()
                                        .index())));
        Map<Integer, Note> notes = new LinkedHashMap<>();
        for (int j = 0; j < problem.products().size(); j++) {
            Map<Integer, Double> needs = unmet(j, 0) > 0 ? explode(j) : Map.of();
            if (!needs.isEmpty() && needs.keySet().stream().noneMatch(scarce::get)) {
                blame(j, needs, notes);
            }
        }
        return List.copyOf(notes.values());
    }

    private void blame(int product, Map<Integer, Double> needs, Map<Integer, Note> notes) {
        int lead = needs.keySet().stream()
                .filter(j -> ledger.has(Role.SOLD, j))
                .mapToInt(j -> ledger.balance(j).arrival().leadTime())
                .sum();
        double unmet = unmet(product, Math.min(lead, last));
        int sales = ledger.sales(product, last);
        for (Criterion criterion : problem.criteria()) {
            IntToDoubleFunction gain = variable -> Gains.of(criterion, variable);
            double margin = (ledger.has(Role.SOLD, product) ? gain.applyAsDouble(sales) : 0)
                    + needs.entrySet().stream()
                            .mapToDouble(need ->
                                    need.getValue() * gain.applyAsDouble(ledger.index(Role.MADE, need.getKey(), last)))
                            .sum();
            needs.forEach((part, amount) -> {
                int stock = ledger.index(Role.STOCK, part, last);
                int made = stock < 0
                        ? -1
                        : ledger.index(
                                Role.MADE,
                                part,
                                Math.max(
                                        0, last - ledger.balance(part).arrival().leadTime()));
                if (unmet <= 0 || margin <= 0 || made < 0 || gain.applyAsDouble(stock) > 0) {
                    return;
                }
                Variable making = program.variable(made);
                double rest = making.roundedUp(unmet * amount) - unmet * amount;
                boolean runsOut = plan.quantity(stock) - program.variable(stock).min() < amount;
                if (lot(making) > 0
                        && lot(making) <= making.max()
                        && runsOut
                        && -gain.applyAsDouble(made) * rest >= margin * unmet) {
                    Product sold = problem.products().get(product);
                    notes.putIfAbsent(
                            part,
                            making.origin()
                                    .note(
                                            making.minLot() > 0 ? Field.MIN_LOT : Field.MULTIPLE,
                                            Text.of(
                                                    "check.lastLot",
                                                    making.origin().item().name(),
                                                    sold.name(),
                                                    Wording.amount(unmet, sold.unit()))));
                }
            });
        }
    }

    private static double lot(Variable variable) {
        return variable.origin().role() == Role.MADE
                ? Math.max(variable.minLot(), variable.step() == 1 ? 0 : variable.step())
                : 0;
    }

    /** The demand that is left unmet from a period on. */
    private double unmet(int product, int from) {
        return IntStream.rangeClosed(from, last)
                .map(t -> ledger.sales(product, t))
                .mapToDouble(sold -> program.variable(sold).max() - plan.quantity(sold))
                .filter(lack -> Double.isFinite(lack) && lack > Noise.ROUGH)
                .sum();
    }

    /** What one unit of a product takes at any depth, itself included. */
    private Map<Integer, Double> explode(int product) {
        Map<Integer, Double> needs = new LinkedHashMap<>();
        Deque<Map.Entry<Integer, Double>> waiting = new ArrayDeque<>(List.of(Map.entry(product, 1.0)));
        for (int seen = 0; seen < MOST_PARTS && !waiting.isEmpty(); seen++) {
            Map.Entry<Integer, Double> need = waiting.pop();
            needs.merge(need.getKey(), need.getValue(), Double::sum);
            recipes.getOrDefault(need.getKey(), Map.of())
                    .forEach((part, each) -> waiting.add(Map.entry(part, need.getValue() * each)));
        }
        return needs;
    }
}

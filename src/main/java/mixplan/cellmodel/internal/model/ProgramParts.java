package mixplan.cellmodel.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.cellmodel.internal.calc.value.Helpers;
import mixplan.cellmodel.internal.calc.value.Nature;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Relation;
import mixplan.problem.Resource;
import mixplan.problem.Rule;
import mixplan.problem.Settings;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;

/** Gathers a model's rows, and joins them with its variables into a problem. */
final class ProgramParts {
    /** A cell's formula is the user's own, and no result restates it. */
    static final Formula IN_CELLS = new Formula.Sum(List.of());

    private final List<Resource> resources = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Limit> balances = new ArrayList<>();
    private final Map<String, Expression> named = new HashMap<>();

    int rows() {
        return resources.size() + rules.size();
    }

    /** A sum of uses that is held to a figure reads best as a resource; all else is a rule. */
    void add(Comparison limit, Expression difference, int cells) {
        Expression namesake = named.putIfAbsent(limit.name(), difference);
        if (difference.equals(namesake)) {
            return;
        }
        // A long right side is cut short in a name, so two constraints may share one.
        String name = namesake == null ? limit.name() : limit.name() + " #" + limit.source();
        Linear left = limit.left().numerator();
        Sparse use = left.perUnit();
        boolean fixed = !limit.right().isRatio() && limit.right().numerator().isConstant();
        double level = limit.right().numerator().constant();
        boolean resource = fixed
                && level > 0
                && limit.relation() == Relation.AT_MOST
                && !difference.isRatio()
                && left.constant() == 0
                && use.size() > 0
                && IntStream.range(0, use.size()).allMatch(e -> use.value(e) > 0 && use.index(e) < cells);
        if (resource) {
            resources.add(new Resource(
                    name,
                    "",
                    use,
                    Double.NEGATIVE_INFINITY,
                    level,
                    0,
                    limit.place().source()));
        } else {
            rules.add(new Rule(
                    name,
                    IN_CELLS,
                    limit.relation(),
                    fixed ? new Formula.Constant(level) : IN_CELLS,
                    difference.numerator(),
                    difference.denominator(),
                    limit.place().source()));
        }
    }

    Problem problem(VariableCells cells, List<Helpers.Helper> helpers, List<Criterion> criteria, Settings settings) {
        variables.addAll(cells.variables());
        List<Product> products = variables.stream()
                .map(cell -> new Product(
                        cell.origin().name(),
                        "",
                        cell.min(),
                        cell.max(),
                        cell.whole(),
                        0,
                        cell.origin().item().source()))
                .toList();
        List<Derivation> derivations = new ArrayList<>();
        for (Helpers.Helper helper : helpers) {
            derivations.add(helper.derivation());
            variables.add(variable(helper));
        }
        cells.domains().stream()
                .filter(domain -> domain.kind() == Domain.Kind.DIFFERENT)
                .forEach(this::allDifferent);
        List<Limit> limits = new ArrayList<>(
                Program.of(List.of(), resources, rules, List.of()).limits());
        limits.addAll(balances);
        return new Problem(products, resources, rules, criteria, settings, new Program(variables, limits, derivations));
    }

    /** A bound that is worked out is widened, so that neither rounding nor a price ever falls on it. */
    private static Variable variable(Helpers.Helper helper) {
        Nature nature = helper.nature();
        boolean exact = !(helper.derivation() instanceof Derivation.Equal);
        return new Variable(
                new Origin(
                        Role.HELPER,
                        new Origin.Item(
                                0, helper.cell().address(), "", helper.cell().source()),
                        Period.WHOLE),
                helper.derivation() instanceof Derivation.Jump,
                exact && nature.lowest() == 0 ? 0 : Math.floor(nature.lowest()) - 1,
                exact && nature.isBinary() ? 1 : Math.ceil(nature.highest()) + 1,
                List.of());
    }

    /** An assignment of the values 1 to n to the cells. */
    private void allDifferent(Domain domain) {
        int n = domain.variables().size();
        int first = variables.size();
        for (int i = 0; i < n; i++) {
            int cell = domain.variables().get(i);
            Origin.Item item = variables.get(cell).origin().item();
            Sparse.Builder oneValue = new Sparse.Builder();
            Sparse.Builder oneCell = new Sparse.Builder();
            Sparse.Builder value = new Sparse.Builder().add(cell, -1);
            for (int v = 0; v < n; v++) {
                variables.add(new Variable(new Origin(Role.HELPER, item, Period.WHOLE), true, 0, 1, List.of()));
                oneValue.add(first + i * n + v, 1);
                oneCell.add(first + v * n + i, 1);
                value.add(first + i * n + v, v + 1);
            }
            Origin origin = new Origin(Role.BALANCE, item, Period.WHOLE);
            balances.add(Limit.balance(origin, new Linear(oneValue.build(), Sparse.EMPTY, -1), Bound.Sense.EXACTLY));
            balances.add(Limit.balance(origin, new Linear(oneCell.build(), Sparse.EMPTY, -1), Bound.Sense.EXACTLY));
            balances.add(Limit.balance(origin, Linear.perUnit(value.build()), Bound.Sense.EXACTLY));
        }
    }
}

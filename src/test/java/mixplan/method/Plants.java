package mixplan.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Goal;
import mixplan.problem.Linear;
import mixplan.problem.Preference;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Relation;
import mixplan.problem.Resource;
import mixplan.problem.Rule;
import mixplan.problem.Settings;
import mixplan.problem.Source;
import mixplan.problem.Sparse;
import mixplan.text.Language;

/** Builds problems in code, with each part on the row that a workbook would give it. */
final class Plants {
    static final double NONE = Double.POSITIVE_INFINITY;

    private static final Formula UNUSED = new Formula.Constant(0);
    private static final Map<Field, String> COLUMNS = Map.of(
            Field.PRODUCT,
            "A",
            Field.MIN,
            "B",
            Field.MAX,
            "C",
            Field.MIN_LOT,
            "D",
            Field.AVAILABLE,
            "E",
            Field.AT_LEAST,
            "F",
            Field.CONDITION,
            "G",
            Field.FORMULA,
            "H",
            Field.TARGET,
            "I");

    private final List<Product> products = new ArrayList<>();
    private final List<Resource> resources = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Criterion> criteria = new ArrayList<>();

    static Linear total(double... amounts) {
        return Linear.perUnit(Sparse.of(amounts));
    }

    static Settings exact(Settings.Solver solver, int curvePoints) {
        return new Settings(
                Settings.Method.PAPER, Settings.DeviationBase.BEST, 600, 0, solver, curvePoints, Language.EN);
    }

    Plants product(double min, double max, boolean whole, double lot) {
        products.add(new Product(
                "P" + (products.size() + 1),
                "",
                min,
                max,
                whole,
                lot,
                new Source("Products", products.size() + 2, COLUMNS)));
        return this;
    }

    Plants whole(double min, double max) {
        return product(min, max, true, 0);
    }

    Plants continuous(double min, double max) {
        return product(min, max, false, 0);
    }

    Plants resource(double atLeast, double available, double... use) {
        return resource(atLeast, available, 0, Sparse.of(use));
    }

    Plants resource(double atLeast, double available, double couldAdd, Sparse use) {
        resources.add(new Resource(
                "R" + (resources.size() + 1),
                "",
                use,
                atLeast,
                available,
                couldAdd,
                new Source("Resources", resources.size() + 2, COLUMNS)));
        return this;
    }

    Plants rule(Linear difference, Relation relation) {
        return rule(difference, relation, null);
    }

    Plants rule(Linear difference, Relation relation, Linear denominator) {
        rules.add(new Rule(
                "Rule " + (rules.size() + 1),
                UNUSED,
                relation,
                UNUSED,
                difference,
                denominator,
                new Source("Rules", rules.size() + 2, COLUMNS)));
        return this;
    }

    Plants criterion(Goal goal, Linear numerator) {
        return criterion(goal, numerator, null, Preference.NONE);
    }

    Plants ratio(Goal goal, Linear numerator, Linear denominator) {
        return criterion(goal, numerator, denominator, Preference.NONE);
    }

    Plants criterion(Goal goal, Linear numerator, Linear denominator, Preference preference) {
        criteria.add(new Criterion(
                "C" + (criteria.size() + 1),
                goal,
                UNUSED,
                new Expression(numerator, denominator),
                "",
                preference,
                new Source("Criteria", criteria.size() + 2, COLUMNS)));
        return this;
    }

    Problem with(Settings settings) {
        return new Problem(products, resources, rules, criteria, settings);
    }

    Problem exact() {
        return with(exact(Settings.Solver.LP_SOLVE, 0));
    }
}

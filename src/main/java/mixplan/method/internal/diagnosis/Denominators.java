package mixplan.method.internal.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mixplan.method.internal.effort.Policy;
import mixplan.method.internal.effort.Round;
import mixplan.method.internal.model.Aim;
import mixplan.method.internal.model.Denominator;
import mixplan.method.internal.model.Formulation;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;
import mixplan.solver.Affine;
import mixplan.solver.Model;
import mixplan.solver.Solution;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import mixplan.solver.Term;
import mixplan.solver.Tolerance;
import mixplan.text.Language;
import mixplan.text.Text;

/** Checks that no feasible plan makes a denominator negative, and finds out how small each can be. */
public final class Denominators {
    private final Problem problem;
    private final Formulation formulation;
    private final Solver solver;
    private final Policy policy;

    private Denominators(Problem problem, Formulation formulation, Solver solver, Policy policy) {
        this.problem = problem;
        this.formulation = formulation;
        this.solver = solver;
        this.policy = policy;
    }

    /** By criterion, for the ratios. */
    public static Map<Integer, Denominator> check(
            Problem problem, Formulation formulation, Solver solver, Policy policy) throws NoResult {
        Denominators checker = new Denominators(problem, formulation, solver, policy);
        for (Limit limit : problem.program().limits()) {
            checker.checkRule(limit);
        }
        Map<Linear, Denominator> known = new HashMap<>();
        Map<Integer, Denominator> byCriterion = new HashMap<>();
        for (int k = 0; k < problem.criteria().size(); k++) {
            Criterion criterion = problem.criteria().get(k);
            Linear term = criterion.expression().denominator();
            if (term != null) {
                Denominator denominator = known.get(term);
                if (denominator == null) {
                    denominator = checker.describe(term, criterion);
                    known.put(term, denominator);
                }
                byCriterion.put(k, denominator);
            }
        }
        return byCriterion;
    }

    private Denominator describe(Linear term, Criterion criterion) throws NoResult {
        Affine affine = formulation.affine(term);
        double step = Denominator.step(affine, formulation.model());
        double plain = affine.least(formulation.model());
        if (plain >= step) {
            return new Denominator(term, affine, plain, false, false);
        }
        double least = least(formulation, term, text -> criterion.source().note(Field.FORMULA, text), criterion.name());
        return new Denominator(term, affine, Double.isFinite(least) ? Math.max(step, least) : step, least < step, true);
    }

    /** The rule's row assumes a positive denominator. Where that is negative, the true rule is the row turned round; and the row as it stands would let in plans that break the rule. */
    private void checkRule(Limit rule) throws NoResult {
        Linear term = rule.denominator();
        if (term == null) {
            return;
        }
        Program turned = problem.program()
                .withLimits(problem.program().limits().stream()
                        .map(other -> term.equals(other.denominator())
                                ? other.with(other.term().times(-1), other.bounds())
                                : other)
                        .toList());
        for (Formulation within :
                List.of(formulation, new Formulation(turned, Aim.of(problem.criteria()), solver, policy.end()))) {
            least(
                    within,
                    term,
                    text -> rule.origin().note(Field.CONDITION, text),
                    rule.origin().name());
        }
    }

    /** A lower bound on the term over feasible plans, which is not negative. */
    private double least(Formulation within, Linear term, Function<Text, Note> place, String name) throws NoResult {
        Affine affine = within.affine(term);
        Model model = within.model();
        double noise = 0.5 * Denominator.step(affine, model);
        if (affine.least(model) >= -noise) {
            return Math.max(0, affine.least(model));
        }
        Tolerance signOnly = new Tolerance(0.5, 0, noise);
        Language language = problem.settings().language();
        Status status = Status.STOPPED;
        for (Round round = Round.QUICK;
                Round.LAST.isAfter(round)
                        && status == Status.STOPPED
                        && !policy.end().passed();
                round = round.next()) {
            Solution lowest = solver.maximise(
                            model,
                            List.of(Term.linear(affine.times(-1))),
                            signOnly,
                            null,
                            null,
                            policy.insisting(model, round))
                    .solution();
            if (lowest.value() > noise) {
                throw new NoResult(
                        NoResult.Reason.INVALID,
                        List.of(place.apply(Text.of("method.negativeDenominator", name))),
                        language);
            }
            if (lowest.bound() <= noise) {
                return -lowest.bound();
            }
            status = lowest.status();
        }
        throw Endings.withoutPlan(status, problem);
    }
}

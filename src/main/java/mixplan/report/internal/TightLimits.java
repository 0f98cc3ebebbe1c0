package mixplan.report.internal;

import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Plan;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;

/** The limits that leave one plan no room. Unlike a sensitivity, this takes whole quantities as they are. */
public record TightLimits(Program program, Plan plan) {

    /** The resources' limits in which no further unit of anything fits. */
    public List<Limit> usedUp() {
        return program.limits(Role.RESOURCE).stream().filter(this::isUsedUp).toList();
    }

    /** The resources' limits that require all that the plan uses. */
    public List<Limit> required() {
        return program.limits(Role.RESOURCE).stream()
                .filter(limit ->
                        limit.lower() > 0 && limit.lower() != limit.upper() && isAt(limit.bare(), limit.lower()))
                .toList();
    }

    public List<Limit> bindingRules() {
        return program.limits(Role.RULE).stream()
                .filter(limit -> isAt(limit, limit.lower()) || isAt(limit, limit.upper()))
                .toList();
    }

    /** The variables of what is made or sold that stand at a cap, or else at a floor, that a cell gives. */
    public List<Integer> atBound(boolean cap) {
        return IntStream.range(0, program.size())
                .filter(j -> {
                    Variable variable = program.variable(j);
                    Role role = variable.origin().role();
                    double room = cap ? variable.max() - plan.quantity(j) : plan.quantity(j) - variable.min();
                    return (role == Role.MADE || role == Role.SOLD || role == Role.CELL)
                            && plan.quantity(j) != 0
                            && variable.bounds().stream().anyMatch(cap ? Bound::isCap : Bound::isFloor)
                            && (cap ? variable.assumedCap().isEmpty() : variable.min() < variable.max())
                            && room
                                    <= Math.max(
                                            Noise.BETWEEN_SOLVES * Math.abs(plan.quantity(j)),
                                            (1 - Noise.BETWEEN_SOLVES) * variable.step());
                })
                .boxed()
                .toList();
    }

    private boolean isAt(Limit limit, double level) {
        return Math.abs(limit.held().at(plan) - level)
                <= Noise.BETWEEN_SOLVES * limit.term().magnitude(plan);
    }

    private boolean isUsedUp(Limit limit) {
        double room = limit.upper() - limit.held().at(plan);
        return Double.isFinite(room)
                && (limit.each().size() == 0 || limit.cap(plan) > 0)
                && (room <= Noise.USED_UP * Math.abs(limit.cap(plan))
                        || isBelowEveryBite(room, limit.term().perUnit()));
    }

    /** Whether something that adds to a term may grow, and the least more of any such thing adds more than the room. */
    private boolean isBelowEveryBite(double room, Sparse amounts) {
        boolean mayGrow = false;
        for (int e = 0; e < amounts.size(); e++) {
            Variable variable = program.variable(amounts.index(e));
            double quantity = plan.quantity(amounts.index(e));
            if (amounts.value(e) > 0 && quantity < variable.max()) {
                double bite = amounts.value(e) * Math.max(variable.step(), quantity > 0 ? 0 : variable.minLot());
                if (room >= (1 - Noise.BETWEEN_SOLVES) * bite) {
                    return false;
                }
                mayGrow = true;
            }
        }
        return mayGrow;
    }
}

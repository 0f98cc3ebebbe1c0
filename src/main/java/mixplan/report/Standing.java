package mixplan.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.method.Sensitivity;
import mixplan.problem.Problem;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/** Why a product stands where it does in a criterion's divisible optimum. */
public enum Standing {
    /** Not made, as each unit would do harm. */
    UNMADE,
    /** Not made, though each unit would help: its set-up, its lot or a test of it outweighs that. */
    SHUT_OUT,
    /** More would help, but its Max forbids it. */
    AT_MAX,
    /** Less would help, but its Min or its lot forbids it. */
    AT_MIN,
    /** Neither more nor less would help. */
    BALANCED;

    public static Standing of(Problem problem, Sensitivity sensitivity, int product) {
        double gain = problem.criteria().get(sensitivity.criterion()).goal().sign()
                * sensitivity.reducedCosts()[product];
        boolean made = sensitivity.quantities()[product] > 0;
        if (gain == 0) {
            return BALANCED;
        }
        if (gain < 0) {
            return made ? AT_MIN : UNMADE;
        }
        return made || problem.program().variable(product).max() <= 0 ? AT_MAX : SHUT_OUT;
    }

    /** The products that stand so, the most telling first: the unmade nearest to paying, else the largest effect. */
    public List<Integer> products(Problem problem, Sensitivity sensitivity) {
        double[] weights = weights(problem, sensitivity);
        return IntStream.range(0, weights.length)
                .filter(j -> !Double.isNaN(weights[j]))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -weights[j]))
                .toList();
    }

    /** By variable: how telling it is among those that stand so, and NaN for the others. */
    public double[] weights(Problem problem, Sensitivity sensitivity) {
        double[] weights = new double[problem.program().size()];
        int sign = problem.criteria().get(sensitivity.criterion()).goal().sign();
        boolean helps = this == AT_MAX || this == SHUT_OUT;
        for (int j = 0; j < weights.length; j++) {
            double gain = sign * sensitivity.reducedCosts()[j];
            boolean stands = (gain > 0) == helps
                    && of(problem, sensitivity, j) == this
                    && isTold(problem.program().variable(j));
            weights[j] = stands ? (this == UNMADE ? gain : Math.abs(gain)) : Double.NaN;
        }
        return weights;
    }

    /** That a product is not made in some one period tells nothing, and neither does a limit that no cell sets. */
    private boolean isTold(Variable variable) {
        return !isAssumed(variable)
                && switch (variable.origin().role()) {
                    case MADE, CELL -> variable.origin().period().isWhole() || isHeld(variable);
                    case SOLD, STOCK -> isHeld(variable);
                    case OVERTIME -> this == AT_MAX && isHeld(variable);
                    default -> false;
                };
    }

    /** Whether a limit that nobody typed holds it so. The advice names those. */
    private boolean isAssumed(Variable variable) {
        return this == AT_MAX && variable.assumedCap().isPresent();
    }

    private boolean isHeld(Variable variable) {
        return (this == AT_MAX || this == AT_MIN)
                && variable.bounds().stream().anyMatch(bound -> bound.isCap() == (this == AT_MAX));
    }

    /** A few words for a table. */
    public Text title() {
        return Text.of("report.standing." + name());
    }
}

package mixplan.cellmodel.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.AsRead;
import mixplan.problem.internal.Derived;
import mixplan.problem.internal.Variable;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.text.Text;
import mixplan.workbook.internal.CellBlock;

/**
 * A Solver model that has been read without a fault.
 *
 * @param areas the addresses of the variable cells, range by range
 * @param start what each variable cell holds in the file
 * @param constraints every cell of every comparison, in Solver's order
 * @param read the ranges that its formulas and tables take in
 */
public record CellModel(
        String sheet,
        Problem problem,
        Purpose purpose,
        List<Place> variables,
        List<String> areas,
        List<Object> start,
        List<Comparison> constraints,
        List<Domain> domains,
        List<Witness> witnesses,
        List<CellBlock> read,
        AsRead asRead) {
    /** What the problem's criteria stand for. */
    public enum Purpose {
        /** Solver's objective, to be made largest or smallest. */
        OPTIMUM,
        /** Solver's objective, to be brought to a value. */
        VALUE,
        /** There is no objective. */
        ANY_PLAN,
        /** The rows of a Criteria sheet. */
        CRITERIA;

        /** Whether one plan can be better than another. */
        public boolean isPursued() {
            return this == OPTIMUM || this == CRITERIA;
        }
    }

    /** The plan that the file holds, with 0 for whatever is no number. */
    public Plan storedPlan() {
        double[] values = new double[problem.program().size()];
        Arrays.setAll(values, j -> j < start.size() && start.get(j) instanceof Double number ? number : 0);
        return Derived.maxima(problem.program(), values);
    }

    /** The same without the specks that Solver leaves on whole numbers and bounds. */
    public Plan tidiedPlan() {
        double[] values = storedPlan().toArray();
        for (int j = 0; j < start.size(); j++) {
            Variable variable = problem.program().variable(j);
            values[j] = Math.max(
                    variable.min(),
                    Math.min(
                            variable.max(),
                            variable.whole()
                                    ? Math.rint(values[j])
                                    : Math.abs(values[j]) < Noise.ZERO_IN_A_CELL ? 0 : values[j]));
        }
        return Derived.maxima(problem.program(), values);
    }

    /** A formula that refers to a goal's cell. */
    public String reference(Criterion goal) {
        Note cell = goal.source().note(Field.VALUE, Field.VALUE.title());
        return "=" + Addresses.on(requireNonNull(cell.sheet())) + cell.cell();
    }

    /** What a plan breaks, each by its name. */
    public List<Object> broken(Plan plan) {
        List<Object> broken = new ArrayList<>();
        constraints.stream().filter(limit -> !limit.holds(plan)).forEach(limit -> broken.add(limit.name()));
        domains.stream()
                .filter(domain -> !domain.holds(plan))
                .forEach(domain -> broken.add(Text.of("cells.domain." + domain.kind(), domain.cells())));
        return broken;
    }
}

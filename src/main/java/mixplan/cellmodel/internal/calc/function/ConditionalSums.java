package mixplan.cellmodel.internal.calc.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Scalars;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** SUMIF and its kin. */
public final class ConditionalSums {

    private ConditionalSums() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        for (String function : List.of("SUM", "AVERAGE")) {
            all.put(function + "IF", call -> select(call, function, summed(call), 0, 1));
        }
        for (String function : List.of("SUM", "AVERAGE", "MAX", "MIN")) {
            all.put(function + "IFS", call -> select(call, function, call.region(0), 1, call.count() / 2));
        }
        all.put("COUNTIF", call -> select(call, "", call.region(0), 0, 1));
        all.put("COUNTIFS", call -> select(call, "", call.region(0), 0, call.count() / 2));
    }

    /** What SUMIF adds up: from its third argument's first cell, in the shape of the range that it tests. */
    public static Region summed(Invocation call) {
        Region tested = call.region(0);
        return call.has(2)
                ? (Region) call.evaluator().taken(call.region(2).part(0, 0, tested.rows(), tested.columns()))
                : tested;
    }

    /** @param function empty to count */
    private static Object select(Invocation call, String function, Region values, int first, int pairs) {
        Region[] tested = new Region[pairs];
        Object[] conditions = new Object[pairs];
        for (int p = 0; p < pairs; p++) {
            tested[p] = call.region(first + 2 * p);
            conditions[p] = call.operand(first + 2 * p + 1);
            if (!tested[p].hasShapeOf(values)) {
                return ErrorEval.VALUE_INVALID;
            }
        }
        int extent = function.isEmpty()
                ? Stream.of(tested).mapToInt(Region::extent).max().orElse(0)
                : values.extent();
        return call.lift(
                x -> {
                    List<Condition> tests = IntStream.range(0, pairs)
                            .mapToObj(p -> Condition.of(call, x.apply(p)))
                            .toList();
                    List<Object> chosen = new ArrayList<>();
                    Algebra.Total count = call.algebra().total();
                    for (int r = 0; r <= extent && r < values.rows(); r++) {
                        for (int c = 0; c < values.columns(); c++) {
                            Object passes = passes(call, tests, tested, r, c);
                            if (passes.equals(false)) {
                                continue;
                            }
                            if (function.isEmpty()) {
                                count.add(
                                        r < extent ? 1 : values.rows() - extent,
                                        call.choices().count(passes));
                            } else {
                                Object value = values.get(r, c);
                                chosen.add(call.choices()
                                        .map(
                                                passes,
                                                holds -> holds.equals(true)
                                                        ? (Scalars.isBlank(value) ? "" : value)
                                                        : ""));
                            }
                        }
                    }
                    return function.isEmpty() ? count.value() : Aggregates.reduce(call, function, chosen);
                },
                conditions);
    }

    /** A truth value, or a choice among such. */
    private static Object passes(Invocation call, List<Condition> tests, Region[] tested, int row, int column) {
        Object all = true;
        for (int p = 0; p < tested.length && !all.equals(false); p++) {
            Object next = call.choices().map(tested[p].get(row, column), tests.get(p)::test);
            all = all.equals(true) ? next : call.choices().map(all, holds -> holds.equals(true) ? next : false);
        }
        return all;
    }
}

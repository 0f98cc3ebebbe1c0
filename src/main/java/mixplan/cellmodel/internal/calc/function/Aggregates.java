package mixplan.cellmodel.internal.calc.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mixplan.cellmodel.internal.calc.cell.FormulaCell;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Choice;
import mixplan.cellmodel.internal.calc.value.ErrorResult;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Workload;
import mixplan.spreadsheet.internal.grid.Grid;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** The functions that bring many values down to one, and the product of matrices. */
final class Aggregates {
    /** By the numbers that SUBTOTAL has for them; empty for those that are not linear. */
    private static final List<String> SUBTOTALS =
            List.of("", "AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "", "", "SUM");

    /** From so many cells on, the sum of a range is kept for one that goes on from it. */
    private static final int LONG_RANGE = 32;

    private Aggregates() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        SUBTOTALS.stream()
                .filter(name -> !name.isEmpty())
                .forEach(name -> all.put(name, call -> reduce(call, name, values(call, 0))));
        all.put("SUM", Aggregates::sum);
        all.put("COUNTBLANK", Aggregates::blanks);
        all.put("SUBTOTAL", Aggregates::subtotal);
        all.put("SUMPRODUCT", Aggregates::sumProduct);
        all.put("MMULT", Aggregates::matrixProduct);
        all.put("NPV", Aggregates::presentValue);
        all.put("AND", call -> truths(call, true));
        all.put("OR", call -> truths(call, false));
    }

    /** The values that are not blank. Those typed as arguments count as numbers where they can. */
    static List<Object> values(Invocation call, int first) {
        List<Object> values = new ArrayList<>();
        for (int i = first; i < call.count(); i++) {
            if (!call.has(i) && call.name().equals("PRODUCT")) {
                throw call.unsupported();
            }
            take(call, call.any(i), values);
        }
        return values;
    }

    private static void take(Invocation call, Object argument, List<Object> values) {
        if (argument instanceof Region.Several several) {
            several.regions().forEach(region -> collect(call, region, values));
        } else if (argument instanceof Matrix matrix) {
            collect(call, matrix, values);
        } else if (argument instanceof String && Set.of("AND", "OR").contains(call.name())) {
            throw call.unsupported();
        } else {
            values.add(ErrorResult.caught(() ->
                    call.name().equals("COUNTA") ? argument : call.choices().map(argument, call::numeric)));
        }
    }

    private static Object sum(Invocation call) {
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < call.count(); i++) {
            Object argument = call.any(i);
            take(
                    call,
                    argument instanceof Region region && region.area().size() >= LONG_RANGE
                            ? running(call, region)
                            : argument,
                    values);
        }
        return reduce(call, "SUM", values);
    }

    /**
     * Adds to the sum of a shorter range where that is known, so that a column of {@code SUM(A$1:A9)} takes n steps.
     */
    private static Object running(Invocation call, Region region) {
        Map<Object, Object> sums = call.evaluator().remembered();
        Object sum = sums.get(region);
        if (sum == null) {
            Region start =
                    region.shorter().filter(sums::containsKey).findFirst().orElse(null);
            List<Object> values = new ArrayList<>();
            Optional.ofNullable(start).map(sums::get).ifPresent(values::add);
            collect(call, start == null ? region : region.beyond(start), values);
            sum = reduce(call, "SUM", values);
            sum = start == null ? sum : call.algebra().carried(sum);
            sums.put(region, sum);
        }
        return sum;
    }

    private static Object blanks(Invocation call) {
        Region region = call.region(0);
        List<Object> values = new ArrayList<>();
        collect(call, region, values);
        return call.algebra().plus((double) region.area().size(), -1, count(call, values, value -> !value.equals("")));
    }

    private static Object count(Invocation call, List<Object> values, Predicate<Object> counted) {
        Algebra.Total total = call.algebra().total();
        values.forEach(value -> total.add(1, call.choices().map(value, each -> counted.test(each) ? 1.0 : 0.0)));
        return total.value();
    }

    /** What is no number counts as 0. */
    private static Object amount(Invocation call, Object value) {
        return Scalars.sound(call.choices().map(value, each -> Scalars.isNumeric(Scalars.sound(each)) ? each : 0.0));
    }

    static void collect(Invocation call, Matrix matrix, List<Object> values) {
        int rows = matrix instanceof Region ? matrix.extent() : matrix.rows();
        for (int r = 0; r < rows; r++) {
            for (int c = 0; c < matrix.columns(); c++) {
                Object value = matrix.get(r, c);
                if (!Scalars.isBlank(value)) {
                    values.add(value);
                }
            }
            if (values.size() > Workload.FIGURES / 2) {
                call.work().hold(Workload.FIGURES);
            }
        }
    }

    static Object reduce(Invocation call, String function, List<Object> values) {
        Algebra algebra = call.algebra();
        if (function.startsWith("COUNT")) {
            return count(call, values, value -> function.equals("COUNTA") || Scalars.isNumeric(value));
        }
        if (function.equals("SUM") || function.equals("AVERAGE")) {
            Algebra.Total total = algebra.total();
            values.forEach(value -> total.add(1, amount(call, value)));
            return function.equals("SUM")
                    ? total.value()
                    : algebra.over(total.value(), count(call, values, Scalars::isNumeric));
        }
        if (function.equals("MAX") && values.stream().anyMatch(Choice.class::isInstance)) {
            // Among values that are never negative, one that a test leaves out may as well be 0.
            List<Object> amounts = values.stream()
                    .map(value -> call.linear(Scalars.numeric(amount(call, value))))
                    .toList();
            if (amounts.stream().allMatch(amount -> algebra.nature(amount).lowest() >= 0)) {
                return algebra.extreme(1, amounts);
            }
        }
        values.removeIf(value -> !Scalars.isNumeric(Scalars.sound(value)));
        return function.equals("PRODUCT")
                ? values.stream().reduce(algebra::times).orElse(0.0)
                : algebra.extreme(function.equals("MAX") ? 1 : -1, values);
    }

    /** Whether all hold, or else whether any does: that is, whether none or some go the other way. */
    private static Object truths(Invocation call, boolean all) {
        List<Object> truths = values(call, 0).stream()
                .filter(value -> !(value instanceof String))
                .map(value -> Scalars.sound(call.condition(value)))
                .toList();
        if (truths.isEmpty() || truths.contains(!all)) {
            return truths.isEmpty() ? ErrorEval.VALUE_INVALID : !all;
        }
        return call.choices()
                .bySign(count(call, truths, truth -> !Scalars.sound(truth).equals(all)), !all, all, all);
    }

    /** Leaves out other subtotals, and the hidden rows that its number, or a filter, tells it to. */
    private static Object subtotal(Invocation call) {
        int code = call.whole(Matrix.of(call.operand(0)).get(0, 0));
        if (code < 1
                || code % 100 >= SUBTOTALS.size()
                || SUBTOTALS.get(code % 100).isEmpty()) {
            throw call.unsupported();
        }
        List<Object> values = new ArrayList<>();
        for (int i = 1; i < call.count(); i++) {
            Region region = call.region(i);
            Grid grid = region.sheet().grid();
            collect(
                    call,
                    Matrix.of(region.extent(), region.columns(), (r, c) -> {
                        int row = region.area().top() + r;
                        FormulaCell cell =
                                region.sheet().formula(row, region.area().left() + c);
                        boolean hidden = grid.hiddenRows().get(row) && (code > 100 || grid.isFiltered());
                        return hidden || (cell != null && cell.formula().text().contains("SUBTOTAL("))
                                ? Scalars.BLANK
                                : region.get(r, c);
                    }),
                    values);
        }
        return reduce(call, SUBTOTALS.get(code % 100), values);
    }

    private static Object sumProduct(Invocation call) {
        Matrix[] factors =
                IntStream.range(0, call.count()).mapToObj(call::matrix).toArray(Matrix[]::new);
        int extent = 0;
        for (Matrix factor : factors) {
            if (!factor.hasShapeOf(factors[0])) {
                return ErrorEval.VALUE_INVALID;
            }
            extent = Math.max(extent, factor.extent());
        }
        Algebra.Total total = call.algebra().total();
        for (int r = 0; r <= extent && r < factors[0].rows(); r++) {
            for (int c = 0; c < factors[0].columns(); c++) {
                addProduct(call, total, r < extent ? 1 : factors[0].rows() - extent, factors, r, c);
            }
        }
        return total.value();
    }

    /** Whatever is no number counts as 0, and a factor of 0 excuses a product of variables. */
    private static void addProduct(
            Invocation call, Algebra.Total total, double times, Matrix[] factors, int row, int column) {
        double fixed = times;
        List<Object> varying = new ArrayList<>(1);
        for (Matrix factor : factors) {
            Object value = amount(call, factor.get(row, column));
            if (Scalars.varies(value)) {
                varying.add(value);
            } else {
                fixed *= (Double) value;
            }
        }
        if (fixed != 0) {
            total.add(fixed, varying.stream().reduce(call.algebra()::times).orElse(1.0));
        }
    }

    private static Object matrixProduct(Invocation call) {
        Matrix left = call.matrix(0).settled(call.work());
        Matrix right = call.matrix(1).settled(call.work());
        if (left.columns() != right.rows()) {
            return ErrorEval.VALUE_INVALID;
        }
        return Matrix.of(
                left.rows(),
                right.columns(),
                (row, column) -> ErrorResult.caught(() -> {
                    Algebra.Total total = call.algebra().total();
                    for (int k = 0; k < left.columns(); k++) {
                        call.work().step();
                        Object a = Scalars.sound(left.get(row, k));
                        Object b = Scalars.sound(right.get(k, column));
                        if (!Scalars.isNumeric(a) || !Scalars.isNumeric(b)) {
                            return ErrorEval.VALUE_INVALID;
                        }
                        if (a instanceof Double factor) {
                            total.add(factor, b);
                        } else if (b instanceof Double factor) {
                            total.add(factor, a);
                        } else {
                            total.add(1, call.algebra().times(a, b));
                        }
                    }
                    return total.value();
                }));
    }

    private static Object presentValue(Invocation call) {
        return call.lift(
                x -> {
                    double growth = 1 + call.number(x.apply(0));
                    if (growth == 0) {
                        return ErrorEval.DIV_ZERO;
                    }
                    double discount = 1;
                    Algebra.Total total = call.algebra().total();
                    for (Object value : values(call, 1)) {
                        if (Scalars.isNumeric(Scalars.sound(value))) {
                            discount /= growth;
                            total.add(discount, value);
                        }
                    }
                    return total.value();
                },
                call.operand(0));
    }

    /** The numbers among some values, none of which may depend on the variables. */
    static double[] fixedNumbers(Invocation call, List<Object> values) {
        return values.stream()
                .map(value -> call.fixed(Scalars.sound(value)))
                .filter(Double.class::isInstance)
                .mapToDouble(Double.class::cast)
                .toArray();
    }
}

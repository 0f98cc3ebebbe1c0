package mixplan.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.text.Language;
import mixplan.workbook.InputSheet;

/**
 * A random tiny workbook that uses every column and term of one period, and all its plans, worked out from what those
 * mean and with none of the product's code. Products A, B and C; A may have two routes, and C may go into A and B and be left over.
 */
final class TinyTables {
    private static final int NONE = -1;
    private static final String[] NAMES = {"A", "B", "C"};

    private final Random random;
    private final Language language;
    private final int[] max = new int[3];
    private final int[] lot = new int[3];
    private final int[] multiple = new int[3];
    private final int[] demand = new int[3];
    private final int[] orders = new int[3];
    private final int[] price = new int[3];
    private final boolean[] fine = new boolean[3];
    private final int[] available = new int[2];
    private final int[] overtime = new int[2];
    private final int[] rate = new int[2];
    private final String[] sign = new String[2];
    private final List<Use> usage = new ArrayList<>();
    private final List<Term> criteria = new ArrayList<>();
    private final List<String> goals = new ArrayList<>();
    private final List<String> conditions = new ArrayList<>();
    private final List<Predicate<State>> rules = new ArrayList<>();
    private final boolean routes;
    private final boolean components;
    private final int rent;

    /** Resource 2 is the component C; route 0 is every route. */
    private record Use(int product, int resource, int amount, int per, int setup, int route) {}

    private record Term(String text, ToDoubleFunction<State> value) {}

    /** A plan; {@code second} is the part of A that takes its second route. */
    record State(double[] made, double second, double[] sold, double[] use, double[] overtime, double left) {}

    TinyTables(int seed) {
        random = new Random(31L * seed + 7);
        language = random.nextBoolean() ? Language.EN : Language.RU;
        routes = random.nextInt(3) == 0;
        components = random.nextInt(3) == 0;
        rent = 1 + random.nextInt(6);
        for (int j = 0; j < 3; j++) {
            max[j] = j == 2 && components ? 8 : 3 + random.nextInt(4);
            lot[j] = sometimes(5, 2, 3);
            multiple[j] = sometimes(4, 2, 3);
            orders[j] = sometimes(5, 0, 2);
            demand[j] = sometimes(2, 2, 6);
            price[j] = random.nextInt(9) - 1;
            fine[j] = j == 1 || random.nextBoolean();
        }
        for (int i = 0; i < 2; i++) {
            sign[i] = List.of("", "", "", "<=", "<=", "<=", ">=", "=").get(random.nextInt(8));
            available[i] =
                    sign[i].startsWith("<") || sign[i].isEmpty() ? 6 + random.nextInt(14) : 2 + random.nextInt(6);
            overtime[i] = sign[i].equals(">=") ? NONE : sometimes(2, 1, 6);
            rate[i] = 1 + random.nextInt(3);
            for (int j = 0; j < 3; j++) {
                int per = 1 + random.nextInt(2);
                usage.add(new Use(j, i, 1 + random.nextInt(3), per, sometimes(4, 1, 3), routes && j == 0 ? i + 1 : 0));
            }
        }
        if (routes) {
            usage.add(new Use(0, 0, 1, 2, NONE, 0));
        }
        if (components) {
            usage.add(new Use(0, 2, 1, 1, sometimes(4, 1, 1), routes ? random.nextInt(3) : 0));
            usage.add(new Use(1, 2, 1 + random.nextInt(2), 1, NONE, 0));
        }
        for (int k = 1 + random.nextInt(3); k > 0; k--) {
            criteria.add(random.nextInt(5) == 0 ? ratio() : sum(2));
            goals.add(random.nextInt(3) == 0 ? "min" : "max");
        }
        for (int r = random.nextInt(3); r > 0; r--) {
            addRule();
        }
    }

    private int sometimes(int oneIn, int from, int to) {
        return random.nextInt(oneIn) == 0 ? from + random.nextInt(to - from + 1) : NONE;
    }

    private void addRule() {
        Term term = sum(1);
        int low = random.nextInt(6) - 2;
        int high = low + 3 + random.nextInt(20);
        int kind = random.nextInt(3);
        conditions.add(
                kind == 0 ? term.text + " >= " + low : (kind == 1 ? low + " <= " : "") + term.text + " <= " + high);
        rules.add(state -> (kind == 2 || term.value.applyAsDouble(state) >= low)
                && (kind == 0 || term.value.applyAsDouble(state) <= high));
    }

    private Term ratio() {
        Term above = sum(1);
        String below = call("overtime", "сверхурочно", "Rate") + " + Kiln + Rent";
        return new Term(
                "(" + above.text + ") / (" + below + ")",
                state -> above.value.applyAsDouble(state) / (dot(rate, state.overtime) + state.use[0] + rent));
    }

    private Term sum(int depth) {
        Term first = term(depth);
        Term second = term(depth);
        int factor = random.nextInt(5) - 2;
        return factor == 0
                ? first
                : new Term(
                        first.text + (factor > 0 ? " + " : " - ") + Math.abs(factor) + " * " + second.text,
                        state -> first.value.applyAsDouble(state) + factor * second.value.applyAsDouble(state));
    }

    private Term term(int depth) {
        if (depth == 0 || random.nextInt(3) > 0) {
            List<Term> leaves = leaves();
            return leaves.get(random.nextInt(leaves.size()));
        }
        Term a = sum(depth - 1);
        Term b = term(depth - 1);
        int number = random.nextInt(8);
        return switch (random.nextInt(4)) {
            case 0 ->
                new Term(
                        call("max", "макс", "0", a.text + " - " + number),
                        state -> Math.max(0, a.value.applyAsDouble(state) - number));
            case 1 ->
                new Term(
                        call("min", "мин", a.text, b.text),
                        state -> Math.min(a.value.applyAsDouble(state), b.value.applyAsDouble(state)));
            case 2 ->
                new Term(
                        call("max", "макс", a.text, b.text, "Rent"),
                        state -> Math.max(rent, Math.max(a.value.applyAsDouble(state), b.value.applyAsDouble(state))));
            default ->
                new Term(
                        call("abs", "abs", a.text + " - " + b.text),
                        state -> Math.abs(a.value.applyAsDouble(state) - b.value.applyAsDouble(state)));
        };
    }

    private List<Term> leaves() {
        int[] group = IntStream.range(0, 3).map(j -> fine[j] ? 1 : 0).toArray();
        int[] groupPrice = IntStream.range(0, 3).map(j -> group[j] * price[j]).toArray();
        int[] ones = {1, 1, 1};
        int j = random.nextInt(3);
        return List.of(
                new Term(NAMES[j], state -> state.made[j]),
                new Term("Kiln", state -> state.use[0]),
                new Term(call("total", "сумма", "Price"), state -> dot(price, state.made)),
                new Term(call("sales", "продажи", "Price"), state -> dot(price, state.sold)),
                new Term(call("sales", "продажи", NAMES[j]), state -> state.sold[j]),
                new Term(call("total", "сумма", "1"), state -> dot(ones, state.made)),
                new Term(call("total", "сумма", "Fine"), state -> dot(group, state.made)),
                new Term(call("total", "сумма", "Price", "Fine"), state -> dot(groupPrice, state.made)),
                new Term(call("setups", "наладки", "Price", "Fine"), state -> dot(groupPrice, signs(state.made))),
                new Term(call("setups", "наладки", "1"), state -> dot(ones, signs(state.made))),
                new Term(call("setups", "наладки", NAMES[j]), state -> Math.signum(state.made[j])),
                new Term(call("total", "сумма", "Rate"), state -> dot(rate, state.use)),
                new Term(call("overtime", "сверхурочно", "Rate"), state -> dot(rate, state.overtime)),
                new Term(call("overtime", "сверхурочно", "Press"), state -> state.overtime[1]),
                new Term(call("closing", "остаток", "Price"), state -> price[2] * state.left),
                new Term(
                        call("total", "сумма", "Rate", "A"),
                        state -> dot(rate, state(new double[] {state.made[0], 0, 0}, state.second, 0).use)),
                new Term(call("sum", "сумм", "A", "C", "Rent"), state -> state.made[0] + state.made[2] + rent));
    }

    private String call(String english, String russian, String... arguments) {
        return language == Language.EN
                ? english + "(" + String.join(", ", arguments) + ")"
                : russian + "(" + String.join("; ", arguments) + ")";
    }

    private static double[] signs(double[] values) {
        return Arrays.stream(values).map(Math::signum).toArray();
    }

    private static double dot(int[] amounts, double[] values) {
        return IntStream.range(0, amounts.length)
                .mapToDouble(i -> amounts[i] * values[i])
                .sum();
    }

    /** The workbook, as {@code Solved.ofTables} takes it. */
    String text(String solver) {
        List<String> lines = new ArrayList<>();
        table(
                lines,
                InputSheet.PRODUCTS,
                Field.PRODUCT,
                Field.MAX,
                Field.MIN_LOT,
                Field.MULTIPLE,
                Field.DEMAND,
                Field.ORDERS,
                "Price",
                "Kind");
        IntStream.range(0, 3)
                .forEach(j -> lines.add(row(
                        NAMES[j],
                        max[j],
                        lot[j],
                        multiple[j],
                        demand[j],
                        orders[j],
                        "" + price[j],
                        fine[j] ? "Fine" : "Plain")));
        table(lines, InputSheet.RESOURCES, Field.RESOURCE, Field.SIGN, Field.AVAILABLE, Field.OVERTIME, "Rate");
        IntStream.range(0, 2)
                .forEach(i -> lines.add(row(
                        i == 0 ? "Kiln" : "Press",
                        sign[i],
                        available[i],
                        overtime[i] == 6 ? "no limit" : overtime[i],
                        rate[i])));
        table(
                lines,
                InputSheet.USAGE,
                Field.PRODUCT,
                Field.RESOURCE,
                Field.AMOUNT,
                Field.PER,
                Field.SETUP,
                Field.ROUTE);
        usage.forEach(use -> lines.add(row(
                NAMES[use.product],
                List.of("Kiln", "Press", "C").get(use.resource),
                use.amount,
                use.per,
                use.setup,
                use.route == 0 ? "" : "r" + use.route)));
        table(lines, InputSheet.CRITERIA, Field.CRITERION, Field.GOAL, Field.FORMULA, Field.PRIORITY, Field.CONCESSION);
        IntStream.range(0, criteria.size())
                .forEach(k -> lines.add(row("K" + k, goals.get(k), criteria.get(k).text, criteria.size() - k, "0.25")));
        table(lines, InputSheet.RULES, Field.CONDITION);
        lines.addAll(conditions);
        table(lines, InputSheet.SETTINGS, Field.SETTING, Field.VALUE);
        lines.addAll(List.of("Gap|0", "Curve points|3", "Solver|" + solver, "Rent|" + rent));
        return String.join("\n", lines.subList(1, lines.size()));
    }

    private void table(List<String> lines, InputSheet sheet, Object... headers) {
        lines.addAll(List.of("", sheet.title().in(language), row(headers)));
    }

    private String row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell instanceof Field field
                        ? field.title().in(language)
                        : cell.equals(NONE) ? "" : cell.toString())
                .collect(Collectors.joining("|"));
    }

    /** @param mostLeft of C */
    List<State> plans(double mostLeft) {
        List<State> plans = new ArrayList<>();
        for (int a = 0; a <= max[0]; a++) {
            for (int second = 0; second <= (routes ? a : 0); second++) {
                for (int bc = 0; bc < (max[1] + 1) * (max[2] + 1); bc++) {
                    for (int left = 0; left <= (components ? Math.min(mostLeft, max[2]) : 0); left++) {
                        plans.add(state(
                                new double[] {a, bc % (max[1] + 1), Math.floorDiv(bc, max[1] + 1)}, second, left));
                    }
                }
            }
        }
        plans.removeIf(state -> !(IntStream.range(0, 3).allMatch(j -> keepsProduct(state, j))
                && IntStream.range(0, 2).allMatch(i -> keepsResource(state, i))
                && rules.stream().allMatch(rule -> rule.test(state))));
        return plans;
    }

    private State state(double[] made, double second, double left) {
        double[] use = new double[3];
        for (Use row : usage) {
            double quantity = row.route == 0 ? made[row.product] : row.route == 2 ? second : made[0] - second;
            use[row.resource] += quantity * row.amount / row.per + (quantity > 0 ? Math.max(0, row.setup) : 0);
        }
        double[] extra = IntStream.range(0, 2)
                .mapToDouble(i -> overtime[i] == NONE ? 0 : Math.max(0, use[i] - available[i]))
                .toArray();
        return new State(made, second, new double[] {made[0], made[1], made[2] - use[2] - left}, use, extra, left);
    }

    private boolean keepsProduct(State state, int j) {
        double made = state.made[j];
        double most = demand[j] != NONE
                ? demand[j]
                : components && orders[j] != NONE ? orders[j] : components && j == 2 ? 0 : Double.MAX_VALUE;
        return (made == 0 || made >= lot[j])
                && made % multiple[j] == 0
                && state.sold[j] >= Math.max(0, orders[j])
                && state.sold[j] <= most;
    }

    private boolean keepsResource(State state, int i) {
        double most = overtime[i] == 6 ? Double.MAX_VALUE : available[i] + Math.max(0, overtime[i]);
        return (sign[i].equals(">=") || state.use[i] <= most)
                && (!List.of(">=", "=").contains(sign[i]) || state.use[i] >= available[i]);
    }

    double[] values(State state) {
        return criteria.stream()
                .mapToDouble(criterion -> criterion.value.applyAsDouble(state))
                .toArray();
    }
}

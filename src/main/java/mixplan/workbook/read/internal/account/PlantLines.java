package mixplan.workbook.read.internal.account;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.plant.internal.Ranges;
import mixplan.plant.internal.Use;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Product;
import mixplan.problem.Resource;
import mixplan.problem.internal.AsRead;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Setting;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.check.Understanding;
import mixplan.workbook.read.internal.table.Notes;

/** The limits of the first resources and products, and the components, routes and periods. */
final class PlantLines {
    private static final int PRODUCTS = 12;

    private final Understanding read;
    private final Program program;
    private final List<Product> products;
    private final BitSet components;

    PlantLines(Understanding read) {
        this.read = read;
        program = read.problem().program();
        products = read.plant().products();
        components = read.components();
    }

    List<AsRead.Line> resources() {
        Map<Integer, List<Limit>> limits = program.limits(Role.RESOURCE).stream()
                .filter(limit -> !limit.isOnHand() && limit.origin().item().index() < Account.LINES)
                .collect(Collectors.groupingBy(limit -> limit.origin().item().index()));
        return Account.first(
                indices(read.problem().resources().size()),
                Account.LINES,
                i -> resource(read.problem().resources().get(i), requireNonNull(limits.get(i))));
    }

    private AsRead.Line resource(Resource resource, List<Limit> limits) {
        int index = limits.get(0).origin().item().index();
        List<Text> bounds = bounds(limits.stream().map(Limit::bounds).toList(), resource.unit());
        List<Text> features = Features.ALL.stream()
                .flatMap(feature -> feature.describeResource(read.plant(), index).stream())
                .toList();
        List<Text> clauses = new ArrayList<>(features);
        if (!bounds.isEmpty() || features.isEmpty()) {
            clauses.add(0, bounds.isEmpty() ? Text.of("asread.use.free") : Text.of("asread.use.limited", bounds));
        }
        double[] overtime = limits.stream()
                .mapToDouble(limit -> limit.overtime() < 0
                        ? 0
                        : program.variable(limit.overtime()).max())
                .toArray();
        if (DoubleStream.of(overtime).anyMatch(most -> most > 0)
                && !read.figures().has(read.resources(), index, Field.OVERTIME_EACH)) {
            clauses.add(
                    DoubleStream.of(overtime).allMatch(Double::isInfinite)
                            ? Text.of("asread.anyOvertime")
                            : Text.of("asread.overtime", level(DoubleStream.of(overtime), resource.unit())));
        }
        if (resource.couldAdd() > 0) {
            DoubleStream added = limits.get(0).upper() < Double.POSITIVE_INFINITY
                    ? limits.stream().mapToDouble(Limit::couldAdd)
                    : DoubleStream.of(resource.couldAdd());
            clauses.add(Text.of("asread.couldAdd", level(added, resource.unit())));
        }
        if (limits.stream().anyMatch(limit -> limit.term().perSetup().size() > 0)) {
            clauses.add(Text.of("asread.withSetups"));
        }
        if (limits.stream().allMatch(limit -> limit.term().isConstant())) {
            clauses.add(Text.of("asread.nobodyUses"));
        }
        return new AsRead.Line(
                Account.place(resource.source(), Field.RESOURCE),
                Names.brief(resource.name()),
                Account.joined(clauses));
    }

    List<AsRead.Line> products() {
        Map<Integer, List<Variable>> variables = variables(j -> j < PRODUCTS);
        return Account.first(indices(products.size()), PRODUCTS, j -> product(j, requireNonNull(variables.get(j))));
    }

    private AsRead.Line product(int j, List<Variable> variables) {
        Product product = products.get(j);
        List<Text> made = bounds(of(variables, Role.MADE), product.unit());
        made.add(0, Text.of(product.whole() ? "asread.whole" : "asread.divisible"));
        List<Text> clauses =
                new ArrayList<>(List.of(Text.of(program.bought().get(j) ? "asread.bought" : "asread.made", made)));
        if (!of(variables, Role.SOLD).isEmpty()) {
            clauses.add(sales(j, variables));
        }
        List<Text> stock = bounds(of(variables, Role.STOCK), product.unit());
        if (!stock.isEmpty()) {
            clauses.add(Text.of(read.hasPeriods() ? "asread.stock" : "asread.left", stock));
        }
        Features.ALL.forEach(feature -> feature.describe(read.plant(), j).ifPresent(clauses::add));
        return new AsRead.Line(
                Account.place(product.source(), Field.PRODUCT), Names.brief(product.name()), Account.joined(clauses));
    }

    private Text sales(int j, List<Variable> variables) {
        if (program.cycle().booked()) {
            return Text.of(
                    read.figures().has(read.products(), j, Field.DEMAND)
                            ? "asread.sold.forecast"
                            : "asread.sold.orders");
        }
        if (variables.stream().noneMatch(variable -> variable.origin().role() == Role.SOLD && variable.max() > 0)) {
            return Text.of(
                    components.get(j) && !read.figures().has(read.products(), j, Field.DEMAND)
                            ? "asread.sold.notComponent"
                            : "asread.sold.none");
        }
        List<Text> bounds = bounds(of(variables, Role.SOLD), products.get(j).unit());
        return bounds.isEmpty() ? Text.of("asread.sold.any") : Text.of("asread.sold.some", bounds);
    }

    List<AsRead.Line> components() {
        BitSet shown = new BitSet();
        components.stream().limit(Account.LINES).forEach(shown::set);
        Map<Integer, List<Variable>> variables = shown.isEmpty() ? Map.of() : variables(shown::get);
        Map<Integer, List<Use>> uses = read.plant().usage().stream()
                .filter(line -> line.component() >= 0 && shown.get(line.component()))
                .collect(Collectors.groupingBy(Use::component));
        return Account.first(
                components.stream().boxed().toList(),
                Account.LINES,
                j -> new AsRead.Line(
                        Account.place(products.get(j).source(), Field.PRODUCT),
                        Names.brief(products.get(j).name()),
                        Account.joined(List.of(
                                Text.of(
                                        "asread.component",
                                        read.listed(requireNonNull(uses.get(j)).stream()
                                                .mapToInt(Use::product)
                                                .distinct())),
                                sales(j, requireNonNull(variables.get(j)))))));
    }

    List<AsRead.Line> routes() {
        Map<Integer, Set<String>> routes = new TreeMap<>();
        read.plant().usage().stream()
                .filter(line -> !line.route().isEmpty())
                .forEach(line -> routes.computeIfAbsent(line.product(), j -> new LinkedHashSet<>())
                        .add(Names.brief(line.route())));
        routes.values().removeIf(names -> names.size() < 2);
        return Account.first(
                List.copyOf(routes.entrySet()),
                PRODUCTS,
                product -> new AsRead.Line(
                        TableLines.place(read.usage(), read.usage().column(Field.ROUTE)),
                        Names.brief(products.get(product.getKey()).name()),
                        Text.of("asread.routes", Notes.listed(withLeadTimes(product.getKey(), product.getValue())))));
    }

    /** The routes' names, each with its lead time where they differ in it. */
    private List<String> withLeadTimes(int product, Set<String> routes) {
        List<String> names = new ArrayList<>(routes);
        List<Balance.Way> ways = program.balances().stream()
                .filter(balance -> balance.product() == product)
                .flatMap(balance -> balance.arrival().routes().stream())
                .toList();
        IntStream.range(0, Math.min(ways.size(), names.size()))
                .forEach(r -> names.set(
                        r,
                        names.get(r) + " (" + read.usage().title(read.usage().column(Field.LEAD_TIME)) + ": "
                                + ways.get(r).leadTime() + ")"));
        return names;
    }

    /** @param byPeriod with a name and a figure in the first two columns */
    List<AsRead.Line> periods(Table byPeriod) {
        List<Period> periods = read.figures().periods();
        List<String> names =
                periods.stream().map(period -> Names.brief(period.name())).toList();
        Map<String, List<String>> figures = new LinkedHashMap<>();
        byPeriod.rows()
                .forEach(row -> figures.computeIfAbsent(Cells.text(row[1]), figure -> new ArrayList<>())
                        .add(Names.brief(Cells.text(row[0]))));
        List<AsRead.Line> lines = new ArrayList<>(List.of(new AsRead.Line(
                byPeriod.name(),
                InputSheet.PERIODS.title(),
                Text.of("asread.periods", periods.size(), Notes.listed(names, 24)))));
        read.tables()
                .length()
                .ifPresent(length -> lines.add(new AsRead.Line(
                        "",
                        Setting.PERIOD_LENGTH.title(),
                        Text.of(
                                read.tables().periods().orElseThrow().gathers()
                                        ? "asread.length.stated"
                                        : "asread.length",
                                length.title()))));
        lines.addAll(Account.first(
                List.copyOf(figures.entrySet()),
                Account.LINES,
                figure -> new AsRead.Line(
                        "", Names.brief(figure.getKey()), Text.of("asread.varies", Notes.listed(figure.getValue())))));
        return lines;
    }

    /** What comes before the criteria. */
    List<AsRead.Line> aims() {
        return program.aims().stream()
                .map(aim -> new AsRead.Line(
                        "",
                        aim.title(),
                        aim.isFrozen()
                                ? Text.of("asread.aim.frozen", program.cycle().frozen())
                                : Text.of("asread.aim.late")))
                .toList();
    }

    private Map<Integer, List<Variable>> variables(IntPredicate shown) {
        return program.variables().stream()
                .filter(variable -> !variable.origin().role().isOfResources()
                        && variable.origin().role() != Role.HELPER
                        && shown.test(variable.origin().item().index()))
                .collect(Collectors.groupingBy(
                        variable -> variable.origin().item().index()));
    }

    private static List<List<Bound>> of(List<Variable> variables, Role role) {
        return variables.stream()
                .filter(variable -> variable.origin().role() == role)
                .map(Variable::bounds)
                .toList();
    }

    /** A clause for each cell that restricts, over its levels in the periods that have one. */
    private List<Text> bounds(List<List<Bound>> byPeriod, String unit) {
        Map<List<Object>, List<Bound>> kinds = byPeriod.stream()
                .flatMap(List::stream)
                .filter(bound -> bound.field() != Field.AVAILABLE_EACH)
                .collect(Collectors.groupingBy(
                        bound -> Arrays.<Object>asList(bound.field(), bound.sense(), Objects.toString(bound.assumed())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Text> clauses = new ArrayList<>();
        for (List<Bound> bounds : kinds.values()) {
            Bound first = bounds.get(0);
            if (first.assumed() != null) {
                clauses.add(Text.of("asread.assumed." + first.assumed()));
                continue;
            }
            Text clause = Text.of(
                    "asread.bound." + first.sense(),
                    level(bounds.stream().mapToDouble(Bound::level), unit),
                    first.field().title());
            clauses.add(
                    !read.hasPeriods() || first.field() == Field.CLOSING_STOCK
                            ? clause
                            : Text.of(bounds.size() == byPeriod.size() ? "asread.inEach" : "asread.inSome", clause));
        }
        return clauses;
    }

    private static Text level(DoubleStream levels, String unit) {
        Object figure = Ranges.of(levels.summaryStatistics());
        return unit.isEmpty()
                ? Text.of("asread.verbatim", figure)
                : Text.of("asread.amount", figure, Names.brief(unit));
    }

    private static List<Integer> indices(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}

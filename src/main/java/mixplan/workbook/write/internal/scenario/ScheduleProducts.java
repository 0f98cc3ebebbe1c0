package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.OrderLine;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.InputSheet;

/** The products of a master schedule: their rows, with their limits and checks. */
final class ScheduleProducts {
    private static final InputSheet SHEET = InputSheet.PRODUCTS;
    private static final Set<Role> CHECKED =
            Set.of(Role.MADE, Role.ROUTE, Role.SOLD, Role.WASTE, Role.STOCK, Role.LATE);

    private final ScheduleGrid schedule;
    private final SheetCursor grid;
    private final SheetPlan shown;
    private final Ledger ledger;
    private final InputCells cells;
    private final ProductLines lines;
    private final LiveSums sums;
    private final Map<Integer, Double> overdue;

    /** The figures that are the same in all periods, in columns after the check. */
    private final List<ColumnSpec> sides;

    ScheduleProducts(
            ScheduleGrid schedule,
            SheetPlan shown,
            Ledger ledger,
            InputCells cells,
            ProductLines lines,
            LiveSums sums) {
        this.schedule = schedule;
        this.grid = schedule.cursor();
        this.shown = shown;
        this.ledger = ledger;
        this.cells = cells;
        this.lines = lines;
        this.sums = sums;
        overdue = ledger.cycle().orders().stream()
                .filter(line -> line.due().overdue())
                .collect(Collectors.toMap(OrderLine::product, OrderLine::quantity, Double::sum));
        sides = Features.columns()
                .filter(column -> column.restricts(Role.MADE)
                        || column.restricts(Role.STOCK)
                        || column.field() == Field.OPENING_STOCK
                        || column.field() == Field.SAFETY_STOCK)
                .filter(column -> cells.has(SHEET, column.field()))
                .toList();
    }

    void write() {
        grid.heading(grid.say("schedule.products"));
        schedule.header(Field.PRODUCT, true);
        sides.forEach(column -> grid.text(grid.say(column.field().title()), Look.FIGURE_HEADER));
        grid.endRow();
        for (int j = 0; j < shown.problem().products().size(); j++) {
            BalanceRows figures = new BalanceRows(shown.plan().plan(), ledger, cells, lines, sums, j);
            for (int at = lines.first(j); at < lines.first(j + 1); at++) {
                row(at, figures);
            }
        }
    }

    private void row(int at, BalanceRows figures) {
        ProductLines.Line line = lines.get(at);
        Product product = shown.problem().products().get(line.product());
        schedule.start(product.name(), label(at), product.unit(), at == lines.first(line.product()));
        Field limit = line.limit();
        if (limit != null) {
            schedule.figures(
                    schedule.all(
                            t -> limit == Field.DEMAND ? demand(line.product(), t) : limit(line.product(), limit, t)),
                    limit == Field.DEMAND || limit == Field.ORDERS,
                    Look.QUIET_FIGURE);
            schedule.check(List.of());
        } else {
            boolean cap = line.role() == Role.AGE;
            schedule.figures(
                    schedule.all(t -> figures.figure(line, t)),
                    !cap && !line.role().isLevel(),
                    cap || line.role() == Role.DUE || line.role() == Role.PREVIOUS ? Look.QUIET_FIGURE : Look.FIGURE);
            schedule.check(checks(at, figures.turnover()));
            sides(line);
        }
        grid.endRow();
    }

    private String label(int at) {
        ProductLines.Line line = lines.get(at);
        if (line.limit() != null) {
            return line.limit() == Field.DEMAND && ledger.has(Role.DUE, line.product())
                    ? grid.say("cycle.demandRow")
                    : grid.say(line.limit().title());
        }
        if (line.role() == Role.AGE) {
            return grid.say("schedule.fresh", ledger.balance(line.product()).life());
        }
        boolean made = line.role() == Role.MADE;
        String label = grid.say(
                made && ledger.isBought(line.product()) ? "schedule.bought" : "schedule.line." + line.role(),
                line.route());
        return lines.leadTime(at) > 0 && !(made && lines.of(Role.ARRIVED, line.product()) >= 0)
                ? grid.say("schedule.ahead", label, lines.leadTime(at))
                : label;
    }

    /** A period that a product's Demand leaves blank has no demand beyond its orders. */
    private Live limit(int j, Field field, int t) {
        boolean open =
                field == Field.DEMAND ? ledger.selling().sellsUnasked(j) : Features.holds(field, ColumnSpec.Kind.CAP);
        int orders = field == Field.DEMAND ? lines.of(Field.ORDERS, j) : -1;
        Live blank = orders >= 0
                ? new Live(sums.line(orders, t), limit(j, Field.ORDERS, t).value())
                : open ? Live.NONE : Live.ZERO;
        return cells.limit(SHEET, j, field, t, blank);
    }

    /** Order lines use up the forecast of their period, unless they are overdue. */
    private Live demand(int j, int t) {
        Live forecast = limit(j, Field.DEMAND, t);
        if (!ledger.has(Role.DUE, j) || Double.isInfinite(forecast.value())) {
            return forecast;
        }
        double most = shown.problem().program().variable(ledger.sales(j, t)).max();
        double past = t == 0 ? overdue.getOrDefault(j, 0.0) : 0;
        return new Live(
                "MAX(" + sums.line(lines.of(Role.DUE, j), t) + "," + forecast.formula()
                        + (past > 0 ? "+" + Addresses.literal(past) : "") + ")",
                most);
    }

    /** What is sold, with the rise of the backlog, lies between the orders that fall due and all the demand. */
    private void addOrderChecks(List<ScheduleGrid.Check> checks, int at, String noise) {
        int j = lines.get(at).product();
        int late = lines.of(Role.LATE, j) - at;
        int due = lines.of(Role.DUE, j) - at;
        int cap = lines.of(Field.DEMAND, j) < 0 ? due : lines.of(Field.DEMAND, j) - at;
        for (int from = 0; from < Math.min(2, schedule.periods()); from++) {
            boolean first = from == 0;
            Function<ScheduleGrid.Span, String> taken =
                    span -> span.own() + "+" + span.row(late) + (first ? "" : "-" + span.before(late));
            int to = first ? 1 : schedule.periods();
            checks.add(new ScheduleGrid.Check(
                    cap == due ? "aboveOrders" : "DEMAND",
                    from,
                    to,
                    span -> LimitChecks.above(taken.apply(span), span.row(cap), noise)));
            checks.add(new ScheduleGrid.Check(
                    "ORDERS", from, to, span -> LimitChecks.below(taken.apply(span), span.row(due), noise)));
        }
    }

    private void sides(ProductLines.Line line) {
        for (ColumnSpec column : sides) {
            Field field = column.field();
            if (line.role() == (column.restricts(Role.MADE) ? Role.MADE : Role.STOCK)
                    && lines.of(field, line.product()) < 0) {
                Live limit = cells.limit(SHEET, line.product(), field);
                limit.write(grid, Digits.of(limit.value()), Look.QUIET_FIGURE);
            } else {
                grid.pass();
            }
        }
    }

    private List<ScheduleGrid.Check> checks(int at, double turnover) {
        Role role = lines.get(at).role();
        int j = lines.get(at).product();
        if (!CHECKED.contains(role)) {
            return List.of();
        }
        boolean typed = role == Role.SOLD || role == Role.ROUTE || (role == Role.MADE && lines.of(Role.ROUTE, j) < 0);
        String noise = typed ? "" : LimitChecks.margin(4 * Problem.CONTINUOUS_TOLERANCE * turnover);
        List<ScheduleGrid.Check> checks = new ArrayList<>();
        checks.add(schedule.check(
                role == Role.STOCK ? "shortage" : "noQuantity",
                span -> "(" + span.own() + "+" + (typed ? "0" : noise) + "<0)"));
        if (role == Role.SOLD && ledger.has(Role.DUE, j)) {
            addOrderChecks(checks, at, LimitChecks.margin(4 * Problem.CONTINUOUS_TOLERANCE * turnover));
        } else {
            Features.restricting(role).forEach(column -> bound(checks, at, column, noise));
        }
        int cap = role == Role.STOCK
                ? lines.of(Role.AGE, j)
                : role == Role.SOLD && lines.of(Field.DEMAND, j) < 0 ? lines.of(Field.ORDERS, j) : -1;
        if (cap >= 0) {
            checks.add(schedule.check(
                    role == Role.STOCK ? "expired" : "aboveOrders",
                    span -> LimitChecks.above(span.own(), span.row(cap - at), noise)));
        }
        int leadTime = lines.leadTime(at);
        if (leadTime > 0) {
            checks.add(new ScheduleGrid.Check(
                    "tooLate", schedule.periods() - leadTime, schedule.periods(), span -> "(" + span.own() + ">0)"));
        }
        if (shown.problem().products().get(j).whole() && (typed || role == Role.MADE)) {
            checks.add(schedule.check("notWhole", span -> "(" + span.own() + "<>ROUND(" + span.own() + ",0))"));
        }
        return checks;
    }

    /** Adds the check of a limit that has a row in the product's group, or a column at its side. */
    private void bound(List<ScheduleGrid.Check> checks, int at, ColumnSpec column, String noise) {
        int row = lines.of(column.field(), lines.get(at).product());
        int side = sides.indexOf(column);
        if (row < 0 && side < 0) {
            return;
        }
        int from = column.field() == Field.CLOSING_STOCK ? schedule.periods() - 1 : 0;
        checks.add(new ScheduleGrid.Check(
                column.field().name(),
                from,
                schedule.periods(),
                span -> LimitChecks.broken(
                        column.sense(),
                        span.own(),
                        row >= 0
                                ? span.row(row - at)
                                : LimitChecks.cell(column.sense(), span.side(schedule.firstSide() + side)),
                        noise)));
    }
}

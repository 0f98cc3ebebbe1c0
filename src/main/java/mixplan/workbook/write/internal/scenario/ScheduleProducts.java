package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.InputSheet;

/** The products of a master schedule. What is made and sold is typed; stock and backlog follow from the balance. */
final class ScheduleProducts {
    private static final InputSheet SHEET = InputSheet.PRODUCTS;

    private final ScheduleGrid schedule;
    private final SheetCursor grid;
    private final SheetPlan shown;
    private final Ledger ledger;
    private final InputCells cells;
    private final ProductLines lines;
    private final LiveSums sums;

    /** The figures that are the same in all periods, in columns after the check. */
    private final List<Field> sides;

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
        sides = Stream.of(
                        ProductLines.OF_MAKING,
                        List.of(Field.OPENING_STOCK),
                        ProductLines.OF_STOCK,
                        List.of(Field.CLOSING_STOCK))
                .flatMap(List::stream)
                .filter(field -> cells.has(SHEET, field))
                .toList();
    }

    void write() {
        grid.heading(grid.say("schedule.products"));
        schedule.header(Field.PRODUCT, true);
        sides.forEach(field -> grid.text(grid.say(field.title()), Look.FIGURE_HEADER));
        grid.endRow();
        for (int at = 0; at < lines.size(); at++) {
            ProductLines.Line line = lines.get(at);
            Product product = shown.problem().products().get(line.product());
            schedule.start(product.name(), label(line), product.unit(), at == lines.first(line.product()));
            Field limit = line.limit();
            if (limit != null) {
                schedule.figures(
                        schedule.all(t -> limit(line.product(), limit, t)),
                        limit == Field.DEMAND || limit == Field.ORDERS,
                        Look.QUIET_FIGURE);
                schedule.check(List.of());
            } else {
                schedule.figures(figures(line), line.role() != Role.STOCK && line.role() != Role.LATE, Look.FIGURE);
                schedule.check(checks(at));
                sides(line);
            }
            grid.endRow();
        }
    }

    private String label(ProductLines.Line line) {
        int lead = lead(line.product());
        return line.limit() != null
                ? grid.say(line.limit().title())
                : line.role() == Role.MADE && lead > 0
                        ? grid.say("schedule.madeAhead", lead)
                        : grid.say("schedule.line." + line.role(), line.route());
    }

    private int lead(int product) {
        return (int) Math.min(
                schedule.periods(),
                cells.limit(SHEET, product, Field.LEAD_TIME, 0, Live.ZERO).value());
    }

    /** A period that a product's Demand leaves blank has no demand beyond its orders. */
    private Live limit(int j, Field field, int t) {
        boolean open = field == Field.MAX
                || field == Field.MAX_STOCK
                || (field == Field.DEMAND && !cells.isGiven(SHEET, j, field));
        int orders = field == Field.DEMAND ? lines.of(Field.ORDERS, j) : -1;
        Live blank = orders >= 0
                ? new Live(sums.line(orders, t), limit(j, Field.ORDERS, t).value())
                : open ? Live.NONE : Live.ZERO;
        return cells.limit(SHEET, j, field, t, blank);
    }

    private void sides(ProductLines.Line line) {
        for (Field field : sides) {
            if (line.role() == (ProductLines.OF_MAKING.contains(field) ? Role.MADE : Role.STOCK)
                    && lines.of(field, line.product()) < 0) {
                Live limit = cells.limit(SHEET, line.product(), field);
                limit.write(grid, Digits.of(limit.value()), Look.QUIET_FIGURE);
            } else {
                grid.pass();
            }
        }
    }

    private double value(Role role, int j, int t) {
        return t < 0 ? 0 : ledger.figure(shown.plan().plan(), role, j, t);
    }

    private List<Live> figures(ProductLines.Line line) {
        int j = line.product();
        int[] routes = lines.all(Role.ROUTE, j);
        double size = line.role() == Role.STOCK || line.role() == Role.LATE ? turnover(j) : 0;
        return schedule.all(t -> switch (line.role()) {
            case BALANCE -> sums.used(line.usage(), t);
            case ROUTE -> new Live("", shown.plan().plan().quantity(lines.variable(line, t)));
            case MADE -> new Live(routes.length == 0 ? "" : sums.lines(routes, t), value(Role.MADE, j, t));
            case STOCK -> new Live(rounded(net(j, t) + term("+", Role.LATE, j, t), size), value(Role.STOCK, j, t));
            case LATE -> late(j, t, size);
            default -> new Live("", value(line.role(), j, t));
        });
    }

    /** All that passes through a product's stock, which its noise is measured against. */
    private double turnover(int j) {
        Plan plan = shown.plan().plan();
        return ledger.total(plan, Role.MADE, j)
                + ledger.total(plan, Role.STOCK, j)
                + ledger.total(plan, Role.SOLD, j)
                + opening(j).value();
    }

    private static String rounded(String formula, double size) {
        return "ROUND(" + formula + "," + SpreadsheetNoise.decimals(SpreadsheetNoise.of(Math.max(1, size))) + ")";
    }

    private Live opening(int j) {
        return cells.has(SHEET, Field.OPENING_STOCK)
                ? cells.amount(SHEET, j, cells.table(SHEET).columnOf(Field.OPENING_STOCK))
                : Live.ZERO;
    }

    /** The stock less the backlog at a period's end. */
    private String net(int j, int t) {
        int[] used = lines.all(Role.BALANCE, j);
        return (t == 0 ? opening(j).formula() : term("", Role.STOCK, j, t - 1))
                + term("-", Role.LATE, j, t - 1)
                + term("+", Role.MADE, j, t - lead(j))
                + term("-", Role.SOLD, j, t)
                + (used.length == 0 ? "" : "-" + sums.lines(used, t));
    }

    private String term(String sign, Role role, int j, int t) {
        int line = t < 0 ? -1 : lines.of(role, j);
        return line < 0 ? "" : sign + sums.line(line, t);
    }

    /**
     * What the stock lacks, as far as sales are still to be delivered. Where the plan keeps customers waiting beside a
     * stock that it could have shipped, that is a decision, and so is typed.
     */
    private Live late(int j, int t, double size) {
        double late = value(Role.LATE, j, t);
        Live least = cells.limit(SHEET, j, Field.MIN_STOCK, t, Live.ZERO);
        if (t == schedule.periods() - 1) {
            return Live.ZERO;
        }
        if (Math.min(late, value(Role.STOCK, j, t) - least.value()) > SpreadsheetNoise.of(size)) {
            return new Live("", late);
        }
        String owed = "0" + term("+", Role.LATE, j, t - 1) + term("+", Role.SOLD, j, t);
        return new Live(rounded("MAX(0,MIN(" + owed + "," + least.formula() + "-(" + net(j, t) + ")))", size), late);
    }

    private List<ScheduleGrid.Check> checks(int at) {
        ProductLines.Line line = lines.get(at);
        int j = line.product();
        if (line.role() == Role.BALANCE) {
            return List.of();
        }
        boolean typed = line.role() == Role.SOLD
                || line.role() == Role.ROUTE
                || (line.role() == Role.MADE && lines.of(Role.ROUTE, j) < 0);
        String noise = typed ? "" : ScheduleGrid.margin(4 * Problem.CONTINUOUS_TOLERANCE * turnover(j));
        List<ScheduleGrid.Check> checks = new ArrayList<>();
        checks.add(schedule.check(
                line.role() == Role.STOCK ? "shortage" : "noQuantity",
                span -> "(" + span.own() + "+" + (typed ? "0" : noise) + "<0)"));
        if (line.role() == Role.SOLD) {
            bound(checks, at, Field.ORDERS, "belowOrders", noise);
            bound(checks, at, Field.DEMAND, "aboveDemand", noise);
            int orders = lines.of(Field.ORDERS, j);
            if (orders >= 0 && lines.of(Field.DEMAND, j) < 0) {
                checks.add(schedule.check(
                        "aboveOrders", span -> ScheduleGrid.above(span.own(), span.row(orders - at), noise)));
            }
        } else if (line.role() == Role.STOCK) {
            bound(checks, at, Field.MIN_STOCK, "belowMinStock", noise);
            bound(checks, at, Field.MAX_STOCK, "aboveMaxStock", noise);
            bound(checks, at, Field.CLOSING_STOCK, "belowClosing", noise);
        } else if (line.role() == Role.MADE) {
            making(checks, at, noise);
        }
        if (shown.problem().products().get(j).whole() && line.role() != Role.STOCK && line.role() != Role.LATE) {
            checks.add(schedule.check("notWhole", span -> "(" + span.own() + "<>ROUND(" + span.own() + ",0))"));
        }
        return checks;
    }

    private void making(List<ScheduleGrid.Check> checks, int at, String noise) {
        bound(checks, at, Field.MIN, "belowMin", noise);
        bound(checks, at, Field.MAX, "aboveMax", noise);
        bound(checks, at, Field.MIN_LOT, "belowLot", noise);
        bound(checks, at, Field.MULTIPLE, "notMultiple", noise);
        int lead = lead(lines.get(at).product());
        if (lead > 0) {
            checks.add(new ScheduleGrid.Check(
                    "tooLate", schedule.periods() - lead, schedule.periods(), span -> "(" + span.own() + ">0)"));
        }
    }

    /** Adds the check of a limit that has a row in the product's group, or a column at its side. */
    private void bound(List<ScheduleGrid.Check> checks, int at, Field field, String fault, String noise) {
        int row = lines.of(field, lines.get(at).product());
        if (row < 0 && !sides.contains(field)) {
            return;
        }
        int from = field == Field.CLOSING_STOCK ? schedule.periods() - 1 : 0;
        checks.add(new ScheduleGrid.Check(fault, from, schedule.periods(), span -> {
            String limit = row >= 0 ? span.row(row - at) : span.side(schedule.firstSide() + sides.indexOf(field));
            return switch (field) {
                case MAX, MAX_STOCK, DEMAND -> ScheduleGrid.above(span.own(), limit, noise);
                case MIN_LOT -> "(" + span.own() + ">0)*" + ScheduleGrid.below(span.own(), limit, noise);
                case MULTIPLE -> notMultiple(span.own(), row >= 0 ? limit : "N(" + limit + ")");
                default -> ScheduleGrid.below(span.own(), limit, noise);
            };
        }));
    }

    private static String notMultiple(String quantity, String step) {
        String steps = quantity + "/(" + step + "+(" + step + "=0))";
        return "(" + step + ">0)*(ROUND(" + steps + "-ROUND(" + steps + ",0),6)<>0)";
    }
}

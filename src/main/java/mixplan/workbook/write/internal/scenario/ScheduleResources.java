package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.problem.Resource;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.InputSheet;

/** The resources of a master schedule: for each its count, limits, use, overtime and load. */
final class ScheduleResources {
    private static final InputSheet SHEET = InputSheet.RESOURCES;
    private static final Set<Figure> PLANNED =
            Set.of(Figure.HIRED, Figure.RELEASED, Figure.USED, Figure.OVERTIME, Figure.LEFT);

    private final SheetPlan shown;
    private final Ledger ledger;
    private final InputCells cells;
    private final Counts counts;
    private final List<Map<Figure, Integer>> lines = new ArrayList<>();
    private final int size;

    /** The rows that a resource may have, in order. */
    enum Figure {
        COUNT,
        MIN_COUNT,
        MAX_COUNT,
        HIRED,
        RELEASED,
        AVAILABLE,
        AT_LEAST,
        USED,
        OVERTIME,
        MOST_OVERTIME,
        LOAD,
        LEFT
    }

    ScheduleResources(SheetPlan shown, Ledger ledger, InputCells cells) {
        this.shown = shown;
        this.ledger = ledger;
        this.cells = cells;
        counts = new Counts(cells, ledger, shown.plan().plan());
        int next = 0;
        for (int i = 0; i < shown.problem().resources().size(); i++) {
            Map<Figure, Integer> own = new EnumMap<>(Figure.class);
            for (Figure figure : Figure.values()) {
                if (has(i, figure)) {
                    own.put(figure, next++);
                }
            }
            lines.add(own);
        }
        size = next;
    }

    private boolean has(int i, Figure figure) {
        boolean each = counts.isGiven(i, Field.AVAILABLE_EACH);
        boolean capped = (!isSigned(i, Bound::isFloor) || isSigned(i, Bound::isCap))
                && (ledger.onHand(i) < 0 || each || cells.isGiven(SHEET, i, Field.AVAILABLE));
        return switch (figure) {
            case COUNT, MIN_COUNT, MAX_COUNT, HIRED, RELEASED -> counts.has(i);
            case USED -> true;
            case AVAILABLE, LOAD -> capped;
            case AT_LEAST ->
                isSigned(i, Bound::isFloor)
                        || cells.isGiven(SHEET, i, Field.AT_LEAST)
                        || counts.isGiven(i, Field.AT_LEAST_EACH);
            case OVERTIME, MOST_OVERTIME ->
                capped && (cells.isGiven(SHEET, i, Field.OVERTIME) || counts.isGiven(i, Field.OVERTIME_EACH));
            case LEFT -> ledger.onHand(i) >= 0;
        };
    }

    /** Whether the Sign makes the figure under Available a floor, or a cap. */
    private boolean isSigned(int i, Predicate<Bound> test) {
        return IntStream.range(0, ledger.periods().size())
                .anyMatch(t -> ledger.limit(i, t).bounds().stream()
                        .anyMatch(bound -> bound.field() == Field.AVAILABLE && test.test(bound)));
    }

    int size() {
        return size;
    }

    /** The resource's row from 0, or -1. */
    int line(Figure figure, int resource) {
        return lines.get(resource).getOrDefault(figure, -1);
    }

    int line(Role role, int resource) {
        return line(
                switch (role) {
                    case OVERTIME -> Figure.OVERTIME;
                    case COUNT -> Figure.COUNT;
                    case HIRED -> Figure.HIRED;
                    case RELEASED -> Figure.RELEASED;
                    default -> Figure.USED;
                },
                resource);
    }

    /** Infinite where nothing is available, or nothing caps it. */
    double load(int i, int t) {
        return share(value(Role.RESOURCE, i, t), available(i, t, "").value());
    }

    /** The same over all periods. */
    double load(int i) {
        return share(
                shown.plan().resources()[i],
                IntStream.range(0, ledger.periods().size())
                        .mapToDouble(t -> available(i, t, "").value())
                        .sum());
    }

    private static double share(double used, double available) {
        return available > 0 && Double.isFinite(available) ? used / available : Double.POSITIVE_INFINITY;
    }

    private double value(Role role, int i, int t) {
        return ledger.figure(shown.plan().plan(), role, i, t);
    }

    void write(ScheduleGrid schedule, LiveSums sums) {
        if (size == 0) {
            return;
        }
        SheetCursor grid = schedule.cursor();
        grid.heading(grid.say("book.use"));
        schedule.header(Field.RESOURCE, true);
        grid.endRow();
        int top = grid.row();
        for (int i = 0; i < lines.size(); i++) {
            Resource resource = shown.problem().resources().get(i);
            int first = grid.row();
            for (Figure figure : lines.get(i).keySet()) {
                schedule.start(
                        resource.name(),
                        grid.say("schedule.resource." + figure),
                        figure.compareTo(Figure.RELEASED) > 0 ? resource.unit() : "",
                        grid.row() == first);
                row(schedule, sums, i, figure, top);
                schedule.check(
                        switch (figure) {
                            case USED -> checks(schedule, i);
                            case COUNT -> countChecks(schedule);
                            case LEFT -> List.of(schedule.check("shortage", span -> "(" + span.own() + "<0)"));
                            default -> List.of();
                        });
                grid.endRow();
            }
        }
    }

    private void row(ScheduleGrid schedule, LiveSums sums, int i, Figure figure, int top) {
        IntFunction<String> used = t -> ScheduleGrid.cell(top + line(Figure.USED, i), t);
        IntFunction<String> cap = t -> ScheduleGrid.cell(top + line(Figure.AVAILABLE, i), t);
        IntFunction<String> count = t -> ScheduleGrid.cell(top + line(Figure.COUNT, i), t);
        if (figure == Figure.LOAD) {
            for (int t = ScheduleGrid.WHOLE; t < schedule.periods(); t++) {
                schedule.cursor()
                        .formula(
                                "IF(N(" + cap.apply(t) + ")>0," + used.apply(t) + "/" + cap.apply(t) + ",\"\")",
                                t < 0 ? load(i) : load(i, t),
                                Digits.WHOLE_PERCENT,
                                Look.FIGURE);
            }
            return;
        }
        List<Live> figures = schedule.all(t -> switch (figure) {
            case COUNT -> new Live("", value(Role.COUNT, i, t));
            case MIN_COUNT -> counts.end(i, Field.MIN_COUNT, t);
            case MAX_COUNT -> counts.end(i, Field.MAX_COUNT, t);
            case HIRED -> counts.change(Role.HIRED, i, t, count);
            case RELEASED -> counts.change(Role.RELEASED, i, t, count);
            case LEFT -> left(i, t, used);
            case AVAILABLE -> available(i, t, count.apply(t));
            case AT_LEAST ->
                counts.isGiven(i, Field.AT_LEAST_EACH)
                        ? counts.times(i, Field.AT_LEAST_EACH, t, count.apply(t), Live.ZERO)
                        : atLeast(i, t);
            case USED -> new Live(sums.use(i, t), value(Role.RESOURCE, i, t));
            case MOST_OVERTIME ->
                counts.isGiven(i, Field.OVERTIME_EACH)
                        ? counts.times(i, Field.OVERTIME_EACH, t, count.apply(t), Live.ZERO)
                        : cells.limit(SHEET, i, Field.OVERTIME, t, Live.ZERO);
            default ->
                new Live(
                        "IF(ISNUMBER(" + cap.apply(t) + "),MAX(0," + used.apply(t) + "-" + cap.apply(t) + "),0)",
                        value(Role.OVERTIME, i, t));
        });
        schedule.figures(
                figures,
                figure.compareTo(Figure.MAX_COUNT) > 0 && figure != Figure.LEFT,
                PLANNED.contains(figure) ? Look.FIGURE : Look.QUIET_FIGURE);
    }

    /** What is still on hand at a period's end. */
    private Live left(int i, int t, IntFunction<String> used) {
        Limit limit = shown.problem().program().limits().get(ledger.onHand(i));
        boolean added = shown.enlarged()
                && cells.has(SHEET, Field.COULD_ADD)
                && Double.isInfinite(ledger.limit(i, 0).upper());
        int decimals = SpreadsheetNoise.decimals(
                SpreadsheetNoise.of(shown.problem(), limit.term(), shown.plan().plan()));
        return new Live(
                "IFERROR(ROUND(" + cells.limit(SHEET, i, Field.ON_HAND).formula()
                        + (added
                                ? "+"
                                        + cells.limit(SHEET, i, Field.COULD_ADD, 0, Live.ZERO)
                                                .formula()
                                : "") + "-SUM(" + used.apply(0) + ":" + used.apply(t) + ")," + decimals + "),0)",
                SpreadsheetNoise.rounded(
                        limit.upper()
                                - IntStream.rangeClosed(0, t)
                                        .mapToDouble(u -> value(Role.RESOURCE, i, u))
                                        .sum(),
                        decimals));
    }

    /** The rows of its two ends follow a count's. */
    private static List<ScheduleGrid.Check> countChecks(ScheduleGrid schedule) {
        return List.of(
                schedule.check("MIN_COUNT", span -> LimitChecks.below(span.own(), span.row(1), "")),
                schedule.check("MAX_COUNT", span -> LimitChecks.above(span.own(), span.row(2), "")),
                schedule.check("notWhole", span -> "(" + span.own() + "<>ROUND(" + span.own() + ",0))"));
    }

    /** @param count the cell of the plan's count */
    private Live available(int i, int t, String count) {
        Live own = counts.isGiven(i, Field.AVAILABLE_EACH)
                ? counts.times(i, Field.AVAILABLE_EACH, t, count, Live.NONE)
                : cells.limit(SHEET, i, Field.AVAILABLE, t, Live.NONE);
        if (!shown.enlarged() || !cells.has(SHEET, Field.COULD_ADD)) {
            return own;
        }
        Live added = cells.limit(SHEET, i, Field.COULD_ADD, t, Live.ZERO);
        return new Live("IFERROR(" + own.formula() + "+" + added.formula() + ",\"\")", own.value() + added.value());
    }

    private Live atLeast(int i, int t) {
        Live own = cells.limit(SHEET, i, Field.AT_LEAST, t, Live.NONE);
        Live signed = ledger.limit(i, t).bounds().stream()
                        .anyMatch(bound -> bound.field() == Field.AVAILABLE && bound.isFloor())
                ? cells.limit(SHEET, i, Field.AVAILABLE, t, Live.NONE)
                : Live.NONE;
        if (Double.isFinite(own.value()) && Double.isFinite(signed.value())) {
            return new Live(
                    "MAX(" + own.formula() + "," + signed.formula() + ")", Math.max(own.value(), signed.value()));
        }
        return Double.isFinite(signed.value()) ? signed : own;
    }

    private List<ScheduleGrid.Check> checks(ScheduleGrid schedule, int i) {
        String noise = LimitChecks.margin(IntStream.range(0, schedule.periods())
                .mapToDouble(t -> SpreadsheetNoise.of(
                        shown.problem(), ledger.limit(i, t).held(), shown.plan().plan()))
                .max()
                .orElse(0));
        ToIntFunction<Figure> offset = figure -> line(figure, i) - line(Figure.USED, i);
        List<ScheduleGrid.Check> checks = new ArrayList<>();
        if (line(Figure.OVERTIME, i) >= 0) {
            checks.add(schedule.check(
                    "tooMuch",
                    span -> LimitChecks.above(
                            span.row(offset.applyAsInt(Figure.OVERTIME)),
                            span.row(offset.applyAsInt(Figure.MOST_OVERTIME)),
                            noise)));
        } else if (line(Figure.AVAILABLE, i) >= 0) {
            checks.add(schedule.check(
                    "tooMuch",
                    span -> LimitChecks.above(span.own(), span.row(offset.applyAsInt(Figure.AVAILABLE)), noise)));
        }
        if (line(Figure.AT_LEAST, i) >= 0) {
            checks.add(schedule.check(
                    "tooLittle",
                    span -> LimitChecks.below(span.own(), span.row(offset.applyAsInt(Figure.AT_LEAST)), noise)));
        }
        return checks;
    }
}

package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.problem.Resource;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.InputSheet;

/** The resources of a master schedule: for each its limits, use, overtime and load. */
final class ScheduleResources {
    private static final InputSheet SHEET = InputSheet.RESOURCES;

    private final SheetPlan shown;
    private final Ledger ledger;
    private final InputCells cells;
    private final List<Map<Figure, Integer>> lines = new ArrayList<>();
    private final int size;

    /** The rows that a resource may have, in order. */
    enum Figure {
        AVAILABLE,
        AT_LEAST,
        USED,
        OVERTIME,
        MOST_OVERTIME,
        LOAD
    }

    ScheduleResources(SheetPlan shown, Ledger ledger, InputCells cells) {
        this.shown = shown;
        this.ledger = ledger;
        this.cells = cells;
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
        boolean capped = !isSigned(i, Bound::isFloor) || isSigned(i, Bound::isCap);
        return switch (figure) {
            case USED -> true;
            case AVAILABLE, LOAD -> capped;
            case AT_LEAST -> isSigned(i, Bound::isFloor) || cells.isGiven(SHEET, i, Field.AT_LEAST);
            case OVERTIME, MOST_OVERTIME -> capped && cells.isGiven(SHEET, i, Field.OVERTIME);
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
        return line(role == Role.OVERTIME ? Figure.OVERTIME : Figure.USED, resource);
    }

    /** Infinite where nothing is available, or nothing caps it. */
    double load(int i, int t) {
        return share(value(Role.RESOURCE, i, t), available(i, t).value());
    }

    /** The same over all periods. */
    double load(int i) {
        return share(
                shown.plan().resources()[i], shown.problem().resources().get(i).available());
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
                        resource.name(), grid.say("schedule.resource." + figure), resource.unit(), grid.row() == first);
                row(schedule, sums, i, figure, top);
                schedule.check(figure == Figure.USED ? checks(schedule, i) : List.of());
                grid.endRow();
            }
        }
    }

    private void row(ScheduleGrid schedule, LiveSums sums, int i, Figure figure, int top) {
        IntFunction<String> used = t -> ScheduleGrid.cell(top + line(Figure.USED, i), t);
        IntFunction<String> cap = t -> ScheduleGrid.cell(top + line(Figure.AVAILABLE, i), t);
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
            case AVAILABLE -> available(i, t);
            case AT_LEAST -> atLeast(i, t);
            case USED -> new Live(sums.use(i, t), value(Role.RESOURCE, i, t));
            case MOST_OVERTIME -> cells.limit(SHEET, i, Field.OVERTIME, t, Live.ZERO);
            default ->
                new Live(
                        "IF(ISNUMBER(" + cap.apply(t) + "),MAX(0," + used.apply(t) + "-" + cap.apply(t) + "),0)",
                        value(Role.OVERTIME, i, t));
        });
        schedule.figures(
                figures, true, figure == Figure.USED || figure == Figure.OVERTIME ? Look.FIGURE : Look.QUIET_FIGURE);
    }

    private Live available(int i, int t) {
        Live own = cells.limit(SHEET, i, Field.AVAILABLE, t, Live.NONE);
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

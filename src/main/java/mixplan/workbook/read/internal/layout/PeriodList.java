package mixplan.workbook.read.internal.layout;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.internal.Period;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The periods of a plan, in order. It finds a month however it is typed: as a date, as Jan, as январь 2027. */
public final class PeriodList {

    private static final Pattern THROUGH = Pattern.compile("-|\\.{2,3}|…|:| to | по ");

    private final List<Object> cells = new ArrayList<>();
    private final Names typed = new Names();

    /** What the setting says; dates are then gathered into the periods that hold them. */
    private final @Nullable Span stated;

    private boolean uneven;

    private PeriodList(@Nullable Span stated) {
        this.stated = stated;
    }

    /** The periods of a Periods table. One that is repeated is a fault. */
    public static PeriodList of(InputTable table, @Nullable Span stated, Notes notes) {
        PeriodList list = new PeriodList(stated);
        if (table.column(Field.PERIOD) >= 0) {
            list.addRows(table, notes);
        }
        for (int column : columns(table)) {
            if (list.add(header(table, column)) >= 0) {
                notes.fault(table.headerNote(column, "plant.repeatedPeriod", Names.brief(table.title(column))));
            }
        }
        if (list.size() > ReadLimits.PERIODS) {
            throw new Unreadable(
                    table.headerNote(table.nameColumn(), "plant.tooManyPeriods", list.size(), ReadLimits.PERIODS));
        }
        list.noteGap(table, notes);
        return list;
    }

    private void addRows(InputTable table, Notes notes) {
        List<LocalDate> dates = LongForm.dates(table);
        PeriodLength spacing = PeriodLength.of(dates);
        if (stated != null && !dates.isEmpty()) {
            (spacing != null && spacing.span() == stated ? dates : LongForm.starts(dates, stated))
                    .forEach(day -> add(Cells.Dated.of(day)));
            return;
        }
        for (Object cell : inOrder(table)) {
            // Rows that were pasted together may call one month Jan, January and a date.
            if (find(cell) < 0 || (cell instanceof Cells.Dated && cells.get(find(cell)) instanceof Cells.Dated)) {
                add(cell);
            }
        }
        if (spacing == null && dates.size() > 1 && !dates.stream().allMatch(day -> day.getDayOfMonth() == 1)) {
            uneven = true;
            notes.fault(table.headerNote(
                    table.column(Field.PERIOD),
                    "plant.unevenDates",
                    Notes.listed(dates.stream().map(LocalDate::toString).toList(), 4)));
        } else {
            noteStrays(table, notes);
        }
    }

    /** The columns of a wide table that are periods: those after its names and figures, but for units, remarks and totals. */
    public static List<Integer> columns(InputTable table) {
        int first = table.column(Field.PERIOD) >= 0
                ? table.columns().size()
                : Math.max(table.nameColumn(), table.column(Field.FIGURE)) + 1;
        return IntStream.range(first, table.columns().size())
                .filter(column -> !LongForm.isAside(table.title(column)))
                .boxed()
                .toList();
    }

    public static Object header(InputTable table, int column) {
        return requireNonNull(table.grid().get(table.header().row(), table.place(column)));
    }

    /** Dates, numbers and dated months are sorted. Other periods keep the order that the longest series gives them. */
    private static List<Object> inOrder(InputTable table) {
        Map<String, List<Object>> series = new LinkedHashMap<>();
        for (InputRow row : table.rows()) {
            Object cell = row.get(table.column(Field.PERIOD));
            if (cell != null) {
                series.computeIfAbsent(seriesOf(table, row), key -> new ArrayList<>())
                        .add(cell instanceof Cells.Merged merged ? merged.value() : cell);
            }
        }
        List<Object> order = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        for (List<Object> cells : series.values().stream()
                .sorted(Comparator.comparingInt(each -> -each.size()))
                .toList()) {
            int next = keys.size();
            for (int c = cells.size() - 1; c >= 0 && keys.size() <= ReadLimits.PERIODS; c--) {
                String key = Names.key(Cells.text(cells.get(c)));
                if (keys.contains(key)) {
                    next = keys.indexOf(key);
                } else {
                    keys.add(next, key);
                    order.add(next, cells.get(c));
                }
            }
        }
        if (order.stream().allMatch(cell -> Double.isFinite(rank(cell)))) {
            order.sort(Comparator.comparingDouble(PeriodList::rank));
        }
        return order;
    }

    private static double rank(Object cell) {
        Month month = Month.of(cell);
        LocalDate day = PeriodLength.date(cell);
        if (day != null) {
            return new Month(day.getYear(), day.getMonthValue()).count() + day.getDayOfMonth() / 32.0;
        }
        return month != null && month.year() > 0 ? month.count() : cell instanceof Double number ? number : Double.NaN;
    }

    /** In the long form a slip of the finger would be a period. It shows as one that no other row has. */
    private void noteStrays(InputTable table, Notes notes) {
        int column = table.column(Field.PERIOD);
        Map<Integer, List<InputRow>> rows = new TreeMap<>();
        Map<String, Integer> series = new HashMap<>();
        for (InputRow row : size() > ReadLimits.PERIODS ? List.<InputRow>of() : table.rows()) {
            Object cell = row.get(column);
            if (cell != null) {
                rows.computeIfAbsent(find(cell), key -> new ArrayList<>()).add(row);
                series.merge(seriesOf(table, row), 1, Integer::sum);
            }
        }
        boolean regular = 2 * cells.stream().filter(PeriodList::isRegular).count() > size();
        boolean spanned = series.containsValue(size());
        rows.forEach((period, own) -> {
            if (period >= 0 && own.size() == 1 && !spanned) {
                Note note = table.note(own.get(0), column, "plant.strayPeriod", Names.brief(typed.get(period)));
                if (regular && !isRegular(cells.get(period))) {
                    notes.fault(note);
                } else if (!regular
                        && series.values().stream()
                                        .filter(count -> count >= size() - 1)
                                        .count()
                                > 1) {
                    notes.warn(note);
                }
            }
        });
    }

    private static boolean isRegular(Object cell) {
        return cell instanceof Double || Month.of(cell) != null;
    }

    private static String seriesOf(InputTable table, InputRow row) {
        return row.text(table.nameColumn()) + "/" + row.text(table.column(Field.FIGURE));
    }

    private int add(Object cell) {
        cells.add(cell);
        return typed.add(Cells.text(cell));
    }

    /** How far each period is from the one before, where all are months or all are numbers. */
    private int[] steps() {
        List<Month> months =
                cells.stream().map(Month::of).filter(Objects::nonNull).toList();
        IntStream later = IntStream.range(1, size());
        if (months.size() == size()) {
            return later.map(t -> Math.floorMod(
                            months.get(t).month() - months.get(t - 1).month(), 12))
                    .toArray();
        }
        // Weeks start again at 1 in a new year.
        return cells.stream().allMatch(Double.class::isInstance)
                ? later.map(t -> rank(cells.get(t)) == 1 && rank(cells.get(t - 1)) >= 12
                                ? 1
                                : (int) (rank(cells.get(t)) - rank(cells.get(t - 1))))
                        .toArray()
                : new int[0];
    }

    private void noteGap(InputTable table, Notes notes) {
        int[] steps = steps();
        int odd = IntStream.range(0, steps.length)
                .filter(t -> steps[t] != 1)
                .findFirst()
                .orElse(-1);
        if (odd >= 0
                && IntStream.of(steps).noneMatch(step -> step == 0)
                && IntStream.of(steps).anyMatch(step -> step == 1)) {
            List<Integer> columns = columns(table);
            notes.warn(table.headerNote(
                    columns.isEmpty() ? table.column(Field.PERIOD) : columns.get(odd + 1),
                    "plant.periodGap",
                    periods().get(odd + 1).name(),
                    periods().get(odd).name()));
        }
    }

    public int size() {
        return cells.size();
    }

    /** Dates that are all the first of a month are named by their month. */
    public List<Period> periods() {
        boolean monthly = (stated == null || stated.months() > 0)
                && cells.stream()
                        .allMatch(cell -> cell instanceof Cells.Dated dated
                                && dated.moment().getDayOfMonth() == 1
                                && dated.serial() % 1 == 0);
        return IntStream.range(0, size())
                .mapToObj(t -> new Period(t, monthly ? typed.get(t).substring(0, "2027-01".length()) : typed.get(t)))
                .toList();
    }

    /** What the periods' dates or month names tell of their length; null where they tell nothing. */
    @Nullable
    PeriodLength ownLength() {
        List<LocalDate> starts =
                cells.stream().map(PeriodLength::date).filter(Objects::nonNull).toList();
        List<Month> months =
                cells.stream().map(Month::of).filter(Objects::nonNull).toList();
        PeriodLength spacing = starts.size() == size() ? PeriodLength.of(starts) : null;
        if (months.size() < size()
                || (spacing == null
                        ? !starts.stream().allMatch(day -> day.getDayOfMonth() == 1)
                        : spacing.span() != Span.MONTH)
                || (size() == 1 && stated != null)) {
            return spacing;
        }
        int[] steps = steps();
        if (steps.length > 0 && IntStream.of(steps).noneMatch(step -> step == 1)) {
            return IntStream.of(steps).allMatch(step -> step == 3) ? PeriodLength.of(Span.QUARTER, size()) : null;
        }
        return new PeriodLength(
                Span.MONTH, months.stream().mapToDouble(Month::days).toArray(), PeriodLength.WEEK);
    }

    /** The length that names such as W1 or Q1 suggest, which is no ground for converting; or null. */
    public @Nullable Span suggestedLength() {
        String first = Names.key(typed.get(0)).replaceAll("[^\\p{L}]", "");
        return Stream.of(Span.values())
                .filter(span -> span == Span.in(typed.get(0)) || Vocabulary.abbreviates(span, first))
                .findFirst()
                .orElse(null);
    }

    /** The first day of each period, where all are dates or months of a year; else empty. */
    List<LocalDate> starts() {
        List<LocalDate> starts = cells.stream()
                .map(cell -> Optional.ofNullable(PeriodLength.date(cell))
                        .or(() -> Optional.ofNullable(Month.of(cell)).map(Month::firstDay)))
                .flatMap(Optional::stream)
                .toList();
        return starts.size() == size() ? starts : List.of();
    }

    /** Whether they are just these five days, by their dates or their names. */
    public boolean isMondayToFriday() {
        LocalDate first = PeriodLength.date(cells.get(0));
        return size() == 5
                && (first == null
                        ? Vocabulary.abbreviates(Span.DAY, typed.get(0))
                        : first.getDayOfWeek() == DayOfWeek.MONDAY
                                && first.plusDays(4).equals(PeriodLength.date(cells.get(4))));
    }

    /** Whether a fault has asked for the length, as the dates are unevenly spaced. */
    public boolean isUneven() {
        return uneven;
    }

    /** Whether several dates may fall into one period. */
    public boolean gathers() {
        return stated != null;
    }

    /** The period that a cell names, or -1. A month must fit just one. */
    public int find(Object cell) {
        int same = typed.indexOf(Cells.text(cell));
        LocalDate day = same < 0 ? PeriodLength.date(cell) : null;
        for (int t = size() - 1; t >= 0 && day != null; t--) {
            LocalDate start = PeriodLength.date(cells.get(t));
            if (start != null
                    && (start.equals(day)
                            || (stated != null && start.isBefore(day) && day.isBefore(stated.after(start))))) {
                return t;
            }
        }
        Month month = same < 0 ? Month.of(cell) : null;
        if (month == null) {
            return same;
        }
        int[] fitting = IntStream.range(0, size())
                .filter(t -> Optional.ofNullable(Month.of(cells.get(t)))
                        .filter(month::fits)
                        .isPresent())
                .toArray();
        return fitting.length == 1 ? fitting[0] : -1;
    }

    /** The period or the run of them, such as Apr-May, that a rule's cell names; null where it is neither. */
    public @Nullable Period run(Object cell) {
        List<Period> all = periods();
        if (find(cell) >= 0) {
            return all.get(find(cell));
        }
        String text = Names.key(Cells.text(cell));
        for (MatchResult dash : THROUGH.matcher(text).results().toList()) {
            int first = find(text.substring(0, dash.start()));
            int last = find(text.substring(dash.end()));
            if (first >= 0 && last >= first) {
                return last == first
                        ? all.get(first)
                        : new Period(
                                first,
                                all.get(first).name() + "–" + all.get(last).name(),
                                last);
            }
        }
        return null;
    }
}

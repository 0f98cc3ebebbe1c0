package mixplan.cellmodel.internal.calc.function;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mixplan.cellmodel.internal.calc.text.DateSystem;
import mixplan.cellmodel.internal.calc.text.Spelt;
import mixplan.cellmodel.internal.calc.value.ErrorResult;
import mixplan.cellmodel.internal.calc.value.Scalars;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** The functions of dates and times, in the workbook's date system. None of them takes a variable. */
record Dates(Invocation call, IntFunction<Object> arguments) {
    private static final int WEEK = 7;
    private static final int ISO_WEEKS = 21;

    static void register(Map<String, Function<Invocation, Object>> all) {
        Map<String, ToDoubleFunction<Dates>> functions = Map.ofEntries(
                Map.entry("YEAR", with -> with.day().year()),
                Map.entry("MONTH", with -> with.day().month()),
                Map.entry("DAY", with -> with.day().day()),
                Map.entry("HOUR", with -> Math.floorDiv(with.second(), 3600)),
                Map.entry("MINUTE", with -> Math.floorDiv(with.second(), 60) % 60),
                Map.entry("SECOND", with -> with.second() % 60),
                Map.entry("DATE", Dates::date),
                Map.entry("TIME", Dates::time),
                Map.entry("DAYS", with -> with.serial(0) - with.serial(1)),
                Map.entry("EDATE", with -> with.monthsOn(with.day().day())),
                Map.entry("EOMONTH", with -> with.monthsOn(Byte.MAX_VALUE)),
                Map.entry("WEEKDAY", Dates::weekday),
                Map.entry("WEEKNUM", with -> with.week(with.kind())),
                Map.entry("ISOWEEKNUM", with -> with.week(ISO_WEEKS)),
                Map.entry("DATEVALUE", with -> Math.floor(with.spelt(true))),
                Map.entry("TIMEVALUE", with -> with.spelt(false) % 1),
                Map.entry("NETWORKDAYS", Dates::workingDays),
                Map.entry("WORKDAY", Dates::workingDay));
        functions.forEach((name, function) -> all.put(
                name,
                call -> call.lift(
                        x -> function.applyAsDouble(new Dates(call, x)),
                        call.operand(0),
                        call.operand(1),
                        name.contains("WORKDAY") ? Scalars.BLANK : call.operand(2))));
    }

    private static void require(boolean valid) {
        if (!valid) {
            throw new ErrorResult(ErrorEval.NUM_ERROR);
        }
    }

    private int whole(int i) {
        return call.whole(arguments.apply(i));
    }

    /** Counted from the system's start, to the nearest second. */
    private long seconds(Object value) {
        double serial = call.number(value);
        require(call.dates().has(serial));
        return Math.round(serial * DateSystem.SECONDS_A_DAY);
    }

    private int serial(Object value) {
        return (int) (seconds(value) / DateSystem.SECONDS_A_DAY);
    }

    private int serial(int i) {
        return serial(arguments.apply(i));
    }

    private int second() {
        return (int) (seconds(arguments.apply(0)) % DateSystem.SECONDS_A_DAY);
    }

    private DateSystem.Day day() {
        return call.dates().day(serial(0));
    }

    private int within(int serial) {
        require(call.dates().has(serial));
        return serial;
    }

    /** Programs round a negative fraction of a month or a day in different ways. */
    private int count(int i) {
        double count = call.number(arguments.apply(i));
        if (Math.abs(count) > Short.MAX_VALUE || (count < 0 && count != Math.rint(count))) {
            throw call.unsupported();
        }
        return (int) count;
    }

    private double date() {
        int year = count(0);
        require(year >= 0 && year <= 9999);
        return within(call.dates().serial(year < 1900 ? year + 1900 : year, count(1), count(2)));
    }

    private double time() {
        int seconds = count(0) * 3600 + count(1) * 60 + count(2);
        require(seconds >= 0);
        return (double) (seconds % DateSystem.SECONDS_A_DAY) / DateSystem.SECONDS_A_DAY;
    }

    /** That day of a later month, or its last. */
    private double monthsOn(int dayOfMonth) {
        DateSystem dates = call.dates();
        int month = day().month() + count(1);
        return within(
                Math.min(dates.serial(day().year(), month, dayOfMonth), dates.serial(day().year(), month + 1, 0)));
    }

    private int kind() {
        if (call.count() > 1 && !call.has(1)) {
            throw call.unsupported();
        }
        return call.has(1) ? whole(1) : 1;
    }

    /**
     * The day's place in a week of that kind, from 0. Kind 1 starts on Sunday, 2 on Monday, and 11 to 17 go from Monday
     * on.
     */
    private int inWeek(int serial, int kind) {
        require(kind == 1 || kind == 2 || (kind >= 11 && kind <= 17));
        return Math.floorMod(call.dates().weekday(serial) - (kind == 1 ? 6 : kind == 2 ? 0 : kind - 11), WEEK);
    }

    private double weekday() {
        return kind() == 3 ? inWeek(serial(0), 2) : inWeek(serial(0), kind()) + 1;
    }

    /** An ISO week belongs to the year of its Thursday. */
    private double week(int kind) {
        DateSystem dates = call.dates();
        int counted = kind == ISO_WEEKS ? serial(0) - dates.weekday(serial(0)) + 3 : serial(0);
        if (counted < 0) {
            throw call.unsupported();
        }
        int first = dates.serial(dates.day(counted).year(), 1, 1);
        return Math.floorDiv(counted - first + (kind == ISO_WEEKS ? 0 : inWeek(first, kind)), WEEK) + 1;
    }

    /** @param dated whether the text must hold a date, or else a time */
    private double spelt(boolean dated) {
        String text = call.fixed(Scalars.sound(arguments.apply(0))) instanceof String typed ? typed : "";
        Double moment = Spelt.moment(text, call.dates());
        if (moment != null && text.matches(dated ? ".*[-./].*" : ".*:.*")) {
            return moment;
        }
        throw Spelt.isDoubtful(text) ? call.doubtful(text) : new ErrorResult(ErrorEval.VALUE_INVALID);
    }

    private IntPredicate working() {
        Set<Integer> holidays = new HashSet<>();
        for (Object holiday : call.has(2) ? Aggregates.values(call, 2) : List.of()) {
            if (holiday instanceof String || holiday instanceof Boolean) {
                throw call.unsupported();
            }
            holidays.add(serial(holiday));
        }
        return day -> {
            call.work().step();
            return call.dates().weekday(day) < 5 && !holidays.contains(day);
        };
    }

    private double workingDays() {
        int from = serial(0);
        int to = serial(1);
        return IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
                                .filter(working())
                                .count()
                        * (from <= to ? 1.0 : -1.0)
                + 0.0;
    }

    private double workingDay() {
        IntPredicate working = working();
        int day = serial(0);
        int step = Integer.signum(count(1));
        int left = Math.abs(count(1));
        while (left > 0) {
            day = within(day + step);
            left -= working.test(day) ? 1 : 0;
        }
        return day;
    }
}

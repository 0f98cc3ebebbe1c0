package mixplan.method;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.text.Language;

/**
 * A random plant with a crew, as tables, with the values of all its plans, found with none of the product's own model. A is made by a fast or a slow route, takes clay that is on hand once, and gives off W.
 */
public final class TinyCrews {
    private static final int NONE = -1;
    private static final int MOST = 2;

    private static final String TABLES = """
          Products
          Product|Max|Min lot|Lead time|Price|Value
          A|%d|%d|%d|20|3
          W||||2|-1

          Resources
          Resource|%s|Rate|Wage|Hiring|Layoff
          Crew%s||1|4|3|2
          Clay|||||||%d|1

          Usage
          Product|Route|Resource|Amount|Lead time|Scrap
          A|Fast|Crew|2
          A|Slow|Crew|1|%d
          A||Clay|1||%d%%
          A||W|-1

          Periods
          Name|Figure%s
          A|Demand%s
          W|Demand%s
          Crew|Available each%s

          Criteria
          Criterion|Goal|Formula
          %s

          Rules
          Condition|Period
          A <= %d|P%d-P%d

          Settings
          Setting|Value
          Gap|0
          Curve points|3""";

    private final Random random;
    private final boolean russian;
    private final int periods;
    private final int[] lead = new int[2];
    private final int[] demand;
    private final int[] each;
    private final int count;
    private final int minCount;
    private final int maxCount;
    private final int leastEach;
    private final int overtimeEach;
    private final int onHand;
    private final int scrap;
    private final int lot;
    private final int before;
    private final int runCap;
    private final int runFrom;
    private final int wanted;
    private final Set<List<Double>> values = new HashSet<>();

    /** What is decided in one period. */
    private record Day(int fast, int slow, int crew, int sold) {
        int made() {
            return fast + slow;
        }

        int hours() {
            return 2 * fast + slow;
        }
    }

    public TinyCrews(int seed) {
        random = new Random(104_729L * seed + 3);
        random.nextInt();
        russian = random.nextBoolean();
        periods = 2 + seed % 2;
        lead[0] = random.nextInt(4) / 3;
        lead[1] = random.nextInt(3);
        demand = random.ints(periods, 0, 3).toArray();
        each = random.ints(periods, 1, 4).toArray();
        count = random.nextInt(4) - 1;
        minCount = random.nextInt(3) - 1;
        maxCount = random.nextInt(3) == 0 ? NONE : 1 + random.nextInt(2);
        leastEach = random.nextInt(4) == 0 ? 1 : NONE;
        overtimeEach = random.nextInt(2) == 0 ? 1 : NONE;
        onHand = 2 + random.nextInt(8);
        scrap = 50 * random.nextInt(2);
        lot = 2 * (random.nextInt(4) / 3);
        before = random.nextInt(3);
        runCap = 1 + random.nextInt(4);
        runFrom = random.nextInt(periods - 1);
        wanted = random.nextInt(3);
        play(new ArrayList<>());
    }

    /** Those of the three criteria. */
    Set<List<Double>> values() {
        return values;
    }

    private int opening() {
        return count != NONE ? count : minCount != NONE ? minCount : maxCount != NONE ? 0 : 1;
    }

    private void play(List<Day> days) {
        int t = days.size();
        if (t == periods) {
            IntStream.rangeClosed(0, wanted).forEach(whey -> score(days, whey));
            return;
        }
        int least = minCount != NONE ? minCount : maxCount != NONE ? Math.min(opening(), maxCount) : opening();
        int most = maxCount != NONE ? maxCount : Math.max(opening(), least);
        for (int split = 0; split < (MOST + 1) * (MOST + 1); split++) {
            for (int crew = least; crew <= most; crew++) {
                for (int sold = 0; sold <= demand[t]; sold++) {
                    days.add(new Day(split / (MOST + 1), split % (MOST + 1), crew, sold));
                    if (allows(days, t)) {
                        play(days);
                    }
                    days.remove(t);
                }
            }
        }
    }

    private boolean allows(List<Day> days, int t) {
        Day day = days.get(t);
        return day.made() <= MOST
                && (day.made() == 0 || day.made() >= lot)
                && (day.fast == 0 || t + lead[0] < periods)
                && (day.slow == 0 || t + lead[1] < periods)
                && day.hours() <= day.crew * (each[t] + Math.max(0, overtimeEach))
                && day.hours() >= day.crew * leastEach
                && stock(days, t) >= 0;
    }

    private int stock(List<Day> days, int t) {
        return IntStream.rangeClosed(0, t)
                .map(u -> (u + lead[0] <= t ? days.get(u).fast : 0)
                        + (u + lead[1] <= t ? days.get(u).slow : 0)
                        - days.get(u).sold)
                .sum();
    }

    /** @param whey what is sold of W, in the last period */
    private void score(List<Day> days, int whey) {
        int made = days.stream().mapToInt(Day::made).sum();
        double clay = made * (1 + scrap / 100.0);
        if (clay > onHand
                || whey > made
                || days.get(runFrom).made() + days.get(runFrom + 1).made() > runCap) {
            return;
        }
        double profit = 2 * whey + 3 * stock(days, periods - 1) - (made - whey) - clay;
        double unrest = 0;
        double crew = 0;
        for (int t = 0; t < periods; t++) {
            Day day = days.get(t);
            int rise = day.crew - (t == 0 ? opening() : days.get(t - 1).crew);
            profit += 20 * day.sold
                    - day.hours()
                    - 4 * day.crew
                    - 3 * Math.max(0, rise)
                    - 2 * Math.max(0, -rise)
                    - 2 * Math.max(0, day.hours() - day.crew * each[t]);
            unrest += Math.abs(day.made() - (t == 0 ? before : days.get(t - 1).made()));
            crew += day.crew + 2 * Math.max(0, rise) - Math.max(0, -rise);
        }
        values.add(List.of(profit + 0.0, unrest, crew + 0.0));
    }

    private static String cells(int... figures) {
        return IntStream.of(figures)
                .mapToObj(figure -> figure == NONE ? "|" : "|" + figure)
                .collect(Collectors.joining());
    }

    public String text() {
        String formulas = """
          Profit|max|sales(Price) + closing(Value) - total(Rate; A) - count(Wage) - hired(Hiring) - released(Layoff) - 2 * overtime(Crew)
          Unrest|min|abs(A - previous(A; %d))
          Jobs|max|count(Crew) + 2 * hired(Crew) - released(Crew)""".formatted(before);
        String crew = "Count|Min count|Max count|Available each|At least each|Overtime each|On hand";
        if (russian) {
            formulas = formulas.replace("closing", "остаток")
                    .replace("count", "численность")
                    .replace("hired", "приём")
                    .replace("released", "увольнение")
                    .replace("previous", "ранее");
            crew = Stream.of(
                            Field.COUNT,
                            Field.MIN_COUNT,
                            Field.MAX_COUNT,
                            Field.AVAILABLE_EACH,
                            Field.AT_LEAST_EACH,
                            Field.OVERTIME_EACH,
                            Field.ON_HAND)
                    .map(field -> field.title().in(Language.RU))
                    .collect(Collectors.joining("|"));
        }
        int[] last = new int[periods];
        last[periods - 1] = wanted;
        return TABLES.formatted(
                MOST,
                lot,
                lead[0],
                crew,
                cells(count, minCount, maxCount, NONE, leastEach, overtimeEach),
                onHand,
                lead[1],
                scrap,
                IntStream.range(0, periods).mapToObj(t -> "|P" + t).collect(Collectors.joining()),
                cells(demand),
                cells(last),
                cells(each),
                formulas,
                runCap,
                runFrom,
                runFrom + 1);
    }
}

package mixplan.formula;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import mixplan.problem.Formula;
import mixplan.problem.Formula.Measure;
import org.jspecify.annotations.Nullable;

/** The functions of a formula, with their spellings in both languages. */
enum FunctionName {
    TOTAL(Measure.MADE, null, "total", "sum", "сумма", "сумм", "итого"),
    SETUPS(Measure.SETUPS, null, "setups", "setup", "наладки", "наладка", "переналадки"),
    SALES(Measure.SOLD, null, "sales", "sold", "продажи"),
    STOCK(Measure.STOCK, null, "stock", "запас", "запасы"),
    LATE(Measure.LATE, null, "late", "опоздание", "опоздания"),
    WASTE(Measure.WASTE, null, "waste", "списание", "списания"),
    SHORT(Measure.SHORT, null, "short", "нехватка"),
    CHANGES(Measure.CHANGES, null, "changes", "изменения"),
    OVERTIME(Measure.OVERTIME, null, "overtime", "сверхурочно", "сверхурочные"),
    CLOSING(Measure.CLOSING, null, "closing", "остаток", "остатки"),
    COUNT(Measure.COUNT, null, "count", "численность"),
    HIRED(Measure.HIRED, null, "hired", "прием"),
    RELEASED(Measure.RELEASED, null, "released", "увольнение", "увольнения"),
    PREVIOUS(null, null, "previous", "ранее"),
    MAX(null, Formula.Extreme.Kind.MAX, "max", "макс"),
    MIN(null, Formula.Extreme.Kind.MIN, "min", "мин"),
    ABS(null, Formula.Extreme.Kind.ABS, "abs", "модуль");

    private final @Nullable Measure measure;
    private final Formula.Extreme.@Nullable Kind extreme;
    private final String spellings;

    FunctionName(@Nullable Measure measure, Formula.Extreme.@Nullable Kind extreme, String... spellings) {
        this.measure = measure;
        this.extreme = extreme;
        this.spellings = "(" + String.join("(", spellings) + "(";
    }

    /** Null where the word is none. */
    static @Nullable FunctionName of(String word) {
        String key = "(" + Names.key(word) + "(";
        return Stream.of(values())
                .filter(function -> function.spellings.contains(key))
                .findFirst()
                .orElse(null);
    }

    /** Null for previous, max, min and abs. */
    @Nullable
    Measure measure() {
        return measure;
    }

    Formula.Extreme.Kind extreme() {
        return requireNonNull(extreme);
    }

    boolean takesSeveral() {
        return this == MAX || this == MIN;
    }
}

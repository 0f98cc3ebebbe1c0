package mixplan.cellmodel.internal.calc.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.cellmodel.internal.calc.Region;
import mixplan.cellmodel.internal.calc.value.Scalars;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** SUMIF and its kin. What they add up may vary; what they test may not. */
public final class ConditionalSums {
    private static final Pattern SIGNED = Pattern.compile("(?s)(<>|<=|>=|<|>|=)?(.*)");
    private static final Pattern WILD_PART = Pattern.compile("(?s)~[*?~]|.");

    private ConditionalSums() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        for (String function : List.of("SUM", "AVERAGE")) {
            all.put(function + "IF", call -> select(call, function, summed(call), 0, 1));
        }
        for (String function : List.of("SUM", "AVERAGE", "MAX", "MIN")) {
            all.put(function + "IFS", call -> select(call, function, call.region(0), 1, call.count() / 2));
        }
        all.put("COUNTIF", call -> select(call, "", call.region(0), 0, 1));
        all.put("COUNTIFS", call -> select(call, "", call.region(0), 0, call.count() / 2));
    }

    /** What SUMIF adds up: from its third argument's first cell, in the shape of the range that it tests. */
    public static Region summed(Invocation call) {
        Region tested = call.region(0);
        return call.has(2) ? call.region(2).part(0, 0, tested.rows(), tested.columns()) : tested;
    }

    /** @param function empty to count */
    private static Object select(Invocation call, String function, Region values, int first, int pairs) {
        Region[] tested = new Region[pairs];
        Object[] conditions = new Object[pairs];
        for (int p = 0; p < pairs; p++) {
            tested[p] = call.region(first + 2 * p);
            conditions[p] = call.operand(first + 2 * p + 1);
            if (!tested[p].hasShapeOf(values)) {
                return ErrorEval.VALUE_INVALID;
            }
        }
        int extent = function.isEmpty()
                ? Stream.of(tested).mapToInt(Region::extent).max().orElse(0)
                : values.extent();
        return call.lift(
                x -> {
                    List<Predicate<Object>> tests = IntStream.range(0, pairs)
                            .mapToObj(p -> test(call, call.fixed(x.apply(p))))
                            .toList();
                    List<Object> chosen = new ArrayList<>();
                    double count = 0;
                    for (int r = 0; r <= extent && r < values.rows(); r++) {
                        for (int c = 0; c < values.columns(); c++) {
                            if (passes(tests, tested, r, c)) {
                                count += r < extent ? 1 : values.rows() - extent;
                                if (!function.isEmpty()) {
                                    chosen.add(values.get(r, c));
                                }
                            }
                        }
                    }
                    return function.isEmpty() ? (Object) count : Aggregates.reduce(call, function, chosen);
                },
                conditions);
    }

    private static boolean passes(List<Predicate<Object>> tests, Region[] tested, int row, int column) {
        for (int p = 0; p < tested.length; p++) {
            if (!tests.get(p).test(tested[p].get(row, column))) {
                return false;
            }
        }
        return true;
    }

    private static Predicate<Object> test(Invocation call, Object condition) {
        if (!(condition instanceof String text)) {
            return equalTo(call, Scalars.isBlank(condition) ? (Object) 0.0 : condition);
        }
        MatchResult parts = SIGNED.matcher(text).results().findFirst().orElseThrow();
        String sign = Objects.toString(parts.group(1), "");
        Object level = typed(parts.group(2));
        if (parts.group(2).isEmpty() && (sign.isEmpty() || sign.equals("=") || sign.equals("<>"))) {
            return value -> sign.isEmpty()
                    ? Scalars.isBlank(value) || value.equals("")
                    : Scalars.isBlank(value) == sign.equals("=");
        }
        return switch (sign) {
            case "", "=" -> equalTo(call, level);
            case "<>" ->
                level instanceof Double
                        ? value -> !level.equals(call.fixed(value))
                        : equalTo(call, level).negate();
            default ->
                value -> {
                    Object known = level instanceof Double ? call.fixed(value) : value;
                    return known.getClass() == level.getClass() && Scalars.holds(sign, Scalars.compare(known, level));
                };
        };
    }

    private static Object typed(String text) {
        if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
            return text.equalsIgnoreCase("TRUE");
        }
        Double number = Scalars.parse(text);
        return number == null ? text : number;
    }

    /** A number also matches the text that spells it, and a text may have wildcards. */
    private static Predicate<Object> equalTo(Invocation call, Object level) {
        if (level instanceof Double number) {
            return value ->
                    (value instanceof String text ? Scalars.parse(text) : call.fixed(value)) instanceof Double other
                            && Math.abs(other - number) <= Noise.CANCELLED * Math.abs(number);
        }
        if (!(level instanceof String wanted)) {
            return level::equals;
        }
        if (wanted.chars().noneMatch(letter -> letter == '*' || letter == '?' || letter == '~')) {
            return value -> value instanceof String text && text.equalsIgnoreCase(wanted);
        }
        Pattern pattern = wildcards(wanted);
        return value -> value instanceof String text && pattern.matcher(text).matches();
    }

    /** Each piece between two stars takes its first place for good, so that matching never backtracks far. */
    private static Pattern wildcards(String text) {
        List<StringBuilder> pieces = new ArrayList<>(List.of(new StringBuilder()));
        WILD_PART.matcher(text).results().map(MatchResult::group).forEach(part -> {
            if (part.equals("*")) {
                pieces.add(new StringBuilder());
            } else {
                pieces.get(pieces.size() - 1)
                        .append(
                                part.equals("?")
                                        ? "."
                                        : Pattern.quote(
                                                part.startsWith("~") && part.length() > 1 ? part.substring(1) : part));
            }
        });
        StringBuilder all = pieces.get(0);
        for (int p = 1; p < pieces.size(); p++) {
            all.append(p < pieces.size() - 1 ? "(?>.*?" + pieces.get(p) + ")" : ".*" + pieces.get(p));
        }
        return Pattern.compile(all.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
    }
}

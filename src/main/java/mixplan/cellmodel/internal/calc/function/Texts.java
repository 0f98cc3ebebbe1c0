package mixplan.cellmodel.internal.calc.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mixplan.cellmodel.internal.calc.text.TextFormat;
import mixplan.cellmodel.internal.calc.text.Wildcards;
import mixplan.cellmodel.internal.calc.value.ErrorResult;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.formula.Names;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** The functions of texts. None of them takes a variable. */
final class Texts {
    private static final Pattern SIGN = Pattern.compile("[<>=]{1,2}");
    private static final Pattern FIRST_LETTER = Pattern.compile("(?<!\\p{L})\\p{L}");
    private static final int ASCII = 128;
    private static final int HARD_SPACE = 160;

    private Texts() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        Map<String, Function<String, Object>> ofOne = Map.of(
                "LEN", text -> (double) text.length(),
                "LOWER", text -> text.toLowerCase(Locale.ROOT),
                "UPPER", Texts::upper,
                "PROPER",
                        text -> FIRST_LETTER
                                .matcher(text.toLowerCase(Locale.ROOT))
                                .replaceAll(first -> upper(first.group())),
                "TRIM", text -> text.replaceAll(" +", " ").replaceAll("^ | $", ""),
                "CLEAN", text -> text.replaceAll("[\\x00-\\x1f]", ""));
        ofOne.forEach((name, function) ->
                all.put(name, call -> call.lift(x -> function.apply(call.text(x.apply(0))), call.operand(0))));
        for (String name : List.of("&", "CONCATENATE")) {
            all.put(
                    name,
                    call -> call.liftAll(x -> joined(
                            call, IntStream.range(0, call.count()).mapToObj(x).toList(), "")));
        }
        all.put("CONCAT", call -> joined(call, entries(call, 0), ""));
        all.put("TEXTJOIN", Texts::separated);
        all.put(
                "T",
                call -> call.lift(x -> Scalars.sound(x.apply(0)) instanceof String text ? text : "", call.operand(0)));
        all.put(
                "EXACT",
                call -> call.lift(
                        x -> call.text(x.apply(0)).equals(call.text(x.apply(1))), call.operand(0), call.operand(1)));
        all.put("CHAR", call -> call.liftAll(x -> Character.toString(plainCode(call, count(call, x.apply(0), 1)))));
        all.put(
                "CODE",
                call -> call.liftAll(x -> call.text(x.apply(0)).isEmpty()
                        ? ErrorEval.VALUE_INVALID
                        : (double) plainCode(call, call.text(x.apply(0)).charAt(0))));
        all.put("TEXT", call -> call.liftAll(x -> formatted(call, x.apply(0), call.text(x.apply(1)))));
        registerByPlace(all);
    }

    /** Those that count letters. */
    private static void registerByPlace(Map<String, Function<Invocation, Object>> all) {
        all.put(
                "LEFT",
                call -> call.lift(
                        x -> part(call.text(x.apply(0)), 0, count(call, x.apply(1), 0)),
                        call.operand(0),
                        call.trailing(1, 1.0)));
        all.put(
                "RIGHT",
                call -> call.lift(
                        x -> {
                            String text = call.text(x.apply(0));
                            return text.substring(Math.max(0, text.length() - count(call, x.apply(1), 0)));
                        },
                        call.operand(0),
                        call.trailing(1, 1.0)));
        all.put(
                "MID",
                call -> call.liftAll(
                        x -> part(call.text(x.apply(0)), count(call, x.apply(1), 1) - 1, count(call, x.apply(2), 0))));
        all.put(
                "REPLACE",
                call -> call.liftAll(x -> {
                    String text = call.text(x.apply(0));
                    int start = count(call, x.apply(1), 1) - 1;
                    return kept(
                            call,
                            part(text, 0, start)
                                    + call.text(x.apply(3))
                                    + part(text, start + count(call, x.apply(2), 0), text.length()));
                }));
        all.put(
                "REPT",
                call -> call.liftAll(x -> {
                    String text = call.text(x.apply(0));
                    return kept(
                            call,
                            text.repeat(Math.min(
                                    count(call, x.apply(1), 0), Short.MAX_VALUE / Math.max(1, text.length()) + 1)));
                }));
        all.put("SUBSTITUTE", call -> call.liftAll(x -> substituted(call, x)));
        for (String name : List.of("FIND", "SEARCH")) {
            all.put(
                    name,
                    call -> call.lift(x -> position(call, x), call.operand(0), call.operand(1), call.trailing(2, 1.0)));
        }
    }

    /** Letter by letter, so that the length stays. */
    private static String upper(String text) {
        StringBuilder upper = new StringBuilder();
        text.codePoints().map(Character::toUpperCase).forEach(upper::appendCodePoint);
        return upper.toString();
    }

    private static int count(Invocation call, Object value, int least) {
        double count = call.number(value);
        if (count < least) {
            throw new ErrorResult(ErrorEval.VALUE_INVALID);
        }
        return (int) Math.min(count, Short.MAX_VALUE + 1);
    }

    /** The other codes depend on the computer's region. */
    private static int plainCode(Invocation call, int code) {
        if (code >= ASCII && code != HARD_SPACE) {
            throw call.unsupported();
        }
        return code;
    }

    private static String part(String text, int start, int length) {
        return text.substring(Math.min(start, text.length()), Math.min(start + length, text.length()));
    }

    private static Object kept(Invocation call, CharSequence text) {
        call.work().hold(text.length() / Double.BYTES);
        return text.length() > Short.MAX_VALUE ? ErrorEval.VALUE_INVALID : text.toString();
    }

    /** A number after a comparison's sign is read back as that number in any region. */
    private static Object joined(Invocation call, List<Object> values, String between) {
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < values.size() && all.length() <= Short.MAX_VALUE; i++) {
            Object value = call.fixed(values.get(i));
            all.append(i == 0 ? "" : between);
            all.append(SIGN.matcher(all).matches() ? Scalars.text(value) : call.text(value));
        }
        return kept(call, all);
    }

    private static List<Object> entries(Invocation call, int first) {
        List<Object> entries = new ArrayList<>();
        for (int i = first; i < call.count(); i++) {
            Matrix matrix = call.matrix(i).settled(call.work());
            for (int at = 0; at < matrix.rows() * matrix.columns(); at++) {
                entries.add(matrix.get(at / matrix.columns(), at % matrix.columns()));
            }
        }
        return entries;
    }

    private static Object separated(Invocation call) {
        if (!call.matrix(0).isSingle() || !call.matrix(1).isSingle() || !call.has(1)) {
            throw call.unsupported();
        }
        List<Object> entries = entries(call, 2);
        if (call.truth(call.matrix(1).get(0, 0))) {
            entries.removeIf(entry -> Scalars.isBlank(entry) || entry.equals(""));
        }
        return joined(call, entries, call.text(call.matrix(0).get(0, 0)));
    }

    private static Object substituted(Invocation call, IntFunction<Object> arguments) {
        String text = call.text(arguments.apply(0));
        String old = call.text(arguments.apply(1));
        String fresh = call.text(arguments.apply(2));
        int only = call.count() > 3 ? count(call, arguments.apply(3), 1) : 0;
        StringBuilder changed = new StringBuilder();
        int done = 0;
        int at = old.isEmpty() ? -1 : text.indexOf(old);
        for (int seen = 1; at >= 0 && changed.length() <= Short.MAX_VALUE; seen++) {
            changed.append(text, done, at).append(only == 0 || only == seen ? fresh : old);
            done = at + old.length();
            at = text.indexOf(old, done);
        }
        return kept(call, changed.append(text.substring(done)));
    }

    private static Object position(Invocation call, IntFunction<Object> arguments) {
        String wanted = call.text(arguments.apply(0));
        String text = call.text(arguments.apply(1));
        int from = count(call, arguments.apply(2), 1) - 1;
        if (from > text.length()) {
            return ErrorEval.VALUE_INVALID;
        }
        if (call.name().equals("FIND")) {
            return text.indexOf(wanted, from) < 0 ? ErrorEval.VALUE_INVALID : text.indexOf(wanted, from) + 1.0;
        }
        Matcher found = Wildcards.pattern(call.wildcards(wanted)).matcher(text);
        return found.find(from) ? found.start() + 1.0 : ErrorEval.VALUE_INVALID;
    }

    /** A text that spells no number stays as it is. */
    private static Object formatted(Invocation call, Object value, String format) {
        Object number =
                value instanceof Boolean ? ErrorEval.VALUE_INVALID : ErrorResult.caught(() -> call.number(value));
        String shown = TextFormat.apply(format, number instanceof Double known ? known : 0, call.dates())
                .orElseThrow(() -> call.refusal("cells.format", Names.brief(format)));
        return number instanceof Double ? shown : call.text(value);
    }
}

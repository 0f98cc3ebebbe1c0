package mixplan.cellmodel.internal.calc.function;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mixplan.cellmodel.internal.calc.text.Spelt;
import mixplan.cellmodel.internal.calc.text.Wildcards;
import mixplan.cellmodel.internal.calc.value.Scalars;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.jspecify.annotations.Nullable;

/** A criterion of SUMIF and its kin, such as {@code ">=2026-03-01"} or {@code "oak*"}. */
final class Condition {
    private static final Pattern SIGNED = Pattern.compile("(?s)(<>|<=|>=|<|>|=)?(.*)");

    private static final Map<String, Object> WORDS = Map.ofEntries(
            Map.entry("TRUE", true),
            Map.entry("FALSE", false),
            Map.entry("ИСТИНА", true),
            Map.entry("ЛОЖЬ", false),
            Map.entry("#N/A", ErrorEval.NA),
            Map.entry("#Н/Д", ErrorEval.NA),
            Map.entry("#DIV/0!", ErrorEval.DIV_ZERO),
            Map.entry("#ДЕЛ/0!", ErrorEval.DIV_ZERO),
            Map.entry("#VALUE!", ErrorEval.VALUE_INVALID),
            Map.entry("#ЗНАЧ!", ErrorEval.VALUE_INVALID),
            Map.entry("#REF!", ErrorEval.REF_INVALID),
            Map.entry("#ССЫЛКА!", ErrorEval.REF_INVALID),
            Map.entry("#NAME?", ErrorEval.NAME_INVALID),
            Map.entry("#ИМЯ?", ErrorEval.NAME_INVALID),
            Map.entry("#NUM!", ErrorEval.NUM_ERROR),
            Map.entry("#ЧИСЛО!", ErrorEval.NUM_ERROR),
            Map.entry("#NULL!", ErrorEval.NULL_INTERSECTION),
            Map.entry("#ПУСТО!", ErrorEval.NULL_INTERSECTION));

    private final Invocation call;

    /** Empty where none was typed, which is the same as = but for blanks. */
    private final String sign;

    private final String typed;
    private final Object level;
    private final boolean ordered;
    private final boolean doubtful;
    private final Predicate<String> fits;

    private Condition(Invocation call, String sign, String typed, Object level) {
        this.call = call;
        this.sign = sign;
        this.typed = typed;
        this.level = level;
        ordered = Scalars.holds(sign, 1) != Scalars.holds(sign, -1);
        doubtful = level instanceof String && Spelt.isDoubtful(typed);
        fits = level instanceof String && !ordered ? Wildcards.whole(call.wildcards(typed)) : text -> false;
        if (ordered && doubtful) {
            throw call.doubtful(typed);
        }
        if (ordered && !(level instanceof Double || (level instanceof String && !typed.isEmpty()))) {
            throw call.unsupported();
        }
    }

    static Condition of(Invocation call, Object criterion) {
        if (!(criterion instanceof String text)) {
            return new Condition(call, "=", "", Scalars.isBlank(criterion) ? 0.0 : call.linear(criterion));
        }
        MatchResult parts = SIGNED.matcher(text).results().findFirst().orElseThrow();
        String typed = parts.group(2);
        Object level = Objects.requireNonNullElse(
                spelt(call, typed), WORDS.getOrDefault(typed.toUpperCase(Locale.ROOT), typed));
        return new Condition(call, Objects.toString(parts.group(1), ""), typed, level);
    }

    /** A decimal comma counts here, since nobody types one for a spreadsheet that would take it for text. */
    private static @Nullable Double spelt(Invocation call, String text) {
        Double value = Spelt.value(text, call.dates());
        return value != null || !text.contains(",") ? value : Spelt.withComma(text);
    }

    /** A truth value, or for a term a choice among such. */
    Object test(Object value) {
        if (Scalars.isNumeric(value) && Scalars.isNumeric(level)) {
            return Operators.holds(call, value, sign.isEmpty() ? "=" : sign, level);
        }
        if (ordered) {
            return value instanceof String
                    && level instanceof String
                    && Scalars.holds(sign, call.compare(value, level));
        }
        return equalsLevel(value) != sign.equals("<>");
    }

    private boolean equalsLevel(Object value) {
        if (level.equals("")) {
            return Scalars.isBlank(value) || (sign.isEmpty() && value.equals(""));
        }
        if (!(value instanceof String text)) {
            if (doubtful
                    && Scalars.isNumeric(value)
                    && (!(value instanceof Double number) || Spelt.couldBe(typed, number, call.dates()))) {
                throw call.doubtful(typed);
            }
            return level.equals(value);
        }
        if (Scalars.isNumeric(level)) {
            return spells(text);
        }
        boolean word = !(level instanceof String) && text.equalsIgnoreCase(typed);
        if (word || (doubtful && sign.equals("<>") && fits.test(text))) {
            throw call.doubtful(typed);
        }
        return fits.test(text);
    }

    /** To Excel, a text that spells a number is equal to it, and yet also differs from it. */
    private boolean spells(String text) {
        Double spelt = spelt(call, text);
        if (spelt == null && !Spelt.isDoubtful(text)) {
            return false;
        }
        double number = call.number(level);
        boolean equal = spelt == null ? Spelt.couldBe(text, number, call.dates()) : call.compare(spelt, number) == 0;
        boolean sure = Spelt.number(text) != null || (spelt != null && !sign.equals("<>") && text.equals(typed));
        if (equal && !sure) {
            throw call.doubtful(text);
        }
        return equal && !sign.equals("<>");
    }
}

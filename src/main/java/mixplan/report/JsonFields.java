package mixplan.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/** Plain fields of the result JSON. A number that is not finite is null. */
record JsonFields(JsonGenerator json) {
    /** Every whole number below this is a double of its own. */
    private static final double EXACT_WHOLE = 0x1p53;

    /** A constant's name in camel case: BEST_CASE gives bestCase. */
    static String key(Enum<?> constant) {
        StringBuilder key = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
        for (int at = key.indexOf("_"); at >= 0; at = key.indexOf("_")) {
            key.deleteCharAt(at).setCharAt(at, Character.toUpperCase(key.charAt(at)));
        }
        return key.toString();
    }

    void strings(String key, List<String> strings) throws IOException {
        json.writeArrayFieldStart(key);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }

    void numbers(String key, List<String> names, IntToDoubleFunction values) throws IOException {
        json.writeObjectFieldStart(key);
        for (int i = 0; i < names.size(); i++) {
            number(names.get(i), values.applyAsDouble(i));
        }
        json.writeEndObject();
    }

    void number(String key, double value) throws IOException {
        json.writeFieldName(key);
        number(value);
    }

    void number(double value) throws IOException {
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) < EXACT_WHOLE) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }
}

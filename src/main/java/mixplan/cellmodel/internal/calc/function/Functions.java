package mixplan.cellmodel.internal.calc.function;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import mixplan.cellmodel.internal.calc.value.ErrorResult;

/** Finds a function or an operator by its name. */
public final class Functions {
    private static final Map<String, Function<Invocation, Object>> OWN = new HashMap<>();

    static {
        Operators.register(OWN);
        Aggregates.register(OWN);
        ConditionalSums.register(OWN);
        Branches.register(OWN);
        References.register(OWN);
        Lookups.register(OWN);
        Roundings.register(OWN);
        Texts.register(OWN);
        Dates.register(OWN);
        PoiFunctions.register(OWN);
    }

    private Functions() {}

    /** All that are worked out. Any other is refused at its cell. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(OWN.keySet());
    }

    public static Object call(Invocation call) {
        Function<Invocation, Object> function = OWN.get(call.name());
        if (function == null) {
            throw call.unsupported();
        }
        return ErrorResult.caught(() -> function.apply(call));
    }
}

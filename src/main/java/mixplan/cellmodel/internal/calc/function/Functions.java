package mixplan.cellmodel.internal.calc.function;

import java.util.HashMap;
import java.util.Map;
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
    }

    private Functions() {}

    /** Whether it is one of those that can carry a variable. */
    public static boolean isKnown(String name) {
        return OWN.containsKey(name);
    }

    public static Object call(Invocation call) {
        return ErrorResult.caught(
                () -> OWN.getOrDefault(call.name(), PoiFunctions::call).apply(call));
    }
}

package mixplan.solver.internal.highs;

import com.sun.jna.Callback;
import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Objects;
import mixplan.arithmetic.internal.Noise;
import mixplan.os.internal.OperatingSystem;
import org.jspecify.annotations.Nullable;

/** One instance of HiGHS, with the calls of {@code highs_c_api.h} that Mixplan needs. For one thread at a time. */
final class Highs implements AutoCloseable {
    /** Model statuses. */
    static final int OPTIMAL = 7;

    static final int INFEASIBLE = 8;
    static final int INFEASIBLE_OR_UNBOUNDED = 9;
    static final int UNBOUNDED = 10;
    static final int TIME_LIMIT = 13;
    static final int ITERATION_LIMIT = 14;
    static final int UNKNOWN = 15;
    static final int INTERRUPTED = 17;

    /** Basis statuses. */
    static final int AT_LOWER = 0;

    static final int BASIC = 1;
    static final int AT_UPPER = 2;

    /** Kinds of callback. */
    static final int MAY_INTERRUPT_INTERIOR = 2;

    static final int IMPROVING_PLAN = 4;

    static final int MAY_INTERRUPT = 6;
    static final int TAKES_PLAN = 9;

    private static final int ERROR = -1;
    private static final int FEASIBLE = 2;

    /** Null where it cannot be loaded. OR-Tools' native jar holds it, and it needs no other library from there. */
    private static final @Nullable NativeLibrary LIBRARY = load();

    private final Pointer handle = (Pointer) function("create").invoke(Pointer.class, new Object[0]);

    /** {@code HighsCCallbackType}. */
    public interface Listener extends Callback {
        void invoke(int kind, Pointer message, Pointer out, Pointer in, Pointer user);
    }

    Highs() {
        turnOff("output_flag");
        // With one thread HiGHS starts none of its own, and what it keeps for a thread ends with that thread.
        set("threads", 1);
        set("small_matrix_value", Noise.HIGHS_ZERO);
    }

    private static @Nullable NativeLibrary load() {
        try {
            if (!OperatingSystem.CURRENT.prepareEngines()) {
                return null;
            }
            NativeLibrary library = OperatingSystem.CURRENT.engineLibrary("highs", 1);
            int indexBytes = library.getFunction("Highs_getSizeofHighsInt").invokeInt(new Object[] {null});
            // HiGHS 1.12 prints a line for its developers whenever it mends a plan, whatever its options say.
            OperatingSystem.CURRENT.silenceNativeOutput();
            return indexBytes == Integer.BYTES ? library : null;
        } catch (LinkageError | RuntimeException e) {
            return null;
        }
    }

    static boolean loads() {
        return LIBRARY != null;
    }

    private static Function function(String name) {
        return Objects.requireNonNull(LIBRARY).getFunction("Highs_" + name);
    }

    private Object[] withHandle(@Nullable Object... arguments) {
        Object[] all = new Object[arguments.length + 1];
        all[0] = handle;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return all;
    }

    /** Calls a function that takes the instance first; false on an error. Arrays are copied in, and back out. */
    boolean call(String name, @Nullable Object... arguments) {
        return function(name).invokeInt(withHandle(arguments)) != ERROR;
    }

    void set(String option, int value) {
        require(option, call("setIntOptionValue", option, value));
    }

    void set(String option, double value) {
        require(option, call("setDoubleOptionValue", option, value));
    }

    void set(String option, String value) {
        require(option, call("setStringOptionValue", option, value));
    }

    void turnOff(String... options) {
        for (String option : options) {
            require(option, call("setBoolOptionValue", option, 0));
        }
    }

    private static void require(String option, boolean accepted) {
        if (!accepted) {
            throw new IllegalStateException("HiGHS refuses the option " + option);
        }
    }

    /** Solves, and gives the model status. The limit counts on a clock that runs on from solve to solve. */
    int run(double seconds) {
        set("time_limit", function("getRunTime").invokeDouble(withHandle()) + seconds);
        call("run");
        return function("getModelStatus").invokeInt(withHandle());
    }

    boolean hasPlan() {
        return count("primal_solution_status") == FEASIBLE;
    }

    double figure(String name) {
        double[] value = {Double.NaN};
        call("getDoubleInfoValue", name, value);
        return value[0];
    }

    int count(String name) {
        int[] value = {0};
        call("getIntInfoValue", name, value);
        return value[0];
    }

    /** The address of an item that a callback is given. */
    static Pointer item(Pointer out, String name) {
        return function("getCallbackDataOutItem").invokePointer(new Object[] {out, name});
    }

    /** Within a callback of the kind {@link #TAKES_PLAN}. */
    static void handPlan(Pointer in, double[] values) {
        function("setCallbackSolution").invokeInt(new Object[] {in, values.length, values});
    }

    @Override
    public void close() {
        function("destroy").invokeVoid(withHandle());
    }
}

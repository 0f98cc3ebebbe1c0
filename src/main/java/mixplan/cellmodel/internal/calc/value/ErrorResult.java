package mixplan.cellmodel.internal.calc.value;

import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** Ends a function with an error value such as #N/A, which formulas may still catch. */
public final class ErrorResult extends RuntimeException {
    private final ErrorEval error;

    public ErrorResult(ErrorEval error) {
        super(null, null, false, false);
        this.error = error;
    }

    /** The work's value, or the error value that ended it. */
    public static Object caught(Supplier<Object> work) {
        try {
            return work.get();
        } catch (ErrorResult ended) {
            return ended.error;
        }
    }
}

package mixplan.formula;

import java.util.List;
import mixplan.problem.Sparse;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** What the words of a formula can stand for. */
public interface Scope {
    Names products();

    Names resources();

    Names criteria();

    /** The headers of the Products table. */
    Names headers();

    /** The columns of figures in the Products table that the name fits. */
    List<Integer> columns(String name);

    /** A column's figures by product. */
    Sparse column(int column);

    /** A resource's use by product. */
    Sparse use(int resource);

    /** The word as a number; null where it is none. */
    @Nullable
    Numeral number(String word);

    /**
     * A number in a formula.
     *
     * @param spelling one that means this value in any workbook
     * @param doubt why the value cannot be told, where that is so
     */
    record Numeral(double value, String spelling, @Nullable Text doubt) {}
}

package mixplan.formula;

import java.util.List;
import mixplan.problem.Expression;
import mixplan.problem.Formula;
import mixplan.problem.Relation;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A criterion's formula or a rule's condition, understood.
 *
 * @param spelling the text with its numbers spelt so that they mean the same in any workbook
 * @param left a criterion's whole formula
 * @param relation null for a criterion
 * @param expression for a condition, left less right
 * @param references every product, resource, criterion and column that the text names
 */
public record Compiled(
        String spelling,
        Formula left,
        @Nullable Relation relation,
        Formula right,
        Expression expression,
        List<Formula> references,
        List<Text> warnings) {}

package mixplan.workbook.write.internal.scenario;

import java.util.stream.DoubleStream;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Relation;
import mixplan.problem.Rule;
import mixplan.problem.internal.Limit;
import mixplan.spreadsheet.internal.xlsx.Digits;

/** A rule in one period, or over the whole plan, as a sheet shows it. */
record RuleFigures(Relation relation, Live left, Live right, Digits digits, int decimals) {
    static RuleFigures of(SheetPlan shown, LiveFormulas live, Limit limit) {
        Rule rule = shown.problem().rules().get(limit.origin().item().index());
        Plan plan = shown.plan().plan();
        LiveFormulas.Sides sides = live.sides(rule, limit);
        double difference = sides.left().value() - sides.right().value();
        double size = DoubleStream.of(sides.left().value(), sides.right().value())
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        Linear below = limit.denominator();
        double scale = below == null || below.at(plan) == 0 ? 1 : Math.abs(below.at(plan));
        boolean whole = below == null && size == Math.rint(size) && difference == Math.rint(difference);
        return new RuleFigures(
                rule.relation(),
                sides.left(),
                sides.right(),
                below != null && limit.right() != null && limit.right().percentage()
                        ? Digits.percent(size)
                        : whole ? Digits.of(size) : Digits.fractional(size),
                SpreadsheetNoise.decimals(
                        SpreadsheetNoise.of(shown.problem(), limit.term(), plan) / scale + SpreadsheetNoise.of(size)));
    }

    /** Negative where the rule is broken, and empty text where a side has no value. */
    Live slack(String leftCell, String rightCell) {
        String slack =
                switch (relation) {
                    case AT_MOST -> rightCell + "-" + leftCell;
                    case AT_LEAST -> leftCell + "-" + rightCell;
                    case EQUAL -> "-ABS(" + leftCell + "-" + rightCell + ")";
                };
        double room = relation == Relation.AT_LEAST ? left.value() - right.value() : right.value() - left.value();
        return new Live(
                "IF(OR(ISTEXT(" + leftCell + "),ISTEXT(" + rightCell + ")),\"\",ROUND(" + slack + "," + decimals + "))",
                Double.isNaN(room) ? Double.POSITIVE_INFINITY : SpreadsheetNoise.rounded(room, decimals));
    }
}

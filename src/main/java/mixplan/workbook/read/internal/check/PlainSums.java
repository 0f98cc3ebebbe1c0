package mixplan.workbook.read.internal.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Formula;
import mixplan.problem.Resource;
import mixplan.problem.Sparse;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Vocabulary;

/**
 * Warns of {@code SUM(column)} where Excel's plain sum may be meant: beside other terms, and either in a workbook that
 * also writes {@code total(...)} or of a column that is headed as a fixed cost.
 */
final class PlainSums {
    private static final Pattern SUM = Pattern.compile(
            "(?iu)(?<![\\p{L}\\p{N}])(?:sum|сумм)\\s*\\(\\s*\\[?((?:[^()\\[\\]]|\\([^()]*\\)){1,200}+)]?\\s*\\)");
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(?<![\\p{L}\\p{N}])(?:total|сумма|итого|sales|продажи|sumproduct)\\s*\\(");

    private static final Pattern PAIR = Pattern.compile(
            "(?iu)(?<![\\p{L}\\p{N}])(?:total|сумма)\\s*\\(\\s*\\[?([^()\\[\\],;]{1,200}+)]?[,;]\\s*\\[?([^()\\[\\],;]{1,200}+)]?\\s*\\)");

    private PlainSums() {}

    /** {@code total(Kiln, Mug)} adds the two up, unless Kiln is a column. */
    static void checkPairs(Understanding read, Notes notes) {
        Names resources =
                Names.of(read.problem().resources().stream().map(Resource::name).toList());
        for (Understanding.Written formula : read.formulas()) {
            PAIR.matcher(formula.text())
                    .results()
                    .filter(pair -> resources.indexOf(pair.group(1)) >= 0
                            && read.columns().named(pair.group(1)).isEmpty()
                            && resources.indexOf(pair.group(2)) < 0
                            && formula.sums().anyMatch(sum -> sum.measure() == Formula.Measure.MADE))
                    .findFirst()
                    .ifPresent(pair -> notes.warn(formula.note(
                            "check.addedPair",
                            pair.group(),
                            pair.group(1).strip(),
                            pair.group(2).strip())));
        }
    }

    static void check(Understanding read, Notes notes) {
        boolean mixed = read.formulas().stream()
                .anyMatch(formula -> TOTAL.matcher(formula.text()).find());
        Set<List<Object>> told = new HashSet<>();
        for (Understanding.Written formula : read.formulas()) {
            boolean alone = formula.sums().count()
                            + formula.parts().stream()
                                    .filter(Formula.Value.class::isInstance)
                                    .count()
                    < 2;
            for (MatchResult call : alone
                    ? List.<MatchResult>of()
                    : SUM.matcher(formula.text()).results().toList()) {
                String name = call.group(1).strip();
                List<Integer> columns = read.columns().named(name);
                if (columns.size() == 1
                        && (mixed || Vocabulary.Word.FIXED.isIn(name))
                        && told.add(List.of(formula.field(), formula.source().row(), columns))) {
                    Sparse figures = read.columns().figures(columns.get(0));
                    double sum = IntStream.range(0, figures.size())
                            .mapToDouble(figures::value)
                            .sum();
                    notes.warn(formula.note(
                            "check.plainSum", Names.brief(call.group()), Names.brief(name), Cells.plain(sum)));
                }
            }
        }
    }
}

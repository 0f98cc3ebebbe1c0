package mixplan.workbook.read.internal.check;

import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Resource;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Totals;
import mixplan.workbook.read.internal.table.Unit;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Warns where a blend's contents and its limit are not on one scale: 8.5 against 19%, 8.5% against 19, or 19 % as a total. */
final class PercentScales {
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{L}\\p{N}(\\[.,])(\\d+(?:[.,]\\d+)?)(\\s?%)?(?![\\p{L}\\p{N}\\]])");

    private PercentScales() {}

    static void check(Understanding read, Notes notes) {
        for (int r = 0; r < read.problem().rules().size(); r++) {
            checkRule(read, read.ofRule(r), notes);
        }
        for (int i = 0; i < read.useColumns().length && !read.hasPeriods(); i++) {
            checkResource(read, i, notes);
        }
    }

    /** Only a rule that weighs one column against quantities is one on contents. */
    private static void checkRule(Understanding read, Understanding.Written rule, Notes notes) {
        List<Formula.Summed> columns = rule.sums()
                .map(sum -> asColumn(read, sum))
                .filter(sum -> sum.column() >= 0)
                .distinct()
                .toList();
        if (columns.size() != 1
                || rule.sums().allMatch(sum -> asColumn(read, sum).column() >= 0)
                || notes.speaksOf(rule.source().note(Field.CONDITION, Field.CONDITION.title()))) {
            return;
        }
        InputTable table = columns.get(0).measure().hasResourceColumn() ? read.resources() : read.products();
        if (columns.get(0).measure() != Formula.Measure.TAKEN || isInOneUnit(read, rule, columns.get(0), notes)) {
            compare(rule, table, columns.get(0).column(), notes);
        }
    }

    /** A blend in tonnes of ingredients in kilograms needs its limit multiplied, and gets a warning if that is still a content. */
    private static boolean isInOneUnit(
            Understanding read, Understanding.Written rule, Formula.Summed taken, Notes notes) {
        InputTable table = read.resources();
        Unit blend = read.units().of(Math.max(0, taken.among().item()), false);
        Unit other = IntStream.range(0, table.rows().size())
                .filter(i -> Totals.figure(table.rows().get(i).get(taken.column())) != 0)
                .mapToObj(i -> read.units().of(i, true))
                .filter(unit -> blend.in(unit).isPresent() && blend.differsFrom(unit))
                .findFirst()
                .orElse(null);
        DoubleSummaryStatistics contents = contents(table, taken.column());
        double level = rule.parts().stream()
                .filter(Formula.Constant.class::isInstance)
                .mapToDouble(part -> ((Formula.Constant) part).value())
                .reduce(1, (a, b) -> a * b);
        if (other != null && level <= contents.getMax() && level >= contents.getMax() / 100) {
            notes.warn(rule.note(
                    "check.blendUnits",
                    other.own(),
                    blend.own(),
                    blend.in(other)
                            .orElseThrow()
                            .round(MathContext.DECIMAL64)
                            .stripTrailingZeros()
                            .toPlainString()));
        }
        return other == null;
    }

    private static void compare(Understanding.Written rule, InputTable table, int column, Notes notes) {
        DoubleSummaryStatistics contents = contents(table, column);
        List<MatchResult> numbers = NUMBER.matcher(rule.text()).results().toList();
        boolean inPercent = Vocabulary.isInPercent(table.title(column));
        boolean typedAsShares = table.rows().stream()
                .anyMatch(row -> Shares.isPercent(table.grid().get(row.index(), table.place(column))));
        if (numbers.isEmpty()
                || contents.getMax() > 100
                || numbers.stream().anyMatch(number -> figure(number) == 100 && number.group(2) == null)) {
            return;
        }
        if (contents.getMax() > 1
                && !typedAsShares
                && numbers.stream()
                        .allMatch(number -> number.group(2) != null
                                && figure(number) <= contents.getMax()
                                && (inPercent || figure(number) / 100 < contents.getMin()))) {
            notes.warn(rule.note(
                    "check.percentAgainstPoints",
                    Names.brief(table.title(column)),
                    Cells.exact(contents.getMax()),
                    numbers.get(0).group(),
                    Cells.exact(figure(numbers.get(0)) / 100),
                    NUMBER.matcher(rule.text()).replaceAll("$1")));
        } else if (contents.getMax() <= 1
                && numbers.stream()
                        .allMatch(number -> number.group(2) == null
                                && figure(number) > contents.getMax()
                                && (inPercent || typedAsShares || figure(number) <= 100 * contents.getMax()))) {
            notes.warn(rule.note(
                    "check.pointsAgainstPercent",
                    Names.brief(table.title(column)),
                    Cells.exact(contents.getMax()),
                    numbers.get(0).group(),
                    NUMBER.matcher(rule.text()).replaceAll("$1%")));
        }
    }

    /** A resource's use is the total of its column, where it has one. */
    private static Formula.Summed asColumn(Understanding read, Formula.Summed sum) {
        int column = sum.measure() == Formula.Measure.USE
                        && sum.column() < 0
                        && sum.among().item() >= 0
                ? read.useColumns()[sum.among().item()]
                : -1;
        return column < 0 ? sum : new Formula.Summed(Formula.Measure.MADE, column, Formula.Among.ALL);
    }

    private static double figure(MatchResult number) {
        return Double.parseDouble(number.group(1).replace(',', '.'));
    }

    private static DoubleSummaryStatistics contents(InputTable table, int column) {
        return table.rows().stream()
                .mapToDouble(row -> Totals.figure(row.get(column)))
                .filter(figure -> figure > 0)
                .summaryStatistics();
    }

    /** A limit in per cent that one unit alone can reach is one on the blend's contents, unless the quantities add up to 1. */
    private static void checkResource(Understanding read, int i, Notes notes) {
        InputTable table = read.resources();
        InputRow row = table.rows().get(i);
        Resource resource = read.problem().resources().get(i);
        double most = IntStream.range(0, resource.use().size())
                .mapToDouble(resource.use()::value)
                .max()
                .orElse(0);
        for (Field field : List.of(Field.AT_LEAST, Field.AVAILABLE)) {
            int column = table.column(field);
            if (!(row.get(column) instanceof Double level)) {
                continue;
            }
            boolean typedAsShare = Shares.isPercent(table.grid().get(row.index(), table.place(column)));
            double onScale = typedAsShare && most > 1 ? 100 * level : level;
            if ((typedAsShare || resource.unit().equals("%") || Vocabulary.isInPercent(table.title(column)))
                    && onScale <= most
                    && (onScale != level || !Shares.areFractions(read))) {
                boolean floor = field == Field.AT_LEAST || Double.isInfinite(resource.available());
                notes.warn(table.note(
                        row,
                        column,
                        "check.contentAsTotal",
                        Names.brief(resource.name()),
                        Spelling.of(resource.name()),
                        floor ? ">=" : "<=",
                        Cells.plain(onScale)));
            }
        }
    }
}

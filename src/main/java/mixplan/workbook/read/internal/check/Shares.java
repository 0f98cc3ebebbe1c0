package mixplan.workbook.read.internal.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Product;
import mixplan.problem.Relation;
import mixplan.problem.Rule;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Percent;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.NumberText;
import org.jspecify.annotations.Nullable;

/** Warns of a percentage that stands where a quantity does, and names the rule that makes it a share. */
public final class Shares {
    private static final Pattern BARE_PERCENT =
            Pattern.compile("(?:^|(?<=[=≤≥⩽⩾<>]))\\s*([\\d.,]+\\s?%)\\s*(?=$|[=≤≥⩽⩾<>])");
    private static final Pattern BARE_FRACTION =
            Pattern.compile("(?:^|(?<=[=≤≥⩽⩾<>]))\\s*(0[.,]\\d+)\\s*(?=$|[=≤≥⩽⩾<>])");

    private Shares() {}

    static void check(Understanding read, Notes notes) {
        Stream.of(Field.MIN, Field.MAX, Field.MIN_LOT)
                .filter(field -> read.products().column(field) >= 0)
                .forEach(field -> checkColumn(read.products(), field, notes));
        boolean inFractions = areFractions(read);
        for (int r = 0; r < read.problem().rules().size() && !inFractions; r++) {
            checkRule(read, read.problem().rules().get(r), read.ofRule(r), notes);
        }
    }

    /** Whether the quantities are themselves shares, which a rule adds up to 1. */
    static boolean areFractions(Understanding read) {
        return read.plant().products().stream().noneMatch(Product::whole)
                && read.problem().rules().stream()
                        .anyMatch(rule -> rule.relation() != Relation.AT_LEAST
                                && rule.right().equals(new Formula.Constant(1))
                                && rule.difference().perUnit().size() > 1);
    }

    private static void checkColumn(InputTable products, Field field, Notes notes) {
        int column = products.column(field);
        boolean headed = products.title(column).contains("%");
        for (InputRow row : products.rows()) {
            Object typed = products.grid().get(row.index(), products.place(column));
            if (row.get(column) instanceof Double figure && (headed || isPercent(typed))) {
                Object rule = rule(products, row, column, field);
                if (headed) {
                    notes.warn(products.headerNote(
                            column, "check.shareColumn", Names.brief(products.title(column)), field.title(), rule));
                    return;
                }
                notes.warn(products.note(
                        row,
                        column,
                        "read.percentQuantity",
                        products.subject(row, column),
                        Cells.text(typed),
                        Cells.exact(figure),
                        rule));
            }
        }
    }

    public static boolean isPercent(@Nullable Object cell) {
        return cell instanceof Percent || (cell instanceof String text && text.contains("%"));
    }

    /** The rule that holds a product's share of all output to the figure in this cell, where 40, 0.4 and 40% are alike. */
    public static Text rule(InputTable products, InputRow row, int column, Field field) {
        Object typed = products.grid().get(row.index(), products.place(column));
        NumberText text = NumberText.parse(Cells.text(typed));
        double figure = text == null ? 0 : text.value();
        BigDecimal percent = Cells.exact(figure).movePointRight(isPercent(typed) || figure < 1 ? 2 : 0);
        return Text.of(
                "check.shareRule",
                Spelling.of(row.text(products.nameColumn())),
                Spelling.sign(field),
                percent.stripTrailingZeros().toPlainString());
    }

    private static void checkRule(Understanding read, Rule rule, Understanding.Written written, Notes notes) {
        Formula measured = rule.right() instanceof Formula.Constant ? rule.left() : rule.right();
        Formula level = rule.right() instanceof Formula.Constant ? rule.right() : rule.left();
        if (!(level instanceof Formula.Constant share)
                || share.value() <= 0
                || rule.denominator() != null
                || mayBeShare(read, measured)) {
            return;
        }
        Matcher bare = (countsWholeUnits(read, measured) && !written.text().contains("%")
                        ? BARE_FRACTION
                        : BARE_PERCENT)
                .matcher(written.text());
        if (!bare.find() || notes.speaksOf(rule.source().note(Field.CONDITION, Field.CONDITION.title()))) {
            return;
        }
        String typed = bare.group(1);
        Object whole = whole(read, measured);
        if (whole == null) {
            notes.warn(written.note("check.shareOfWhat", typed, Cells.exact(share.value())));
            return;
        }
        Text mended = Text.of(
                "check.shareOf",
                written.text().substring(0, bare.end(1)),
                whole,
                written.text().substring(bare.end(1)));
        if (bare.find()) {
            int first = written.text().indexOf(typed) + typed.length();
            mended = Text.of(
                    "check.shareOf",
                    Text.of(
                            "check.shareOf",
                            written.text().substring(0, first),
                            whole,
                            written.text().substring(first, bare.end(1))),
                    whole,
                    "");
        }
        notes.warn(written.note("check.shareInRule", typed, Cells.exact(share.value()), mended));
    }

    /** A term that is divided by something, or a criterion that is a percentage, can well be compared with one. */
    private static boolean mayBeShare(Understanding read, Formula formula) {
        return formula.parts()
                .anyMatch(part -> part instanceof Formula.Value value
                        ? !read.hasAllCriteria()
                                || read.problem()
                                        .criteria()
                                        .get(value.criterion())
                                        .isPercentage()
                                || mayBeShare(
                                        read,
                                        read.problem()
                                                .criteria()
                                                .get(value.criterion())
                                                .formula())
                        : part instanceof Formula.Times times
                                && times.factors().stream().anyMatch(Formula.Operand::inverted));
    }

    private static boolean countsWholeUnits(Understanding read, Formula formula) {
        return formula instanceof Formula.Quantity quantity
                && read.plant().products().get(quantity.product()).whole();
    }

    /** What the term is likely a share of, as it is typed in a formula; null where that cannot be told. */
    private static @Nullable Object whole(Understanding read, Formula measured) {
        if (measured instanceof Formula.Use use) {
            double available = read.problem().resources().get(use.resource()).available();
            return Double.isFinite(available) && !read.hasPeriods() ? Cells.plain(available) : null;
        }
        List<Formula> terms =
                measured.parts().filter(part -> !(part instanceof Formula.Sum)).toList();
        Formula.Summed first = terms.get(0).asSummed();
        if (first == null
                || (first.measure() != Formula.Measure.MADE && first.measure() != Formula.Measure.SOLD)
                || !terms.stream()
                        .map(Formula::asSummed)
                        .allMatch(sum ->
                                sum != null && sum.measure() == first.measure() && sum.column() == first.column())) {
            return null;
        }
        boolean ofColumn = first.column() >= 0 && !first.among().isAll();
        return Text.of(
                "check.call." + first.measure(), ofColumn ? read.products().title(first.column()) : "1");
    }
}

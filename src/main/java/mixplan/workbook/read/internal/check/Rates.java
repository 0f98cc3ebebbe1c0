package mixplan.workbook.read.internal.check;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Product;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Warns of a use per unit whose unit is a rate, such as pcs/h, which is the inverse of a use. */
public final class Rates {
    private Rates() {}

    static void check(Understanding read, Notes notes) {
        boolean runsByTime = read.plant().products().stream()
                .map(Product::unit)
                .distinct()
                .anyMatch(unit -> isTime(UnitText.of(unit).own()));
        if (runsByTime) {
            return;
        }
        InputTable products = read.products();
        int[] useColumns = read.useColumns();
        for (int i = 0; i < useColumns.length; i++) {
            if (useColumns[i] >= 0 && isRate(Vocabulary.unit(products.title(useColumns[i])), read.limitUnit(i))) {
                notes.warn(
                        products.headerNote(useColumns[i], "check.rate", Names.brief(products.title(useColumns[i]))));
            }
        }
        if (!read.plant().usage().isEmpty()) {
            checkUsage(read, notes);
        }
    }

    private static void checkUsage(Understanding read, Notes notes) {
        InputTable usage = read.usage();
        int amount = usage.column(Field.AMOUNT);
        Set<String> told = new HashSet<>();
        Units.usageUnits(read).forEach((line, unit) -> {
            if (read.row(line).get(usage.column(Field.PER)) == null
                    && isRate(unit, read.limitUnit(line.resource()))
                    && told.add(unit)) {
                notes.warn(usage.note(read.row(line), amount, "check.rateInUsage", UnitText.bare(unit)));
            }
        });
    }

    /**
     * Whether the unit counts output for each unit of time, or of the resource. "Man/hours" and "kW/h" do not.
     *
     * @param ofLimit the unit of the resource's limit, or empty
     */
    public static boolean isRate(String unit, String ofLimit) {
        UnitText use = UnitText.of(unit);
        String limit = UnitText.of(ofLimit).own();
        boolean pieces = Vocabulary.Word.PIECES.isIn(use.own());
        Set<String> own = Set.copyOf(UnitText.kinds(use.own()).values());
        Set<String> limited = Set.copyOf(UnitText.kinds(limit).values());
        if ((pieces && Vocabulary.Word.PIECES.isIn(limit)) || !Collections.disjoint(own, limited)) {
            return false;
        }
        boolean output = pieces
                || UnitText.bare(use.own()).isEmpty()
                || own.stream().anyMatch(each -> !each.startsWith("time") && !each.startsWith("money"));
        return (use.per().isEmpty() && Vocabulary.Word.SPEED.isIn(unit))
                || (output && isTime(use.per()))
                || (pieces && !Collections.disjoint(UnitText.kinds(use.per()).values(), limited));
    }

    private static boolean isTime(String unit) {
        return UnitText.kinds(unit).containsKey("time") || Vocabulary.Word.WORK_TIME.isIn(unit);
    }
}

package mixplan.workbook.read.internal.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.plant.internal.Use;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Rule;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Unit;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Formulas are never converted. This warns where figures that meet in one are in different units. */
final class Units {
    private static final String SCALE = "scale";
    private static final Set<Formula.Measure> FOR_A_PERIOD =
            Set.of(Formula.Measure.STOCK, Formula.Measure.LATE, Formula.Measure.COUNT);
    private static final Set<Formula.Measure> NOT_IN_UNITS =
            Set.of(Formula.Measure.SETUPS, Formula.Measure.COUNT, Formula.Measure.HIRED, Formula.Measure.RELEASED);

    private final Understanding read;
    private final InputTable products;
    private final Problem problem;
    private final Notes notes;
    private final Map<Integer, String> ofCriteria = new HashMap<>();
    private final Set<List<Object>> told = new HashSet<>();

    private Units(Understanding read, Notes notes) {
        this.read = read;
        this.notes = notes;
        products = read.products();
        problem = read.problem();
    }

    static void check(Understanding read, Notes notes) {
        Units units = new Units(read, notes);
        Problem problem = read.problem();
        for (int i = 0; i < problem.resources().size(); i++) {
            String unit = read.units().of(i, true).own();
            if (read.figures().has(read.resources(), i, Field.ON_HAND)
                    && UnitText.kinds(Names.key(unit)).containsKey("time")) {
                notes.warn(read.resources()
                        .note(
                                read.resources().rows().get(i),
                                read.resources().column(Field.ON_HAND),
                                "check.hoursOnHand",
                                Names.brief(problem.resources().get(i).name())));
            }
        }
        for (Understanding.Written formula : read.formulas()) {
            // One that multiplies or divides by a number may be converting.
            if (formula.parts().stream().noneMatch(Units::scales)) {
                formula.sums().distinct().forEach(sum -> units.checkSum(sum, formula));
            }
        }
        if (!read.hasAllCriteria()) {
            return;
        }
        IntStream.range(0, problem.criteria().size()).forEach(units::ofCriterion);
        for (Rule rule : problem.rules()) {
            units.ofSum(
                    List.of(rule.left(), rule.right()), text -> rule.source().note(Field.CONDITION, text));
        }
    }

    private static boolean scales(Formula part) {
        return part instanceof Formula.Times times
                && times.factors().stream()
                        .anyMatch(factor -> factor.formula() instanceof Formula.Constant
                                || factor.formula() instanceof Formula.Named);
    }

    /** A price must be for the unit that the plan counts in, a wage for a period, and what is added up in one unit. */
    private void checkSum(Formula.Summed sum, Understanding.Written formula) {
        InputTable table = sum.measure().hasResourceColumn()
                ? read.tables().find(InputSheet.RESOURCES).orElse(null)
                : products;
        if (table == null) {
            return;
        }
        checkChosen(table, sum, formula);
        if (sum.column() >= 0 && FOR_A_PERIOD.contains(sum.measure())) {
            checkPeriod(table, sum.column());
        }
        if (sum.column() >= 0 && !NOT_IN_UNITS.contains(sum.measure())) {
            checkPrice(table, sum.column());
        } else if (sum.among().isAll() && !NOT_IN_UNITS.contains(sum.measure())) {
            List<Unit> units = IntStream.range(0, table.rows().size())
                    .mapToObj(item -> read.units().of(item, table != products))
                    .distinct()
                    .filter(Unit::isMeasure)
                    .toList();
            units.stream()
                    .filter(unit -> areOfOtherSizes(units.get(0), unit))
                    .findFirst()
                    .ifPresent(unit -> tell(
                            table,
                            -1,
                            formula.note("read.unitsDiffer", units.get(0).own(), unit.own())));
        }
    }

    /** A price or a rule's figure may be for either of the units that the headers name. */
    private void checkChosen(InputTable table, Formula.Summed sum, Understanding.Written formula) {
        boolean priced = sum.column() >= 0
                && Unit.ofHeader(table.title(sum.column())).per().isEmpty();
        if (NOT_IN_UNITS.contains(sum.measure())
                || sum.measure() == Formula.Measure.TAKEN
                || !(priced || (sum.column() < 0 && formula.field() == Field.CONDITION))) {
            return;
        }
        (sum.among().item() >= 0
                        ? IntStream.of(sum.among().item())
                        : IntStream.range(0, table.rows().size()))
                .filter(item -> read.units().isChosen(item, table != products)
                        && (!priced || !read.isBlank(table, item, sum.column())))
                .findFirst()
                .ifPresent(item -> tell(
                        table,
                        -1,
                        table.note(
                                table.rows().get(item),
                                table.nameColumn(),
                                "check.chosenUnit",
                                Names.brief(table.rows().get(item).text(table.nameColumn())),
                                read.units().of(item, table != products).own())));
    }

    private void checkPeriod(InputTable table, int column) {
        Span rate = Unit.ofHeader(table.title(column)).rate();
        read.tables()
                .length()
                .filter(length -> rate != null && length.in(rate, -1) != 1)
                .ifPresent(length -> tell(
                        table,
                        column,
                        table.headerNote(
                                column, "check.otherPeriod", Names.brief(table.title(column)), length.title())));
    }

    /** Figures for 100 of something have a warning of their own. */
    private void checkPrice(InputTable table, int column) {
        Unit headed = Unit.ofHeader(table.title(column));
        for (int item = 0; item < table.rows().size(); item++) {
            String own = read.figures().unit(table, item, column);
            Unit per = (own.isEmpty() ? headed : Unit.of(own, false)).below();
            Unit unit = read.units().of(item, table != products);
            if (!per.own().isEmpty()
                    && areOfOtherSizes(per, unit)
                    && UnitText.count(Names.key(per.own())) == 1
                    && !read.isBlank(table, item, column)) {
                tell(
                        table,
                        column,
                        table.note(
                                table.rows().get(item),
                                column,
                                "check.perOtherUnit",
                                Names.brief(table.title(column)),
                                per.own(),
                                unit.own()));
                return;
            }
        }
    }

    private static boolean areOfOtherSizes(Unit one, Unit other) {
        return one.in(other).isPresent() && one.differsFrom(other);
    }

    /** Once for each column and kind. */
    private void tell(InputTable table, int column, Note note) {
        if (told.add(List.of(table, column, note.text().key()))) {
            notes.warn(note);
        }
    }

    /** The first row of Usage for each resource and unit, which is the row's own or else that in the header of Amount. */
    static Map<Use, String> usageUnits(Understanding read) {
        InputTable usage = read.usage();
        int unit = usage.column(Field.UNIT);
        String headed = Vocabulary.unit(usage.title(usage.column(Field.AMOUNT)));
        Map<Use, String> units = new LinkedHashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        for (Use line : unit >= 0 || !headed.isEmpty() ? read.plant().usage() : List.<Use>of()) {
            String given = read.row(line).text(unit).isEmpty()
                    ? headed
                    : read.row(line).text(unit);
            if (line.resource() >= 0 && seen.add(List.of(line.resource(), given))) {
                units.put(line, given);
            }
        }
        return units;
    }

    private String ofCriterion(int index) {
        String unit = ofCriteria.get(index);
        if (unit == null) {
            Criterion criterion = problem.criteria().get(index);
            unit = of(criterion.formula(), text -> criterion.source().note(Field.FORMULA, text));
            compare(criterion.unit(), unit, text -> criterion.source().note(Field.UNIT, text));
            ofCriteria.put(index, unit);
        }
        return unit;
    }

    /** Empty where the headers name none, or the formula multiplies and so may be converting. */
    private String of(Formula formula, Function<Text, Note> place) {
        Formula.Summed summed = formula.asSummed();
        if (summed != null && summed.column() >= 0) {
            return Vocabulary.unit(
                    (summed.measure().hasResourceColumn() ? read.resources() : products).title(summed.column()));
        }
        if (summed != null && summed.among().item() >= 0 && !NOT_IN_UNITS.contains(summed.measure())) {
            return read.units()
                    .of(summed.among().item(), summed.measure().isOfResources())
                    .own();
        }
        if (formula instanceof Formula.Value value) {
            return ofCriterion(value.criterion());
        }
        if (formula instanceof Formula.Sum sum) {
            return ofSum(sum.terms().stream().map(Formula.Operand::formula).toList(), place);
        }
        if (formula instanceof Formula.Times times) {
            times.factors().forEach(factor -> of(factor.formula(), place));
        }
        return "";
    }

    private String ofSum(List<Formula> terms, Function<Text, Note> place) {
        List<String> units = terms.stream()
                .map(term -> of(term, place))
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        units.stream().skip(1).forEach(unit -> compare(units.get(0), unit, place));
        return units.isEmpty() ? "" : units.get(0);
    }

    private void compare(String first, String second, Function<Text, Note> place) {
        Map<String, String> one = UnitText.kinds(UnitText.of(first).own());
        Map<String, String> other = UnitText.kinds(UnitText.of(second).own());
        List<String> shared = one.keySet().stream().filter(other::containsKey).toList();
        boolean differ = shared.stream().anyMatch(kind -> !Objects.equals(one.get(kind), other.get(kind)));
        if (differ || (!shared.isEmpty() && !Objects.equals(one.get(SCALE), other.get(SCALE)))) {
            notes.warn(place.apply(Text.of("read.unitsDiffer", UnitText.bare(first), UnitText.bare(second))));
        }
    }
}

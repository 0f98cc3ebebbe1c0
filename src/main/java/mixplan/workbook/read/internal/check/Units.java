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
import mixplan.plant.internal.Use;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Rule;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Mixplan converts no units. It warns where figures that are added or compared are headed with different ones. */
final class Units {
    private static final String SCALE = "scale";

    private final Understanding read;
    private final InputTable products;
    private final Problem problem;
    private final Notes notes;
    private final Map<Integer, String> ofCriteria = new HashMap<>();

    private Units(Understanding read, Notes notes) {
        this.read = read;
        this.notes = notes;
        products = read.products();
        problem = read.problem();
    }

    static void check(Understanding read, Notes notes) {
        Units units = new Units(read, notes);
        Problem problem = read.problem();
        int[] useColumns = read.useColumns();
        for (int i = 0; i < useColumns.length; i++) {
            units.checkResource(i, useColumns[i]);
        }
        if (!read.plant().usage().isEmpty()) {
            units.checkUsage(read.usage());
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

    private void checkResource(int resource, int useColumn) {
        if (useColumn >= 0) {
            compare(
                    read.limitUnit(resource),
                    Vocabulary.unit(products.title(useColumn)),
                    text -> problem.resources().get(resource).source().note(Field.AVAILABLE, text));
        }
    }

    private void checkUsage(InputTable usage) {
        int amount = usage.column(Field.AMOUNT);
        usageUnits(read)
                .forEach((line, given) -> compare(
                        read.limitUnit(line.resource()), given, text -> usage.note(read.row(line), amount, text)));
    }

    /** The first row of Usage for each resource and unit, which is the row's own or else that in the header of Amount. */
    static Map<Use, String> usageUnits(Understanding read) {
        InputTable usage = read.usage();
        int unit = IntStream.range(0, usage.columns().size())
                .filter(c -> Vocabulary.fit(Field.UNIT, usage.title(c)) != Vocabulary.Fit.NONE)
                .findFirst()
                .orElse(-1);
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
            ofCriteria.put(index, unit);
        }
        return unit;
    }

    /** Empty where the headers name none, or the formula multiplies and so may be converting. */
    private String of(Formula formula, Function<Text, Note> place) {
        if (formula instanceof Formula.Total total) {
            return Vocabulary.unit(products.title(total.column()));
        }
        if (formula instanceof Formula.Summed sum && sum.column() >= 0) {
            return Vocabulary.unit((sum.measure().isOfResources() ? read.resources() : products).title(sum.column()));
        }
        if (formula instanceof Formula.Setups setups) {
            return Vocabulary.unit(products.title(setups.column()));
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

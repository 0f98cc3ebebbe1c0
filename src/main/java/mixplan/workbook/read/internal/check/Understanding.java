package mixplan.workbook.read.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.Use;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Source;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.figures.OwnColumns;
import mixplan.workbook.read.internal.figures.PeriodFigures;
import mixplan.workbook.read.internal.figures.PlantTables;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Vocabulary;
import mixplan.workbook.read.internal.units.UseUnits;

/**
 * A workbook as far as it has been understood. Where it has faults, the problem lacks the criteria and rules at fault.
 *
 * @param formulas those of the criteria and then those of the rules
 */
public record Understanding(
        InputTables tables,
        PlantTables given,
        UseUnits units,
        Plant plant,
        Names productNames,
        Problem problem,
        List<Written> formulas) {
    /**
     * A criterion's formula or a rule's condition, with its text and its cell.
     *
     * @param parts all that it is made of, at any depth
     */
    public record Written(String text, List<Formula> parts, Source source, Field field) {
        public Note note(String key, Object... arguments) {
            return source.note(field, Text.of(key, arguments));
        }

        public Stream<Formula.Summed> sums() {
            return parts.stream().map(Formula::asSummed).filter(Objects::nonNull);
        }
    }

    public static Understanding of(
            InputTables tables, PlantTables given, UseUnits units, Plant plant, Names productNames, Problem problem) {
        Map<Integer, String> ofCriteria = texts(tables, InputSheet.CRITERIA, Field.FORMULA);
        Map<Integer, String> ofRules = texts(tables, InputSheet.RULES, Field.CONDITION);
        Stream<Written> criteria = problem.criteria().stream()
                .map(criterion -> new Written(
                        ofCriteria.getOrDefault(criterion.source().row(), ""),
                        criterion.formula().parts().toList(),
                        criterion.source(),
                        Field.FORMULA));
        Stream<Written> rules = problem.rules().stream()
                .map(rule -> new Written(
                        ofRules.getOrDefault(rule.source().row(), ""),
                        Stream.concat(rule.left().parts(), rule.right().parts()).toList(),
                        rule.source(),
                        Field.CONDITION));
        return new Understanding(
                tables,
                given,
                units,
                plant,
                productNames,
                problem,
                Stream.concat(criteria, rules).toList());
    }

    private static Map<Integer, String> texts(InputTables tables, InputSheet kind, Field field) {
        Map<Integer, String> texts = new HashMap<>();
        tables.find(kind)
                .ifPresent(table ->
                        table.rows().forEach(row -> texts.put(row.index() + 1, row.text(table.column(field)))));
        return texts;
    }

    public InputTable products() {
        return columns().sheet();
    }

    /** The user's own columns of Products. */
    public OwnColumns columns() {
        return given.columns();
    }

    /** By resource: the Products column that gives its use per unit, or -1. */
    public int[] useColumns() {
        return given.useColumns();
    }

    public PeriodFigures figures() {
        return given.figures();
    }

    public InputRow row(Use use) {
        return usage().rows().get(use.row());
    }

    /** Only for a plant that has resources. */
    public InputTable resources() {
        return requireNonNull(given.resources());
    }

    /** Only for a plant that has rows of Usage. */
    public InputTable usage() {
        return tables.find(InputSheet.USAGE).orElseThrow();
    }

    public Written ofRule(int rule) {
        return formulas.get(problem.criteria().size() + rule);
    }

    /** Whether no criterion is at fault, so that a criterion's index is its row. */
    public boolean hasAllCriteria() {
        return tables.find(InputSheet.CRITERIA)
                .filter(table -> table.rows().size() == problem.criteria().size())
                .isPresent();
    }

    public boolean hasPeriods() {
        return figures().hasPeriods();
    }

    /** The products that others use. */
    public BitSet components() {
        BitSet components = new BitSet();
        plant.usage().stream().filter(line -> line.component() >= 0).forEach(line -> components.set(line.component()));
        return components;
    }

    /** The products that nothing asks for: no Min, Demand or Orders, no rule, and no criterion that gains from them. */
    public BitSet idle() {
        Program program = problem.program();
        BitSet idle = new BitSet();
        idle.set(0, hasAllCriteria() ? plant.products().size() : 0);
        Consumer<Variable> asked = variable -> {
            if (!variable.origin().role().isOfResources() && variable.origin().role() != Role.HELPER) {
                idle.clear(variable.origin().item().index());
            }
        };
        program.variables().stream()
                .filter(variable -> variable.min() > 0
                        || variable.bounds().stream()
                                .anyMatch(bound -> bound.field() == Field.DEMAND && bound.level() > 0))
                .forEach(asked);
        BiConsumer<Linear, Integer> gains =
                (term, sign) -> IntStream.range(0, term.perUnit().size())
                        .filter(e -> sign * term.perUnit().value(e) >= 0)
                        .mapToObj(e -> program.variable(term.perUnit().index(e)))
                        .forEach(asked);
        problem.criteria()
                .forEach(criterion -> gains.accept(
                        criterion.expression().numerator(), criterion.goal().sign()));
        program.limits(Role.RULE).forEach(rule -> gains.accept(rule.term(), rule.direction()));
        program.derivations()
                .forEach(derivation -> program.maxArguments(derivation).forEach(term -> gains.accept(term, 0)));
        return idle;
    }

    /** The products that have a row of their own in Usage. */
    public BitSet inUsage() {
        BitSet listed = new BitSet();
        plant.usage().forEach(line -> listed.set(line.product()));
        return listed;
    }

    /** Whether neither the item's own row nor the figures by period fill the cell. */
    public boolean isBlank(InputTable table, int item, int column) {
        return table.rows().get(item).get(column) == null && !figures().fills(table, item, column);
    }

    /** The unit of a resource's limit: its own, or else that in the limit's header. */
    public String limitUnit(int resource) {
        int limit = resources().column(resources().column(Field.AVAILABLE) >= 0 ? Field.AVAILABLE : Field.AT_LEAST);
        String own = problem.resources().get(resource).unit();
        return own.isEmpty() && limit >= 0 ? Vocabulary.unit(resources().title(limit)) : own;
    }

    /** The first few of these products by name, as an argument of a message. */
    public Object listed(IntStream products) {
        return Notes.listed(
                products.mapToObj(j -> Names.brief(plant.products().get(j).name()))
                        .toList());
    }
}

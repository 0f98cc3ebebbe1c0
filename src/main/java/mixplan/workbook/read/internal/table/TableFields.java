package mixplan.workbook.read.internal.table;

import java.util.List;
import java.util.stream.Stream;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a sheet may have, and those that it must. The first of them names the row.
 *
 * @param optional those that give way: to any of {@code fields}, to a formula or a resource that names the column, and
 *     to content of another kind. Workbooks of format 1 could use these headers freely
 */
public record TableFields(List<Field> fields, List<Field> required, List<Field> optional) {
    private static final List<Field> OF_PRODUCTS =
            List.of(Field.PRODUCT, Field.UNIT, Field.MIN_LOT, Field.MIN, Field.MAX, Field.WHOLE);
    private static final List<Field> OF_RESOURCES =
            List.of(Field.RESOURCE, Field.UNIT, Field.AVAILABLE, Field.AT_LEAST, Field.COULD_ADD);
    private static final TableFields PRODUCTS = withFeatures(OF_PRODUCTS, false);
    private static final TableFields RESOURCES = withFeatures(OF_RESOURCES, true, Field.SIGN);

    private static TableFields withFeatures(List<Field> fields, boolean ofResources, Field... more) {
        Stream<Field> added = Features.columns()
                .filter(column -> column.ofResources() == ofResources && !fields.contains(column.field()))
                .map(ColumnSpec::field);
        return new TableFields(
                fields,
                fields.subList(0, 1),
                Stream.concat(Stream.of(more), added).sorted().toList());
    }

    public static TableFields of(InputSheet sheet) {
        return switch (sheet) {
            case PRODUCTS -> PRODUCTS;
            case RESOURCES -> RESOURCES;
            case USAGE ->
                new TableFields(
                        List.of(Field.PRODUCT, Field.RESOURCE, Field.AMOUNT),
                        List.of(Field.PRODUCT, Field.RESOURCE, Field.AMOUNT),
                        List.of(Field.PER, Field.SETUP, Field.ROUTE, Field.UNIT, Field.SCRAP, Field.LEAD_TIME));
            case CRITERIA ->
                new TableFields(
                        List.of(
                                Field.CRITERION,
                                Field.GOAL,
                                Field.FORMULA,
                                Field.UNIT,
                                Field.WEIGHT,
                                Field.PRIORITY,
                                Field.TARGET_SHARE,
                                Field.TARGET,
                                Field.CONCESSION_AMOUNT,
                                Field.CONCESSION),
                        List.of(Field.CRITERION, Field.GOAL, Field.FORMULA),
                        List.of());
            case RULES ->
                new TableFields(List.of(Field.RULE, Field.CONDITION), List.of(Field.CONDITION), List.of(Field.PERIOD));
            case SETTINGS ->
                new TableFields(List.of(Field.SETTING, Field.VALUE), List.of(Field.SETTING, Field.VALUE), List.of());
            case ORDERS ->
                list(List.of(Field.QUANTITY, Field.DUE), Field.ORDER, Field.CUSTOMER, Field.PRIORITY, Field.UNIT);
            case RECEIPTS -> list(List.of(Field.QUANTITY, Field.DUE), Field.ORDER, Field.SUPPLIER, Field.UNIT);
            case STOCK -> list(List.of(Field.ON_HAND), Field.UNIT);
            case PREVIOUS_PLAN -> list(List.of());
            case PERIODS ->
                new TableFields(
                        List.of(Field.NAME, Field.FIGURE, Field.PERIOD, Field.VALUE),
                        List.of(Field.NAME, Field.FIGURE),
                        List.of());
        };
    }

    private static TableFields list(List<Field> beside, Field... others) {
        List<Field> required =
                Stream.concat(Stream.of(Field.PRODUCT), beside.stream()).toList();
        return new TableFields(
                Stream.concat(required.stream(), Stream.of(others)).toList(), required, List.of());
    }

    public List<Field> all() {
        return Stream.concat(fields.stream(), optional.stream()).toList();
    }

    /** Those whose names may tell how a workbook is laid out. */
    public List<Field> telling() {
        return all().stream()
                .filter(field -> field != Field.ON_HAND && !Features.is(field, ColumnSpec.Trait.RECENT))
                .toList();
    }

    public List<Text> requiredTitles() {
        return required.stream().map(Field::title).toList();
    }

    public Field name() {
        return fields.get(0);
    }

    /** The field that gives the same limit for each one that is counted, or null. */
    static @Nullable Field each(Field field) {
        return switch (field) {
            case AVAILABLE -> Field.AVAILABLE_EACH;
            case AT_LEAST -> Field.AT_LEAST_EACH;
            case OVERTIME -> Field.OVERTIME_EACH;
            default -> null;
        };
    }

    /** Whether the field holds figures, not words. */
    public static boolean holdsFigures(Field field) {
        return switch (field) {
            case PRODUCT, RESOURCE, CRITERION, RULE, SETTING, UNIT, WHOLE, GOAL, FORMULA, CONDITION -> false;
            case SOURCE, SIGN, ROUTE, NAME, FIGURE, PERIOD, ORDER, CUSTOMER, SUPPLIER, DESCRIPTION, DUE -> false;
            default -> !Features.holds(field, ColumnSpec.Kind.YES_OR_NO);
        };
    }

    /** Whether the field's cells may say "no limit". */
    public static boolean isCap(@Nullable Field field) {
        return Features.column(field).filter(ColumnSpec::isCap).isPresent();
    }

    /** Whether the field's fractions show as percentages. */
    public static boolean isShare(@Nullable Field field) {
        return field == Field.TARGET_SHARE
                || field == Field.CONCESSION
                || field == Field.SCRAP
                || Features.holds(field, ColumnSpec.Kind.SHARE);
    }

    /** Whether the field means something only in a plan over periods. */
    public static boolean needsPeriods(Field field) {
        return field == Field.PERIOD || Features.is(field, ColumnSpec.Trait.NEEDS_PERIODS);
    }
}

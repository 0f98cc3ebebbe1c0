package mixplan.workbook.read.internal.units;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import mixplan.formula.Names;
import mixplan.plant.internal.ColumnFigures;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.figures.PeriodFigures;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Unit;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Brings what a product takes to the unit of the resource or component, for one unit of the product. */
public final class UseUnits {
    private static final Pattern COUNT = Pattern.compile("^[\\d ,.]+");

    private final ItemUnits products;
    private final @Nullable ItemUnits resources;
    private final PeriodFigures figures;
    private final Conversions conversions;
    private final Map<String, Unit> cells = new HashMap<>();
    private final Map<String, Unit> headers = new HashMap<>();

    /** The columns of Usage in which something was converted, and whether that was by what follows "per". */
    private final Map<Integer, Boolean> converted = new HashMap<>();

    /** Converts the quantities of products and resources, which these uses then meet. */
    public UseUnits(InputTables tables, PeriodFigures figures, CellReader values) {
        this.figures = figures;
        conversions = new Conversions(tables, values);
        InputTable ofProducts = tables.find(InputSheet.PRODUCTS).orElseThrow();
        products = new ItemUnits(ofProducts, figures, conversions);
        products.convert(item -> false);
        resources = tables.find(InputSheet.RESOURCES)
                .map(table -> new ItemUnits(table, figures, conversions))
                .orElse(null);
        Names levels = Names.of(ofProducts.columns().stream()
                .map(Table.Column::header)
                .filter(header -> Unit.ofHeader(header).rate() != null)
                .map(Vocabulary::stem)
                .toList());
        Optional.ofNullable(resources)
                .ifPresent(units -> units.convert(item -> levels.indexOf(units.table()
                                .rows()
                                .get(item)
                                .text(units.table().nameColumn()))
                        >= 0));
        products.compareRates(resources);
        tables.find(InputSheet.USAGE).ifPresent(usage -> conversions.toPeriods(usage, Field.LEAD_TIME));
    }

    /** The unit that an item's figures are in by now. */
    public Unit of(int item, boolean resource) {
        return (resource ? requireNonNull(resources) : products).of(item);
    }

    /** Whether the item has no Unit, and its figures were brought to the one that a header names. */
    public boolean isChosen(int item, boolean resource) {
        return (resource ? requireNonNull(resources) : products).isChosen(item);
    }

    /** A rate, such as pieces an hour, is no use per unit, and gets a warning of its own. One in the limit's own dimension is none. */
    private static Unit use(Unit written, Unit limit) {
        return written.isPerTime() && written.in(limit).isEmpty() ? Unit.NONE : written;
    }

    private Unit headed(InputTable table, int column) {
        return column < 0
                ? Unit.NONE
                : headers.computeIfAbsent(
                        table.title(column),
                        table.columns().get(column).field() == null ? Unit::ofHeader : Unit::ofField);
    }

    /**
     * A row of Usage.
     *
     * @param used a resource, or with {@code isResource} false a component
     */
    public void convertRow(InputTable usage, InputRow row, int product, int used, boolean isResource) {
        int amount = usage.column(Field.AMOUNT);
        int setup = usage.column(Field.SETUP);
        ItemUnits owner = isResource ? requireNonNull(resources) : products;
        Unit cell = cells.computeIfAbsent(CellReader.unit(usage, row), text -> Unit.of(text, true));
        Unit written = use(cell.or(headed(usage, amount)), owner.of(used));
        Unit to = owner.of(used, written.above());
        boolean changed = convert(usage, row, amount, written.above(), to, false);
        if (row.get(setup) != null) {
            convert(
                    usage,
                    row,
                    setup,
                    headed(usage, setup).isTelling() ? headed(usage, setup) : written.above(),
                    to,
                    false);
        }
        if (changed && !to.inCell()) {
            owner.markChosen(used);
        }
        boolean perChanged = convertPer(usage, row, written, products.of(product), to);
        if ((changed || perChanged) && !cell.shown().isEmpty()) {
            row.set(
                    usage.column(Field.UNIT),
                    new Unit(changed ? to.own() : cell.own(), perChanged ? "" : cell.per(), true).shown());
        }
    }

    /** Brings what the amount is for to the product's unit. A figure under Per stands for any number that follows "per". */
    private boolean convertPer(InputTable usage, InputRow row, Unit written, Unit ofProduct, Unit ofUsed) {
        int amount = usage.column(Field.AMOUNT);
        int per = usage.column(Field.PER);
        boolean counted = row.get(per) != null;
        Unit below = !counted
                ? written.below()
                : headed(usage, per).isTelling()
                        ? headed(usage, per)
                        : new Unit(COUNT.matcher(written.per()).replaceFirst(""), "", false);
        if (below.own().isEmpty() || !below.isMeasure()) {
            return false;
        }
        if (!counted
                && written.own().isEmpty()
                && !ofProduct.isTelling()
                && below.in(ofUsed).isPresent()
                && below.differsFrom(ofUsed)) {
            conversions.warn(usage, usage.note(row, amount, "plant.unitOfEither", written.per(), ofUsed.own()));
        }
        boolean changed = convert(usage, row, counted ? per : amount, below, ofProduct, !counted);
        if (changed) {
            converted.put(amount, true);
        }
        return changed;
    }

    /** @param inverse whether the figures are for each of that unit */
    private boolean convert(InputTable usage, InputRow row, int column, Unit from, Unit to, boolean inverse) {
        BigDecimal factor = factor(usage, column, from, to, inverse, text -> usage.note(row, column, text));
        if (!isChange(factor)) {
            return false;
        }
        conversions.convert(usage, row, column, figure -> Conversions.times(figure, factor));
        converted.putIfAbsent(column, false);
        return true;
    }

    private BigDecimal factor(
            InputTable table, int column, Unit from, Unit to, boolean inverse, Function<Text, Note> place) {
        if (from.own().isEmpty()) {
            return BigDecimal.ONE;
        }
        Conversions.Meeting meeting = conversions.meet(from, to);
        if (meeting.doubtful()) {
            conversions.warn(List.of(table, column), place.apply(Conversions.differ(to, from)));
        }
        if (!meeting.converts()) {
            return BigDecimal.ONE;
        }
        BigDecimal factor = inverse ? conversions.meet(to, from).factor() : meeting.factor();
        conversions.tell(
                table,
                column,
                inverse ? new Unit("1", from.own(), false) : from,
                inverse ? new Unit("1", to.own(), false) : to,
                factor);
        return factor;
    }

    /** Takes the old units out of the headers, once all rows are converted. */
    public void finish(InputTable usage) {
        converted.forEach((column, perChanged) -> usage.retitle(
                column,
                Conversions.retitled(
                        Conversions.stem(usage, column),
                        "",
                        perChanged ? "" : headed(usage, column).per())));
    }

    /**
     * A column of Products that gives a resource's use.
     *
     * @param summed whether a formula sums it too, and so needs its figures as they were typed
     */
    public void convertColumn(int column, int resource, boolean summed) {
        InputTable table = products.table();
        InputTable limits = requireNonNull(resources).table();
        Unit headed = use(headed(table, column), resources.of(resource));
        Unit to = resources.of(resource, headed.above());
        Function<Text, Note> atLimit =
                text -> limits.source(limits.rows().get(resource)).note(Field.AVAILABLE, text);
        if (summed) {
            if (headed.differsFrom(to)) {
                conversions.warn(List.of(table, column), atLimit.apply(Conversions.differ(to, headed)));
            }
            return;
        }
        boolean changed = false;
        boolean perChanged = false;
        for (int j = 0; j < table.rows().size(); j++) {
            InputRow row = table.rows().get(j);
            ColumnFigures.ByPeriod series = figures.find(table, j, column);
            String own = figures.unit(table, j, column);
            BigDecimal[] usual = factors(column, j, row.get(column) == null ? Unit.NONE : headed, to, atLimit);
            BigDecimal[] byPeriod = factors(
                    column,
                    j,
                    series == null ? Unit.NONE : own.isEmpty() ? headed : use(Unit.of(own, false), to),
                    to,
                    atLimit);
            if (isChange(usual[0]) || isChange(usual[1])) {
                conversions.convert(
                        table, row, column, figure -> Conversions.times(figure, usual[0].multiply(usual[1])));
            }
            for (int t = 0; series != null && t < series.values().length; t++) {
                Double figure = series.values()[t];
                series.values()[t] = figure == null
                        ? null
                        : Double.valueOf(Conversions.times(figure, byPeriod[0].multiply(byPeriod[1])));
            }
            changed |= isChange(usual[0]) || isChange(byPeriod[0]);
            perChanged |= isChange(usual[1]) || isChange(byPeriod[1]);
        }
        if (changed && !to.inCell()) {
            resources.markChosen(resource);
        }
        if (changed || perChanged) {
            table.retitle(
                    column,
                    Conversions.retitled(
                            Vocabulary.stem(table.title(column)),
                            changed ? to.own() : headed.own(),
                            perChanged ? "" : headed.per()));
        }
    }

    /** That for the resource's unit, and that for the product's. */
    private BigDecimal[] factors(int column, int product, Unit written, Unit to, Function<Text, Note> atLimit) {
        InputTable table = products.table();
        return new BigDecimal[] {
            factor(table, column, written.above(), to, false, atLimit),
            !written.per().isEmpty() && written.below().isMeasure()
                    ? factor(
                            table,
                            column,
                            written.below(),
                            products.of(product),
                            true,
                            text -> table.note(table.rows().get(product), column, text))
                    : BigDecimal.ONE
        };
    }

    private static boolean isChange(BigDecimal factor) {
        return factor.compareTo(BigDecimal.ONE) != 0;
    }

    /** The quantity of a list's row, from the unit of its Unit cell or its header to that of the product. */
    public void convertLine(InputTable list, InputRow row, int column, int product) {
        Unit written = cells.computeIfAbsent(CellReader.unit(list, row), text -> Unit.of(text, true))
                .or(headed(list, column))
                .above();
        Unit to = products.of(product, written);
        Conversions.Meeting meeting = conversions.meet(written, to);
        if (meeting.doubtful()) {
            conversions.warn(List.of(list, column), list.note(row, column, Conversions.differ(written, to)));
        } else if (meeting.converts()
                && conversions.convert(list, row, column, figure -> Conversions.times(figure, meeting.factor()))) {
            conversions.tell(list, column, written, to, meeting.factor());
            row.set(list.column(Field.UNIT), to.own());
        }
    }
}

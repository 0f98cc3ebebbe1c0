package mixplan.plant.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.Product;
import mixplan.problem.Relation;
import mixplan.problem.Source;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Cycle;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Period;
import mixplan.text.Text;

/**
 * What a planner has said of a plant, apart from its goals and rules.
 *
 * @param periods just {@link Period#WHOLE} for a plan without periods
 * @param figures of the columns that are given
 */
public record Plant(
        List<Product> products,
        List<Supply> resources,
        List<Period> periods,
        List<Use> usage,
        Map<Field, ColumnFigures> figures,
        Cycle cycle) {
    public Plant(
            List<Product> products,
            List<Supply> resources,
            List<Period> periods,
            List<Use> usage,
            Map<Field, ColumnFigures> figures) {
        this(products, resources, periods, usage, figures, Cycle.NONE);
    }

    public Plant within(Cycle other) {
        return new Plant(products, resources, periods, usage, figures, other);
    }

    /**
     * A resource.
     *
     * @param sign how its use compares with what is available
     * @param perUnit by period, what each product takes of it; empty where the plant's {@code usage} says so
     */
    public record Supply(Origin.Item item, Relation sign, List<Sparse> perUnit) {}

    public boolean hasPeriods() {
        return !periods.get(0).isWhole();
    }

    public int lastPeriod() {
        return periods.size() - 1;
    }

    /** The period's own figure, else the usual one, else what a blank means. */
    public double figure(ColumnSpec column, int item, int period) {
        double value = typed(column, item, period);
        return Double.isNaN(value) ? column.blank() : value;
    }

    public boolean isGiven(ColumnSpec column, int item, int period) {
        return !Double.isNaN(typed(column, item, period));
    }

    /** Whether the item has the figure in any period. */
    public boolean isGiven(ColumnSpec column, int item) {
        return figures.containsKey(column.field())
                && IntStream.range(0, periods.size()).anyMatch(t -> isGiven(column, item, t));
    }

    /** The figure on the item's own sheet; NaN where there is none. */
    public double usual(ColumnSpec column, int item) {
        ColumnFigures given = figures.get(column.field());
        return given == null ? Double.NaN : given.usual()[item];
    }

    private double typed(ColumnSpec column, int item, int period) {
        ColumnFigures given = figures.get(column.field());
        return given == null ? Double.NaN : given.value(item, period);
    }

    /** The restriction that a column puts on the item in a period. */
    public Bound bound(ColumnSpec column, int item, int period) {
        return new Bound(column.field(), column.sense(), figure(column, item, period));
    }

    /** The cells of those of these figures that the period has for itself. */
    public Map<Field, Source> sources(List<ColumnSpec> columns, int item, int period) {
        Map<Field, Source> sources = new HashMap<>(0);
        for (ColumnSpec column : columns) {
            ColumnFigures given = figures.get(column.field());
            Source source = given == null ? null : given.source(item, period);
            if (source != null) {
                sources.put(column.field(), source);
            }
        }
        return Map.copyOf(sources);
    }

    /** A note at the cell that gives an item's figure in a period. */
    public Note note(ColumnSpec column, int item, int period, Text text) {
        Source row = column.ofResources()
                ? resources.get(item).item().source()
                : products.get(item).source();
        return sources(List.of(column), item, period)
                .getOrDefault(column.field(), row)
                .note(column.field(), text);
    }

    /** A product's name as an argument of a message. */
    public String name(int product) {
        return Names.brief(products.get(product).name());
    }
}

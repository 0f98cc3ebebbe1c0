package mixplan.plant.internal;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import mixplan.problem.Field;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Role;
import org.jspecify.annotations.Nullable;

/**
 * One column of products or of resources: all that the reader, the writer and a what-if need to know of it.
 *
 * @param blank the figure where the cell is blank
 * @param bounds what it restricts in a plan, or null
 */
public record ColumnSpec(
        Field field,
        boolean ofResources,
        Kind kind,
        double blank,
        Set<Trait> traits,
        @Nullable Bounds bounds) {

    /** What its cells hold. */
    public enum Kind {
        /** A figure of 0 or more in the item's unit. */
        AMOUNT,
        /** The same, or "no limit". */
        CAP,
        /** Any figure in the item's unit. */
        SIGNED,
        /** A whole number of periods. */
        PERIODS,
        /** A whole number of workers, machines or shifts. */
        COUNT,
        /** From 0 % to 100 %. */
        SHARE,
        /** As a figure, 1 or 0. */
        YES_OR_NO,
        /** As a figure, 1 for buy and 0 for make. */
        MAKE_OR_BUY
    }

    /** When it is read. */
    public enum Trait {
        /** It may differ by period. */
        BY_PERIOD,
        /** It is so much in each period, and would be twice that in one twice as long. */
        FLOW,
        /** It means something only in a plan over periods. */
        NEEDS_PERIODS,
        /**
         * Workbooks that a release has solved may use its name for something else. So it is read only where its cells
         * leave no doubt, and it never tells how a table is laid out.
         */
        RECENT
    }

    /** A restriction on one of the item's figures. */
    public record Bounds(Role role, Bound.Sense sense) {}

    public static ColumnSpec ofProducts(Field field, Kind kind, Trait... traits) {
        return of(field, false, kind, traits);
    }

    public static ColumnSpec ofResources(Field field, Kind kind, Trait... traits) {
        return of(field, true, kind, traits);
    }

    private static ColumnSpec of(Field field, boolean ofResources, Kind kind, Trait... traits) {
        return new ColumnSpec(
                field, ofResources, kind, kind == Kind.CAP ? Double.POSITIVE_INFINITY : 0, Set.of(traits), null);
    }

    public ColumnSpec whenBlank(double figure) {
        return new ColumnSpec(field, ofResources, kind, figure, traits, bounds);
    }

    public ColumnSpec bounding(Role role, Bound.Sense sense) {
        return new ColumnSpec(field, ofResources, kind, blank, traits, new Bounds(role, sense));
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether its cells may say "no limit". */
    public boolean isCap() {
        return kind == Kind.CAP || blank == Double.POSITIVE_INFINITY;
    }

    public boolean restricts(Role role) {
        return bounds != null && bounds.role() == role;
    }

    /** Only for a column that restricts. */
    public Bound.Sense sense() {
        return requireNonNull(bounds).sense();
    }
}

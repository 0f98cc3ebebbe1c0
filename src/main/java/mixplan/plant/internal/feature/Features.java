package mixplan.plant.internal.feature;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.ColumnSpec.Trait;
import mixplan.plant.internal.Feature;
import mixplan.problem.Field;
import mixplan.problem.internal.Role;
import org.jspecify.annotations.Nullable;

/** All that a plant can have. */
public final class Features {

    /** Variables, limits and derivations stand in this order, and a feature may look up those of an earlier one. */
    public static final List<Feature> ALL = List.of(
            new Making(),
            new Sourcing(),
            new Routing(),
            new Sales(),
            new ShelfLife(),
            new Stock(),
            new Yield(),
            new LeadTime(),
            new Backlog(),
            new OrderBook(),
            new Receipts(),
            new SafetyStock(),
            new PreviousPlan(),
            new Components(),
            new Crew(),
            new Capacity(),
            new OnHand(),
            new Overtime());

    private static final Map<Field, ColumnSpec> COLUMNS = new LinkedHashMap<>();

    private static final Map<Role, List<ColumnSpec>> RESTRICTING = new EnumMap<>(Role.class);

    static {
        ALL.forEach(feature -> feature.columns().forEach(column -> COLUMNS.put(column.field(), column)));
        for (Role role : Role.values()) {
            RESTRICTING.put(
                    role, columns().filter(column -> column.restricts(role)).toList());
        }
    }

    private Features() {}

    public static Stream<ColumnSpec> columns() {
        return COLUMNS.values().stream();
    }

    /** Empty for a field that is no figure of a product or a resource. */
    public static Optional<ColumnSpec> column(@Nullable Field field) {
        return Optional.ofNullable(COLUMNS.get(field));
    }

    public static boolean holds(@Nullable Field field, Kind kind) {
        ColumnSpec column = COLUMNS.get(field);
        return column != null && column.kind() == kind;
    }

    public static boolean is(@Nullable Field field, Trait trait) {
        ColumnSpec column = COLUMNS.get(field);
        return column != null && column.is(trait);
    }

    /** The columns that restrict a figure of the plan. */
    public static List<ColumnSpec> restricting(Role role) {
        return RESTRICTING.getOrDefault(role, List.of());
    }
}

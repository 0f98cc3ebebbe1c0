package mixplan.workbook.read.internal.figures;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.plant.internal.ColumnFigures;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.Use;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Product;
import mixplan.problem.Relation;
import mixplan.problem.internal.Origin;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import org.jspecify.annotations.Nullable;

/**
 * The tables that give a plant, understood.
 *
 * @param columns those of Products
 * @param resources null where the workbook has no such table
 * @param useColumns by resource: the Products column that gives its use per unit, or -1
 */
public record PlantTables(OwnColumns columns, @Nullable InputTable resources, int[] useColumns, PeriodFigures figures) {

    /** @param signs by resource, how its use compares with the figure under Available */
    public Plant plant(List<Product> products, List<Relation> signs, List<Use> usage) {
        checkSize(usage.size());
        Map<Field, ColumnFigures> given = new EnumMap<>(Field.class);
        Features.columns().forEach(spec -> {
            InputTable table = spec.ofResources() ? resources : columns.sheet();
            if (table != null && table.column(spec.field()) >= 0) {
                given.put(spec.field(), figures.of(table, spec));
            }
        });
        List<Plant.Supply> supplies = IntStream.range(0, signs.size())
                .mapToObj(i -> supply(i, signs.get(i)))
                .toList();
        return new Plant(products, supplies, figures.periods(), usage, given);
    }

    private Plant.Supply supply(int i, Relation sign) {
        InputTable table = requireNonNull(resources);
        InputRow row = table.rows().get(i);
        return new Plant.Supply(
                new Origin.Item(i, row.text(table.nameColumn()), row.text(table.column(Field.UNIT)), table.source(row)),
                sign,
                IntStream.range(0, useColumns[i] < 0 ? 0 : figures.periods().size())
                        .mapToObj(t -> columns.figures(useColumns[i], t))
                        .toList());
    }

    /** Uses that stand in columns of Products count as rows of Usage do. */
    private void checkSize(int rows) {
        long uses = rows
                + IntStream.of(useColumns)
                        .filter(column -> column >= 0)
                        .mapToLong(column -> columns.figures(column, 0).size())
                        .sum();
        int periods = figures.periods().size();
        if (figures.hasPeriods() && uses * periods > ReadLimits.FIGURES) {
            InputTable products = columns.sheet();
            throw new Unreadable(
                    products.headerNote(products.nameColumn(), "plant.tooManyUses", uses, periods, ReadLimits.FIGURES));
        }
    }
}

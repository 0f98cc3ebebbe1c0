package mixplan.workbook.read.internal.program;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Product;
import mixplan.problem.Source;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;

/** The faults that show only once the figures by period stand beside the usual ones. */
final class PeriodChecks {
    private static final List<List<Field>> FLOORS_AND_CAPS = List.of(
            List.of(Field.MIN, Field.MAX),
            List.of(Field.ORDERS, Field.DEMAND),
            List.of(Field.MIN_STOCK, Field.MAX_STOCK));

    private PeriodChecks() {}

    static void check(PlantData plant, Notes notes) {
        checkSize(plant);
        for (int j = 0; j < plant.products().size(); j++) {
            warnOfLeadTime(plant, notes, j);
            for (int t = 0; t < plant.periods().size(); t++) {
                for (List<Field> pair : FLOORS_AND_CAPS) {
                    double floor = plant.ofProduct(j, pair.get(0), t, 0);
                    double cap = floor > 0 ? plant.ofProduct(j, pair.get(1), t, floor) : floor;
                    if (floor > cap) {
                        fault(
                                plant,
                                notes,
                                j,
                                t,
                                pair,
                                Text.of(
                                        "plant.aboveInPeriod",
                                        pair.get(0).title(),
                                        floor,
                                        pair.get(1).title(),
                                        cap,
                                        plant.periods().get(t).name()));
                    }
                }
                double multiple = plant.ofProduct(j, Field.MULTIPLE, t, 0);
                if (multiple % 1 > 0 && plant.products().get(j).whole()) {
                    fault(
                            plant,
                            notes,
                            j,
                            t,
                            List.of(Field.MULTIPLE),
                            Text.of("plant.fractionalMultiple", Field.MULTIPLE.title(), multiple));
                }
            }
        }
    }

    /** These leave no plan, and the conflict would not name the lead time as the reason. */
    private static void warnOfLeadTime(PlantData plant, Notes notes, int j) {
        int lead = plant.leadTime(j);
        int last = plant.periods().size() - 1;
        Product product = plant.products().get(j);
        if (lead > 0 && plant.ofProduct(j, Field.MIN, last, 0) > 0) {
            notes.warn(product.source()
                    .note(
                            Field.LEAD_TIME,
                            Text.of(
                                    "plant.minAfterEnd",
                                    Names.brief(product.name()),
                                    plant.periods().get(last).name())));
        }
        if (lead > 0 && plant.ofProduct(j, Field.MIN_STOCK, 0, 0) > plant.ofProduct(j, Field.OPENING_STOCK, 0, 0)) {
            notes.warn(product.source()
                    .note(
                            Field.LEAD_TIME,
                            Text.of(
                                    "plant.stockBeforeStart",
                                    Names.brief(product.name()),
                                    plant.periods().get(0).name())));
        }
    }

    /** At the first of the figures that the period has for itself. Two usual ones are for others to judge. */
    private static void fault(PlantData plant, Notes notes, int j, int t, List<Field> fields, Text text) {
        Map<Field, Source> own = plant.figures().sources(plant.productTable(), j, t, fields.toArray(Field[]::new));
        fields.stream()
                .filter(own::containsKey)
                .findFirst()
                .ifPresent(field -> notes.fault(requireNonNull(own.get(field)).note(field, text)));
    }

    /** Uses that stand in columns of Products count as rows of Usage do. */
    private static void checkSize(PlantData plant) {
        long uses = plant.usage().size()
                + IntStream.of(plant.useColumns())
                        .filter(column -> column >= 0)
                        .mapToLong(column -> plant.columns().figures(column, 0).size())
                        .sum();
        if (uses * plant.periods().size() > ReadLimits.FIGURES) {
            InputTable products = plant.productTable();
            throw new Unreadable(products.headerNote(
                    products.nameColumn(),
                    "plant.tooManyUses",
                    uses,
                    plant.periods().size(),
                    ReadLimits.FIGURES));
        }
    }
}

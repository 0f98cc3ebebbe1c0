package mixplan.workbook.read.internal.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Relation;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.read.internal.figures.OwnColumns;
import mixplan.workbook.read.internal.figures.PeriodFigures;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.CellReader.Figure;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Vocabulary;
import mixplan.workbook.read.internal.units.UseUnits;

/** Reads the Resources table, and finds each resource's use per unit in a Products column or in Usage. */
public final class ResourcesReader {
    private final InputTable sheet;
    private final CellReader values;
    private final Mentions mentions;
    private final Names names = new Names();
    private final PeriodFigures figures;
    private final List<Relation> signs = new ArrayList<>();
    private final int[] useColumns;

    /** By column, those that need no other to be understood. */
    private final Map<Integer, FigureCells> optional = new TreeMap<>();

    /** Reads names and limits; the uses follow in {@link #findUses}. */
    ResourcesReader(InputTable sheet, PeriodFigures figures, CellReader values, Mentions mentions) {
        this.sheet = sheet;
        this.figures = figures;
        this.values = values;
        this.mentions = mentions;
        useColumns = new int[sheet.rows().size()];
        Stream.of(
                        Field.ON_HAND,
                        Field.COUNT,
                        Field.MIN_COUNT,
                        Field.MAX_COUNT,
                        Field.AVAILABLE_EACH,
                        Field.AT_LEAST_EACH)
                .filter(field -> sheet.column(field) >= 0)
                .forEach(field -> optional.put(
                        sheet.column(field),
                        new FigureCells(values, Features.column(field).orElseThrow(), "")));
        sheet.rows().forEach(this::read);
    }

    InputTable table() {
        return sheet;
    }

    /** By resource, how its use compares with the figure under Available. */
    List<Relation> signs() {
        return signs;
    }

    Names names() {
        return names;
    }

    int[] useColumns() {
        return useColumns;
    }

    /** @param usageUnread whether there is a Usage sheet that a fault kept from being read */
    void findUses(OwnColumns columns, UsageReader usage, boolean usageUnread, UseUnits units) {
        for (int i = 0; i < useColumns.length; i++) {
            boolean sound = !names.get(i).isEmpty() && names.indexOf(names.get(i)) == i;
            useColumns[i] = sound ? useColumn(i, columns, usage, usageUnread) : -1;
            if (useColumns[i] >= 0) {
                units.convertColumn(
                        useColumns[i], i, mentions.isSummed(columns.sheet().title(useColumns[i])));
                columns.figures(useColumns[i]);
            }
        }
    }

    private void read(InputRow row) {
        int index = names.size();
        String name = values.name(sheet, row, names);
        CellReader.unit(sheet, row);
        Relation sign = sign(row);
        signs.add(sign);
        int availableColumn = sheet.column(Field.AVAILABLE);
        boolean dash = NumberText.isDash(row.text(availableColumn));
        Figure stock = values.figure(sheet, row, availableColumn);
        double atLeast = values.number(sheet, row, sheet.column(Field.AT_LEAST), Double.NEGATIVE_INFINITY);
        optional.forEach((column, cells) -> cells.read(sheet, row, column));
        boolean limited = stock != null || figures.has(sheet, index, Field.AVAILABLE);
        boolean counted = figures.has(sheet, index, Field.AVAILABLE_EACH);
        boolean onHand = figures.has(sheet, index, Field.ON_HAND);
        if (!onHand) {
            warnOfNoLimit(row, index, name, counted ? Field.AVAILABLE_EACH : Field.AVAILABLE, dash);
        }
        String uncapped =
                counted ? "" : !limited ? "read.nothingToAddTo" : sign == Relation.AT_LEAST ? "plant.floorOnly" : "";
        for (Field field : List.of(Field.COULD_ADD, Field.OVERTIME, Field.OVERTIME_EACH)) {
            checkExtra(
                    row, field, onHand && field == Field.COULD_ADD ? "" : uncapped, stock != null && stock.percent());
        }
        if (stock != null
                && !figures.has(sheet, index, Field.OVERTIME_EACH)
                && sign != Relation.AT_LEAST
                && atLeast > stock.value()) {
            checkFloor(row, index, atLeast, stock.value());
        }
    }

    /** @param dash whether one stands under Available, which may have been meant as none */
    private void warnOfNoLimit(InputRow row, int index, String name, Field cap, boolean dash) {
        int column = sheet.column(cap);
        int at = column < 0 ? sheet.nameColumn() : column;
        if (row.get(column) != null) {
            return;
        }
        if (figures.has(sheet, index, cap)) {
            if (!figures.fills(sheet, index, column)) {
                values.notes().warn(sheet.note(row, at, "plant.partlyUnlimited", Names.brief(name)));
            }
        } else if (Stream.of(Field.AT_LEAST, Field.AT_LEAST_EACH).noneMatch(floor -> figures.has(sheet, index, floor))
                && (dash || !(mentions.inFormula(name) || isPriced(row)))) {
            values.notes().warn(sheet.note(row, at, "read.unlimited", Names.brief(name)));
        }
    }

    /** An At least above Available is a fault in a period that has no figures of its own, unless overtime reaches it. */
    private void checkFloor(InputRow row, int index, double atLeast, double available) {
        boolean outOfReach = IntStream.range(0, figures.periods().size())
                .filter(t -> figures.value(sheet, index, Field.AT_LEAST, t) == atLeast
                        && figures.value(sheet, index, Field.AVAILABLE, t) == available)
                .anyMatch(t -> atLeast > available + figures.value(sheet, index, Field.OVERTIME, t, 0));
        if (outOfReach) {
            values.refuse(
                    sheet,
                    row,
                    sheet.column(Field.AT_LEAST),
                    "read.above",
                    sheet.title(sheet.column(Field.AVAILABLE)),
                    Cells.exact(available));
        }
    }

    /** A material that is bought as needed has a price and no limit. */
    private boolean isPriced(InputRow row) {
        return IntStream.range(0, sheet.columns().size())
                .anyMatch(c -> sheet.columns().get(c).field() == null
                        && row.get(c) != null
                        && mentions.sumsColumn(sheet.title(c), sheet.kind()));
    }

    private Relation sign(InputRow row) {
        int column = sheet.column(Field.SIGN);
        String text = values.text(sheet, row, column);
        Relation sign = text == null || text.isEmpty() ? Relation.AT_MOST : Vocabulary.relation(text);
        if (sign == null) {
            values.refuse(sheet, row, column, "plant.notSign");
        } else if (text != null && !text.isEmpty()) {
            row.set(column, Text.of("plant.sign." + sign).in(Language.EN));
        }
        return sign == null ? Relation.AT_MOST : sign;
    }

    /** @param uncapped why there is no upper limit to add to, as the key of a message; empty where there is one */
    private void checkExtra(InputRow row, Field field, String uncapped, boolean inPercent) {
        int column = sheet.column(field);
        Figure extra = values.amount(sheet, row, column, TableFields.isCap(field));
        if (extra == null || !(extra.value() > 0)) {
            return;
        }
        if (!uncapped.isEmpty()) {
            values.refuse(sheet, row, column, uncapped);
        } else if ((extra.percent() || sheet.title(column).contains("%")) && !inPercent) {
            values.refuse(sheet, row, column, "read.percentToAdd");
        }
    }

    /** -1 where the use is not in a column. */
    private int useColumn(int index, OwnColumns columns, UsageReader usage, boolean usageUnread) {
        String name = names.get(index);
        InputTable products = columns.sheet();
        boolean listed = usage.names(index);
        // "Steel (hot)" is no header of Steel with a unit where it is a resource itself.
        List<Integer> fitting = columns.named(name).stream()
                .filter(column ->
                        names.indexOf(products.title(column)) < 0 || names.indexOf(products.title(column)) == index)
                .filter(column -> !listed || rivalsUsage(columns, column, index))
                .toList();
        InputRow row = sheet.rows().get(index);
        int at = sheet.nameColumn();
        if (fitting.isEmpty()) {
            if (!listed && !usageUnread) {
                noteNoUse(row, name, columns);
            }
            return -1;
        }
        List<String> cells = fitting.stream()
                .map(column -> products.name() + "!"
                        + products.address(products.header().row(), column))
                .toList();
        if (listed) {
            values.notes()
                    .fault(sheet.note(
                            row, at, "read.twoUses", Names.brief(name), cells.get(0), usage.firstCell(index)));
        } else if (fitting.size() > 1) {
            values.notes().fault(sheet.note(row, at, "read.twoUseColumns", Names.brief(name), Notes.listed(cells)));
        }

        return fitting.get(0);
    }

    /** An empty column does not, nor does "Labour, RUB" where a formula calls for it by that whole header. */
    private boolean rivalsUsage(OwnColumns columns, int column, int resource) {
        String header = columns.sheet().title(column);
        return columns.holdsFigures(column) && (names.indexOf(header) == resource || !mentions.inFormula(header));
    }

    /** A resource that nothing uses does no harm, unless its use stands in a column whose header has a slip. */
    private void noteNoUse(InputRow row, String name, OwnColumns columns) {
        InputTable products = columns.sheet();
        int same = columns.headers().indexOf(name);
        List<String> free = IntStream.range(0, products.columns().size())
                .filter(column -> products.columns().get(column).field() == null
                        && names.indexOf(Vocabulary.stem(products.title(column))) < 0)
                .mapToObj(products::title)
                .filter(header -> names.indexOf(header) < 0 && !mentions.usesColumn(header))
                .toList();
        Text advice = Names.of(free).suggestion(name, Text.of("read.addUse"));
        if (same >= 0 && products.columns().get(same).field() != null) {
            values.notes().fault(sheet.note(row, sheet.nameColumn(), "read.reservedName", Names.brief(name)));
        } else if (free.stream().anyMatch(header -> Names.isSlip(Vocabulary.stem(header), name))) {
            values.notes().fault(sheet.note(row, sheet.nameColumn(), "read.noUse", Names.brief(name), advice));
        } else {
            values.notes().warn(sheet.note(row, sheet.nameColumn(), "plant.unusedResource", Names.brief(name), advice));
        }
    }
}

package mixplan.workbook.read.internal.plant;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.figures.PeriodFigures;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.layout.UsageMatrix;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.RecentColumns;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Finds the product or resource, and the column of its table, that a figure by period belongs to. */
final class FigureOwners {
    /** The figures that a name which is a slip away is taken to mean. */
    private static final List<Field> FAMILIAR = Stream.of(Field.values())
            .filter(field -> Features.is(field, ColumnSpec.Trait.BY_PERIOD)
                    && !Features.is(field, ColumnSpec.Trait.RECENT)
                    && field != Field.RECEIPTS)
            .toList();

    private final Map<InputTable, Names> owners = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> columns = new HashMap<>();
    private final PeriodFigures figures;
    private final CellReader values;
    private final Mentions mentions;

    /**
     * Where a row gives one figure.
     *
     * @param figure as it was typed
     * @param cells the columns of the table that hold it
     */
    record Given(InputTable table, InputRow row, String figure, Set<Integer> cells) {
        /** At the cell that names the figure. */
        Note note(String key, Object... arguments) {
            int column = cells.isEmpty() ? -1 : cells.iterator().next();
            return column >= 0 && table.title(column).equals(figure)
                    ? table.headerNote(column, key, arguments)
                    : table.note(row, Math.max(table.nameColumn(), table.column(Field.FIGURE)), key, arguments);
        }
    }

    FigureOwners(InputTables tables, PeriodFigures figures, CellReader values) {
        this.figures = figures;
        this.values = values;
        mentions = tables.mentions();
        for (InputSheet kind : List.of(InputSheet.PRODUCTS, InputSheet.RESOURCES)) {
            tables.find(kind).ifPresent(table -> owners.put(table, UsageMatrix.names(table)));
        }
    }

    int item(InputTable owner, String name) {
        return requireNonNull(owners.get(owner)).indexOf(name);
    }

    /** The table that has the name; of two, the one that has the figure. Null where a fault was noted. */
    @Nullable
    InputTable owner(InputTable table, InputRow row, String name, String figure) {
        int blank = name.isEmpty() ? table.nameColumn() : figure.isEmpty() ? table.column(Field.FIGURE) : -1;
        if (blank >= 0) {
            values.notes().fault(table.note(row, blank, "read.noName", table.title(blank)));
            return null;
        }
        List<InputTable> having = owners.keySet().stream()
                .filter(owner -> requireNonNull(owners.get(owner)).indexOf(name) >= 0)
                .toList();
        if (having.isEmpty()) {
            List<String> near = values.notes().isFlooded(table.name(), "plant.unknownName")
                    ? List.of()
                    : owners.values().stream()
                            .flatMap(names -> names.nearest(name).stream())
                            .toList();
            values.notes()
                    .fault(table.note(
                            row,
                            table.nameColumn(),
                            "plant.unknownName",
                            Names.brief(name),
                            Names.of(near).suggestion(name, Text.of("plant.addIt"))));
            return null;
        }
        return having.size() == 1
                ? having.get(0)
                : having.stream()
                        .filter(owner -> own(owner, figure) >= 0 || field(owner, figure) != null)
                        .findFirst()
                        .orElse(having.get(0));
    }

    /** The owner's column for the figure, added if need be; -1 where a fault was noted. */
    int column(InputTable owner, Given given) {
        String figure = given.figure();
        Integer known = columns.get(List.of(owner, figure));
        if (known != null) {
            return known;
        }
        Field named =
                own(owner, figure) >= 0 || mentions.sumsColumn(figure, owner.kind()) ? null : field(owner, figure);
        Field field = named != null && isInDoubt(named, owner, given) ? null : named;
        if (named != null && field == null && owner.column(named) >= 0) {
            owner.release(named);
        }
        int own = own(owner, figure);
        field = field == Field.ON_HAND ? available(owner) : field;
        if (field != null && !Features.is(field, ColumnSpec.Trait.BY_PERIOD)) {
            values.notes()
                    .fault(given.note(
                            "plant.notByPeriod", field.title(), owner.kind().title()));
            return -1;
        }
        Field meant = own >= 0 || field != null || mentions.sumsColumn(figure, owner.kind())
                ? null
                : FAMILIAR.stream()
                        .filter(each -> Vocabulary.misspells(each.title(), figure))
                        .findFirst()
                        .orElse(null);
        if (meant != null) {
            boolean fits = TableFields.of(owner.kind()).all().contains(meant);
            values.notes()
                    .fault(given.note(
                            fits ? "plant.misspeltFigure" : "plant.figureOfOther",
                            Names.brief(figure),
                            meant.title(),
                            owner.kind().title()));
            return -1;
        }
        int column = own >= 0
                ? own
                : field != null && owner.column(field) >= 0
                        ? owner.column(field)
                        : owner.addColumn(header(field, figure), field);
        columns.put(List.of(owner, figure), column);
        return column;
    }

    /** What is on hand in each period is what is available in it. */
    private static Field available(InputTable owner) {
        if (owner.column(Field.ON_HAND) >= 0 && owner.column(Field.AVAILABLE) < 0) {
            owner.reassign(Field.ON_HAND, Field.AVAILABLE);
        }
        return Field.AVAILABLE;
    }

    /** One under which the column is read as the same field when the result is sent in again. */
    private static String header(@Nullable Field field, String figure) {
        boolean borrowed = field != null
                && (Vocabulary.fit(field, figure) == Vocabulary.Fit.NONE
                        || (field == Field.AVAILABLE && Vocabulary.fit(Field.ON_HAND, figure) != Vocabulary.Fit.NONE));
        return borrowed ? Vocabulary.titleLike(requireNonNull(field), figure) : FigureCells.header(field, figure);
    }

    /** A recent figure stays the user's own, unless the row can be read as it or the owner's column has been. */
    private boolean isInDoubt(Field field, InputTable owner, Given given) {
        if (!Features.is(field, ColumnSpec.Trait.RECENT)
                || owner.rows().stream().anyMatch(item -> item.get(owner.column(field)) != null)
                || figures.isGivenByPeriod(owner, owner.column(field))) {
            return false;
        }

        return !Features.is(field, ColumnSpec.Trait.BY_PERIOD)
                || !RecentColumns.isBeyondDoubt(
                        field,
                        given.figure(),
                        given.cells().stream()
                                .map(given.row()::text)
                                .filter(text -> !text.isEmpty())
                                .toList());
    }

    private static int own(InputTable owner, String figure) {
        List<UnaryOperator<String>> forms = List.of(UnaryOperator.identity(), Vocabulary::stem);
        return forms.stream()
                .flatMapToInt(form -> IntStream.range(0, owner.columns().size())
                        .filter(c -> owner.columns().get(c).field() == null
                                && Names.key(form.apply(owner.title(c))).equals(Names.key(form.apply(figure)))))
                .findFirst()
                .orElse(-1);
    }

    /** The field that the owner's own header gives this name, or else the one that it fits best. */
    private @Nullable Field field(InputTable owner, String figure) {
        TableFields fields = TableFields.of(owner.kind());
        if (owner.kind() == InputSheet.PRODUCTS && Vocabulary.Word.CAPACITY.is(Vocabulary.stem(figure))) {
            return Field.MAX;
        }
        return Stream.concat(
                        owner.columns().stream()
                                .filter(column -> Names.key(column.header()).equals(Names.key(figure)))
                                .flatMap(column -> Stream.ofNullable(column.field())),
                        Stream.concat(fields.optional().stream(), fields.fields().stream())
                                .filter(field ->
                                        field != fields.name() && Vocabulary.fit(field, figure) != Vocabulary.Fit.NONE)
                                .sorted(Comparator.comparing(field -> Vocabulary.fit(field, figure))))
                .filter(field -> mentions.means(field, figure))
                // A row of Stock is as often what the stock came to.
                .filter(field -> field != Field.OPENING_STOCK || Vocabulary.fit(field, figure) != Vocabulary.Fit.WEAK)
                .findFirst()
                .orElse(null);
    }
}

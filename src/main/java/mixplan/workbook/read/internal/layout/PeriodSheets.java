package mixplan.workbook.read.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.WorkbookFile;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.Header;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.RecentColumns;
import mixplan.workbook.read.internal.table.SheetFinder;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Finds the Periods sheet, wide or long, and the sheets that are named after a figure. */
public final class PeriodSheets {
    private PeriodSheets() {}

    /** Empty where there is no such sheet; with a warning, where it has another shape. */
    public static Optional<InputTable> main(WorkbookFile book, SheetFinder sheets, ReadLimits limits, Notes notes) {
        for (Vocabulary.Fit fit : List.of(Vocabulary.Fit.EXACT, Vocabulary.Fit.SYNONYM)) {
            for (String name : sheets.others()) {
                if (Vocabulary.fit(InputSheet.PERIODS, name) == fit
                        && sheets.top(name).height() > 0) {
                    Optional<InputTable> table = table(book.sheet(name), limits);
                    if (table.isPresent()) {
                        return table;
                    }
                    notes.warn(new Note(name, null, Text.of("plant.periodsShape")));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<InputTable> table(Grid grid, ReadLimits limits) {
        for (int row = 0; row < Math.min(grid.height(), Header.SEARCHED_ROWS); row++) {
            Header header = Header.at(grid, row);
            int name = header.columnOf(Field.NAME);
            int figure = header.columnOf(Field.FIGURE);
            Optional<InputTable> down = figure < 0 ? down(grid, header, limits) : Optional.empty();
            if (down.isPresent()) {
                return down;
            }
            if (name < 0 || figure < 0 || name == figure) {
                continue;
            }
            Map<Integer, Field> fields = new HashMap<>(Map.of(name, Field.NAME, figure, Field.FIGURE));
            if (header.has(Field.PERIOD) && header.has(Field.VALUE)) {
                fields.put(header.columnOf(Field.PERIOD), Field.PERIOD);
                fields.put(header.columnOf(Field.VALUE), Field.VALUE);
            } else if (header.texts().stream().skip(Math.max(name, figure) + 1L).allMatch(String::isEmpty)) {
                return Optional.empty();
            }
            return Optional.of(new InputTable(InputSheet.PERIODS, grid, header, fields, limits));
        }
        return Optional.empty();
    }

    /** The table with a row for each name and period, and a column for each figure. */
    private static Optional<InputTable> down(Grid grid, Header header, ReadLimits limits) {
        int period = header.columnOf(Field.PERIOD);
        return Stream.of(Field.NAME, Field.PRODUCT, Field.RESOURCE)
                .map(header::columnOf)
                .filter(name -> name >= 0 && period >= 0)
                .findFirst()
                .map(name -> new InputTable(
                        InputSheet.PERIODS, grid, header, Map.of(name, Field.NAME, period, Field.PERIOD), limits))
                .filter(table -> !LongForm.figures(table, false).isEmpty());
    }

    /** Whether a sheet of this name would give a figure of products or resources by period. */
    public static boolean namesFigure(String name, Mentions mentions) {
        return namesField(name)
                || Stream.of(InputSheet.PRODUCTS, InputSheet.RESOURCES)
                        .anyMatch(kind -> mentions.sumsColumn(name, kind));
    }

    static boolean namesField(String name) {
        return Stream.of(InputSheet.PRODUCTS, InputSheet.RESOURCES)
                .flatMap(kind -> TableFields.of(kind).telling().stream())
                .anyMatch(field -> TableFields.holdsFigures(field)
                        && Vocabulary.fit(field, name).compareTo(Vocabulary.Fit.SYNONYM) <= 0);
    }

    /** Such a sheet may as well be a log of rejects, and so is left alone. */
    static boolean namesRecentFigure(String name, Mentions mentions) {
        return !namesFigure(name, mentions)
                && Stream.of(InputSheet.PRODUCTS, InputSheet.RESOURCES)
                        .anyMatch(kind -> RecentColumns.named(kind, name)
                                .filter(spec -> TableFields.holdsFigures(spec.field()))
                                .isPresent());
    }

    /** The table of names and periods, either way round or both down; empty where no row is a header of either kind. */
    public static Optional<InputTable> ofFigure(Grid grid, Predicate<Object> isPeriod, ReadLimits limits) {
        for (int row = 0; row < Math.min(grid.height(), Header.SEARCHED_ROWS); row++) {
            int top = row;
            int first = IntStream.range(1, grid.row(row).length)
                    .filter(column -> Optional.ofNullable(grid.get(top, column))
                            .filter(isPeriod)
                            .isPresent())
                    .findFirst()
                    .orElse(-1);
            Header header = Header.at(grid, row);
            Optional<InputTable> down = first < 0 ? down(grid, header, limits) : Optional.empty();
            if (down.isPresent()) {
                return down;
            }
            int named = header.columnOf(Field.NAME);
            int periods = header.columnOf(Field.PERIOD);
            if (first < 0
                    && named < 0
                    && periods >= 0
                    && !grid.isAcross()
                    && grid.height() <= Grid.COLUMNS
                    && Optional.ofNullable(grid.get(row + 1, periods))
                            .filter(isPeriod)
                            .isPresent()) {
                return ofFigure(grid.transposed(row, periods), isPeriod, limits);
            }
            if (first < 0 && (named < 0 || header.texts().size() < named + 2)) {
                continue;
            }
            int name = named >= 0
                    ? named
                    : IntStream.range(0, first)
                            .filter(column -> grid.get(top + 1, column) != null)
                            .findFirst()
                            .orElse(0);
            List<String> texts = new ArrayList<>(header.texts());
            texts.set(name, texts.get(name).isEmpty() ? grid.name() : texts.get(name));
            return Optional.of(new InputTable(
                    InputSheet.PERIODS, grid, new Header(row, row + 1, texts), Map.of(name, Field.NAME), limits));
        }
        return Optional.empty();
    }
}

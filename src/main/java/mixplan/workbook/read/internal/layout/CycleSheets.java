package mixplan.workbook.read.internal.layout;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.WorkbookFile;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.ColumnAssigner;
import mixplan.workbook.read.internal.table.Header;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.SheetFinder;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Finds the sheets of the weekly cycle. One that has such a name but not the columns is left to whatever else may read it. */
final class CycleSheets {
    /** What a second sheet of a kind has after its name. */
    private static final Pattern NUMBER = Pattern.compile("[ _(]*\\d+\\)?$");

    private final SheetFinder sheets;
    private final Map<String, InputSheet> found = new LinkedHashMap<>();

    /** @param typedPeriods whether there is a Periods sheet, beside which Orders may be a figure with its periods down */
    CycleSheets(SheetFinder sheets, boolean typedPeriods) {
        this.sheets = sheets;
        for (String name : sheets.others()) {
            Stream.of(InputSheet.values())
                    .filter(kind -> kind.isOfCycle() && isNamed(kind, name) && holds(kind, name, typedPeriods))
                    .findFirst()
                    .ifPresent(kind -> found.put(name, kind));
        }
    }

    private static boolean isNamed(InputSheet kind, String name) {
        String plain = kind == InputSheet.RECEIPTS ? NUMBER.matcher(name).replaceFirst("") : name;
        return Vocabulary.fit(kind, plain) != Vocabulary.Fit.NONE
                || (Vocabulary.misspells(kind.title(), name)
                        && Vocabulary.stem(name).equals(name));
    }

    private boolean holds(InputSheet kind, String name, boolean typedPeriods) {
        Header header = Header.find(sheets.top(name), kind).orElse(null);
        if (header == null || !header.has(Field.PRODUCT)) {
            return false;
        }
        boolean dated = header.has(Field.PERIOD);
        return switch (kind) {
            case ORDERS ->
                header.has(Field.DUE)
                        || header.has(Field.PRIORITY)
                        || (header.has(Field.QUANTITY)
                                && (dated ? !typedPeriods : header.has(Field.CUSTOMER) || header.has(Field.ORDER)));
            case RECEIPTS -> header.has(Field.DUE) || header.has(Field.QUANTITY);
            case STOCK ->
                (!dated || isOfOneDay(sheets.top(name), header))
                        && Stream.of(Field.ON_HAND, Field.QUANTITY, Field.CLOSING_STOCK)
                                .anyMatch(header::has);
            default -> true;
        };
    }

    /** Whether the sheet is a count that was taken once, and no figure by period. */
    private static boolean isOfOneDay(Grid top, Header header) {
        int column = header.columnOf(Field.PERIOD);
        List<Optional<LocalDate>> days = IntStream.range(header.end(), top.height())
                .mapToObj(row -> top.get(row, column))
                .filter(Objects::nonNull)
                .map(cell -> Optional.ofNullable(PeriodLength.date(cell)))
                .distinct()
                .toList();
        return days.size() == 1 && days.get(0).isPresent();
    }

    boolean has(InputSheet kind) {
        return found.containsValue(kind);
    }

    /** By name. */
    Map<String, InputSheet> all() {
        return found;
    }

    /** The tables, those at fault left out. */
    List<InputTable> read(WorkbookFile book, Mentions mentions, ReadLimits limits, Notes notes) {
        List<InputTable> tables = new ArrayList<>();
        Map<InputSheet, String> first = new EnumMap<>(InputSheet.class);
        found.forEach((name, kind) -> {
            String earlier = first.putIfAbsent(kind, name);
            if (earlier != null && kind != InputSheet.RECEIPTS) {
                notes.fault(new Note(name, null, Text.of("read.twoSheets", earlier, name, kind.title())));
                return;
            }
            Grid grid = book.sheet(name);
            Header header = Header.find(grid, kind).orElseThrow();
            ColumnAssigner.assign(grid, header, kind, mentions, true, notes)
                    .map(fields -> new InputTable(kind, grid, header, fields, limits))
                    .ifPresent(table -> {
                        notes.retract(name);
                        if (mentions.namesOnlyResources(table)) {
                            if (kind != InputSheet.STOCK) {
                                notes.warn(new Note(name, null, Text.of("cycle.ofResources")));
                            }
                            return;
                        }
                        if (book.isHidden(name)) {
                            notes.warn(new Note(name, null, Text.of("read.hiddenSheet")));
                        }
                        tables.add(table);
                    });
        });
        return tables;
    }
}

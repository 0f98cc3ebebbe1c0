package mixplan.workbook.read.internal.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.spreadsheet.internal.grid.WorkbookFile;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Setting;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.table.ColumnAssigner;
import mixplan.workbook.read.internal.table.Header;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.Notation;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.RowClassifier;
import mixplan.workbook.read.internal.table.SheetFinder;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The input tables of a workbook, found and cleared of what is no data, but not yet understood. */
public final class InputTables {
    private final WorkbookFile book;
    private final SheetFinder sheets;
    private final ReadLimits limits;
    private final Notes notes;
    private final Map<InputSheet, InputTable> tables = new EnumMap<>(InputSheet.class);
    private final Set<InputSheet> unread = new HashSet<>();
    private final Mentions mentions = new Mentions();
    private final List<InputTable> figureSheets = new ArrayList<>();
    private @Nullable PeriodList periods;
    private final EarlySettings settings;
    private final @Nullable Span stated;
    private final List<InputTable> lists = new ArrayList<>();
    private @Nullable PeriodCalendar calendar;
    private boolean impliedPeriods;

    private @Nullable PeriodLength length;

    /** A Usage sheet without the headers of a list, which may be a matrix. */
    private @Nullable Grid matrix;

    /** Products comes last, since what the other sheets refer to decides how its headers and rows are taken. */
    public InputTables(WorkbookFile book, SheetFinder sheets, ReadLimits limits, Notes notes) {
        this.book = book;
        this.sheets = sheets;
        this.limits = limits;
        this.notes = notes;
        load(InputSheet.SETTINGS).ifPresent(EarlySettings::checkFormat);
        settings = new EarlySettings(tables.get(InputSheet.SETTINGS));
        stated = settings.length();
        PeriodSheets.main(book, sheets, limits, notes).ifPresent(this::addPeriods);
        CycleSheets cycle = new CycleSheets(sheets, periods != null);
        prepareFor(cycle);
        load(InputSheet.CRITERIA).ifPresent(sheet -> mentions.addFormulas(sheet, Field.FORMULA));
        load(InputSheet.RULES).ifPresent(sheet -> mentions.addFormulas(sheet, Field.CONDITION));
        load(InputSheet.USAGE).ifPresent(mentions::addUsage);
        load(InputSheet.RESOURCES).or(this::resourcesOfMatrix).ifPresent(mentions::addResources);
        if (periods != null) {
            lists.addAll(cycle.read(book, mentions, limits, notes));
        }
        figureSheets.addAll(new FigureSheets(book, sheets, limits, notes)
                .find(
                        tables.get(InputSheet.PERIODS),
                        calendar,
                        mentions,
                        cycle.all().keySet()));
        lists.forEach(mentions::addNames);
        figureSheets.forEach(mentions::addNames);
        load(InputSheet.PRODUCTS).ifPresent(mentions::addHeaders);
        all().forEach(this::sift);
        find(InputSheet.PRODUCTS).ifPresent(this::listMatrices);
        checkRows(InputSheet.PRODUCTS, ReadLimits.PRODUCTS);
        checkRows(InputSheet.RESOURCES, ReadLimits.RESOURCES);
        checkRows(InputSheet.CRITERIA, ReadLimits.CRITERIA);
        checkFigures();
    }

    private void prepareFor(CycleSheets cycle) {
        if (periods == null) {
            new ImpliedPeriods(book, sheets, settings, limits, notes).table().ifPresent(table -> {
                impliedPeriods = true;
                addPeriods(table);
                if (settings.firstDay().isEmpty() && cycle.all().isEmpty()) {
                    notes.warn(table.headerNote(
                            0, "cycle.periodsOfForecast", table.columns().size() - 2));
                }
            });
        }
        if (periods == null) {
            cycle.all().forEach((name, kind) -> {
                if (kind != InputSheet.STOCK) {
                    notes.warn(new Note(name, null, Text.of("cycle.needsPeriods")));
                }
            });
            return;
        }
        calendar = PeriodCalendar.of(periods, length().orElse(null), settings, notes);
        if (settings.says(Setting.SAFETY_STOCK, Vocabulary.Word.TARGET)
                || (cycle.has(InputSheet.ORDERS) && !settings.says(Setting.SAFETY_STOCK, Vocabulary.Word.LIMIT))) {
            mentions.targetStock();
        }
    }

    /** Empty where the workbook has no such table, or a fault has been noted about it. */
    public Optional<InputTable> find(InputSheet kind) {
        return Optional.ofNullable(tables.get(kind));
    }

    /** Whether a fault keeps a sheet that the workbook needs or has from being read. */
    public boolean isUnread(InputSheet kind) {
        return unread.contains(kind) || sheets.isInDoubt(kind);
    }

    /** Empty for a plan without periods. */
    public Optional<PeriodList> periods() {
        return Optional.ofNullable(periods);
    }

    /** What the periods or the setting say of a period's length; without periods, of the plan's. */
    public Optional<PeriodLength> length() {
        return Optional.ofNullable(
                length != null || stated == null
                        ? length
                        : PeriodLength.of(stated, periods == null ? 1 : periods.size()));
    }

    /** The sheets that are named after a figure, and give it by period. */
    public List<InputTable> figureSheets() {
        return figureSheets;
    }

    /** Only for a plan over periods. */
    public PeriodCalendar calendar() {
        return requireNonNull(calendar);
    }

    /** Whether the periods come from the settings or from a forecast, so that a sheet may reach beyond them. */
    public boolean impliesPeriods() {
        return impliedPeriods;
    }

    public EarlySettings settings() {
        return settings;
    }

    /** The tables of one of the weekly cycle's kinds. Only Receipts may have several. */
    public List<InputTable> lists(InputSheet kind) {
        return lists.stream().filter(table -> table.kind() == kind).toList();
    }

    /** The tables, the figure sheets and the lists. */
    public List<InputTable> all() {
        return Stream.of(tables.values(), figureSheets, lists)
                .flatMap(Collection::stream)
                .toList();
    }

    /** The user's sheets that gave no table and no matrix. Those that we wrote, as in a result that is sent in again, are none. */
    public List<String> otherSheets() {
        Set<String> read = Stream.of(
                        all().stream().map(InputTable::name),
                        notes.matrices().stream().map(matrix -> matrix.corner().sheet()),
                        unread.stream().map(sheets::name))
                .flatMap(Function.identity())
                .collect(Collectors.toSet());
        OwnSheets ours = new OwnSheets(book.sheetNames());
        return book.sheetNames().stream()
                .filter(name ->
                        !read.contains(name) && !ours.isNamedAsOurs(name) && !OwnSheets.isPlan(sheets.top(name)))
                .toList();
    }

    /** So many of a sheet's first rows, or fewer where they would take too much memory. */
    public Grid top(String name, int rows) {
        try {
            return book.top(name, rows);
        } catch (Unreadable tooLarge) {
            return sheets.top(name);
        }
    }

    public Mentions mentions() {
        return mentions;
    }

    public Notation notation() {
        Notation notation = new Notation(sheets.language());
        all().forEach(sheet -> notation.learnFrom(sheet, RowClassifier.figureColumns(sheet, mentions)));
        notation.learnFromFormulas(mentions.words());
        return notation;
    }

    /** @param byPeriod all the figures by period as one wide table, where there are periods */
    public Map<InputSheet, Table> finished(@Nullable Table byPeriod) {
        Map<InputSheet, Table> finished = new EnumMap<>(InputSheet.class);
        tables.forEach((kind, sheet) ->
                finished.put(kind, kind == InputSheet.PERIODS ? requireNonNull(byPeriod) : sheet.table()));
        return Collections.unmodifiableMap(finished);
    }

    /** The sheets by period come last, and keep the row of any product or resource, however it is called. */
    private void sift(InputTable sheet) {
        RowClassifier.sift(sheet, mentions, notes);
        if (periods != null && (sheet.kind() == InputSheet.PRODUCTS || sheet.kind() == InputSheet.RESOURCES)) {
            mentions.addItems(sheet);
        }
    }

    private void addPeriods(InputTable table) {
        periods = PeriodList.of(table, stated, notes);
        if (periods.size() == 0) {
            notes.warn(new Note(table.name(), null, Text.of("plant.periodsShape")));
            periods = null;
            return;
        }
        tables.put(InputSheet.PERIODS, table);
        length = periods.ownLength();
        if (stated != null && length != null && length.span() != stated) {
            notes.fault(
                    settings.note(Setting.PERIOD_LENGTH, Text.of("plant.otherLength", stated.title(), length.title())));
        }
        mentions.addNames(table);
    }

    /** The textbook table, with what is available beside the matrix, needs no Resources sheet. */
    private Optional<InputTable> resourcesOfMatrix() {
        Grid grid = matrix;
        if (grid == null
                || sheets.name(InputSheet.RESOURCES) != null
                || Header.find(grid, InputSheet.RESOURCES)
                        .filter(header -> header.has(Field.RESOURCE) && header.has(Field.AVAILABLE))
                        .isEmpty()) {
            return Optional.empty();
        }
        matrix = null;
        notes.retract(grid.name());
        return table(InputSheet.RESOURCES, grid);
    }

    private void listMatrices(InputTable products) {
        UsageMatrix pairs = new UsageMatrix(products, notes);
        Names resources = find(InputSheet.RESOURCES).map(UsageMatrix::names).orElseGet(Names::new);
        Grid grid = matrix;
        if (grid != null && pairs.takeSheet(grid, resources)) {
            notes.retract(grid.name());
        } else if (grid != null && grid.name().equals(sheets.name(InputSheet.USAGE))) {
            table(InputSheet.USAGE, grid).ifPresent(usage -> RowClassifier.sift(usage, mentions, notes));
        }
        boolean listed = !pairs.isEmpty();
        find(InputSheet.RESOURCES).ifPresent(table -> {
            Set<Integer> taken = pairs.takeFrom(table, mentions, name -> listed || mentions.givesUse(name));
            if (!taken.isEmpty()) {
                tables.put(InputSheet.RESOURCES, table.without(taken, limits));
            }
        });
        if (!pairs.isEmpty()) {
            InputTable own = tables.get(InputSheet.USAGE);
            String name = own != null ? own.name() : InputSheet.USAGE.title().in(sheets.language());
            tables.put(InputSheet.USAGE, pairs.table(own, resources, name, sheets.language(), limits));
        }
    }

    private Optional<InputTable> load(InputSheet kind) {
        String name = sheets.name(kind);
        if (kind == InputSheet.USAGE) {
            Optional<String> any = Optional.ofNullable(name)
                    .or(() -> sheets.others().stream()
                            .filter(other -> Vocabulary.fit(kind, other) != Vocabulary.Fit.NONE)
                            .findFirst());
            matrix = any.filter(other -> Header.find(sheets.top(other), kind)
                            .filter(header -> !header.isComplete(kind))
                            .isPresent())
                    .map(book::sheet)
                    .orElse(null);
        }
        if (name == null || (kind == InputSheet.USAGE && matrix != null)) {
            return Optional.empty();
        }
        Grid grid = book.sheet(name);
        if (book.calculatesByHand() && !grid.formulaCells().isEmpty()) {
            notes.warn(new Note(name, null, Text.of("read.staleValues")));
        }
        return table(kind, Transposition.upright(grid, kind, mentions, sheets.language(), notes));
    }

    private Optional<InputTable> table(InputSheet kind, Grid grid) {
        String name = grid.name();
        Optional<Header> found = Header.find(grid, kind);
        boolean required = kind == InputSheet.PRODUCTS || kind == InputSheet.CRITERIA;
        if (found.isEmpty()) {
            if (required) {
                notes.fault(new Note(
                        name,
                        null,
                        Text.of("read.emptySheet", TableFields.of(kind).requiredTitles())));
                unread.add(kind);
            }
            return Optional.empty();
        }
        Header header = kind == InputSheet.RESOURCES
                ? found.get().withSigns(grid, Field.SIGN.title().in(sheets.language()))
                : found.get();
        if (!required && !header.isComplete(kind) && holdsOnlyRemarks(grid)) {
            notes.warn(new Note(
                    name,
                    null,
                    Text.of(
                            "read.sheetWithoutTable",
                            kind.title(),
                            TableFields.of(kind).requiredTitles())));
            return Optional.empty();
        }

        Optional<InputTable> sheet = ColumnAssigner.assign(grid, header, kind, mentions, periods != null, notes)
                .map(fields -> new InputTable(kind, grid, header, fields, limits));
        sheet.ifPresentOrElse(table -> tables.put(kind, table), () -> unread.add(kind));
        return sheet;
    }

    private static boolean holdsOnlyRemarks(Grid grid) {
        return IntStream.range(0, grid.height())
                .mapToObj(
                        row -> Stream.of(grid.row(row)).filter(Objects::nonNull).toList())
                .allMatch(cells -> cells.isEmpty()
                        || (cells.size() == 1 && cells.get(0) instanceof String text && !RowClassifier.compares(text)));
    }

    private void checkRows(InputSheet kind, int most) {
        InputTable sheet = tables.get(kind);
        if (sheet != null && sheet.rows().size() > most) {
            throw new Unreadable(sheet.note(
                    sheet.rows().get(most),
                    sheet.nameColumn(),
                    "read.tooMany." + kind.name(),
                    sheet.rows().size(),
                    most));
        }
    }

    /** Codes are no figures. Numbers in columns that the plan does not use are, since the result carries them along. */
    private void checkFigures() {
        long figures = 0;
        for (InputTable sheet : all()) {
            BitSet used = new BitSet();
            IntStream.of(RowClassifier.figureColumns(sheet, mentions)).forEach(used::set);
            for (InputRow row : sheet.rows()) {
                for (int column = 0; column < row.cells().length; column++) {
                    Object cell = row.get(column);
                    boolean figure = cell != null
                            && (used.get(column)
                                    || (sheet.columns().get(column).field() == null && Cells.number(cell) != null));
                    figures += figure ? 1 : 0;
                }
            }
        }
        if (figures > ReadLimits.FIGURES) {
            throw new Unreadable("read.tooManyFigures", figures, ReadLimits.FIGURES);
        }
    }
}

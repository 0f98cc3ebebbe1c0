package mixplan.workbook.read.internal.plant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import mixplan.formula.Formulas;
import mixplan.formula.Names;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.PlantProgram;
import mixplan.plant.internal.Use;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Criterion;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Settings;
import mixplan.problem.internal.AsRead;
import mixplan.problem.internal.Cycle;
import mixplan.problem.internal.Origin;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.account.Account;
import mixplan.workbook.read.internal.check.Checks;
import mixplan.workbook.read.internal.check.Magnitudes;
import mixplan.workbook.read.internal.check.Understanding;
import mixplan.workbook.read.internal.figures.OwnColumns;
import mixplan.workbook.read.internal.figures.PeriodFigures;
import mixplan.workbook.read.internal.figures.PlantTables;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.layout.PlanOnSheet;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.units.UseUnits;
import mixplan.workbook.read.internal.unused.UnreadSheets;
import mixplan.workbook.read.internal.unused.UnusedColumns;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Understands the tables of a workbook in one pass that finds every fault it can. */
public final class PlantReader {
    private final InputTables tables;
    private final Notes notes;
    private final CellReader values;
    private final Language ofSheets;
    private final Optional<SettingsReader> settingsReader;
    private final Settings settings;
    private final @Nullable PlanOnSheet earlier;
    private final Names productNames = new Names();
    private final UsageReader usage = new UsageReader();
    private final List<PlantProgram.Extreme> extremes = new ArrayList<>();
    private AsRead asRead = AsRead.NOTHING;

    /**
     * @param ofSheets the language of the sheets' names
     * @param earlier the plan of a result that came beside the workbook, or null
     */
    public PlantReader(InputTables tables, Language ofSheets, @Nullable PlanOnSheet earlier, Notes notes) {
        this.earlier = earlier;
        this.tables = tables;
        this.ofSheets = ofSheets;
        this.notes = notes;
        values = new CellReader(tables.notation(), notes);
        settingsReader =
                tables.find(InputSheet.SETTINGS).map(sheet -> new SettingsReader(sheet, tables.mentions(), values));
        settings = settingsReader.map(reader -> reader.read(ofSheets)).orElse(Settings.defaults(ofSheets));
    }

    public Settings settings() {
        return settings;
    }

    /** What {@link #read} understood, faults or none. */
    public AsRead asRead() {
        return asRead;
    }

    /** Empty where faults have been noted. */
    public Optional<Input> read() {
        checkFilled();
        PeriodFigures figures = PeriodsReader.read(tables, values);
        Optional<OwnColumns> columns =
                tables.find(InputSheet.PRODUCTS).map(sheet -> new OwnColumns(sheet, figures, values));
        Optional<Input> input = understand(columns.orElse(null), figures);
        if (input.isEmpty()) {
            columns.ifPresent(own -> own.readAll(tables.mentions().columnNames()));
        }
        return input;
    }

    private Optional<Input> understand(@Nullable OwnColumns columns, PeriodFigures figures) {
        UseUnits units = columns == null ? null : new UseUnits(tables, figures, values);
        List<Product> products = columns == null
                ? List.of()
                : ProductsReader.read(columns.sheet(), productNames, values, settings.language());
        Optional<ResourcesReader> resources = tables.find(InputSheet.RESOURCES)
                .map(sheet -> new ResourcesReader(sheet, figures, values, tables.mentions()));
        Optional<CriteriaReader> criteria =
                tables.find(InputSheet.CRITERIA).map(sheet -> new CriteriaReader(sheet, values));
        if (columns == null || units == null || products.isEmpty() || tables.isUnread(InputSheet.RESOURCES)) {
            // With no names to look up, every reference would be one more fault that says nothing new.
            criteria.ifPresent(reader -> reader.read(null, null, item -> {}));
            return giveUp();
        }
        CycleReader lists = new CycleReader(tables, productNames, products, values, units);
        Cycle cycle = lists.read(earlier);
        Names resourceNames = resources.map(ResourcesReader::names).orElseGet(Names::new);
        if (tables.find(InputSheet.USAGE).isPresent()) {
            usage.read(tables, productNames, resourceNames, values, units);
        }
        resources.ifPresent(reader -> reader.findUses(columns, usage, tables.isUnread(InputSheet.USAGE), units));
        if (criteria.isEmpty()) {
            return giveUp();
        }
        PlantTables given = new PlantTables(
                columns,
                resources.map(ResourcesReader::table).orElse(null),
                resources.map(ResourcesReader::useColumns).orElse(new int[0]),
                figures);
        Plant plant = given.plant(
                        products, resources.map(ResourcesReader::signs).orElse(List.of()), usage.lines())
                .within(cycle);
        PlantProgram program = new PlantProgram(
                plant,
                Features.ALL,
                new TableFindings(notes, tables.find(InputSheet.USAGE).orElse(null)));
        PlantScope scope = new PlantScope(
                program,
                columns,
                new PlantScope.Known(
                        productNames,
                        resourceNames,
                        criteria.get().names(),
                        settingsReader.map(SettingsReader::constants).orElse(Map.of())),
                resources
                        .map(reader -> new OwnColumns(reader.table(), figures, values))
                        .orElse(null),
                values.notation());
        Problem problem = compile(program, scope, criteria.get());
        Magnitudes.check(problem, notes);
        Table byPeriod = tables.find(InputSheet.PERIODS)
                .map(table -> figures.table(table.name(), ofSheets))
                .orElse(null);
        review(Understanding.of(tables, given, units, plant, productNames, problem), scope, byPeriod);
        return notes.hasFaults() ? Optional.empty() : Optional.of(finish(problem, given.useColumns(), byPeriod, lists));
    }

    /** Says what can be said of tables that make no plant. Whether anything reads the user's own figures is then unknown. */
    private Optional<Input> giveUp() {
        UnusedColumns.check(
                tables,
                (table, column) -> table.kind() == InputSheet.PRODUCTS || table.kind() == InputSheet.RESOURCES,
                notes);
        UnreadSheets.check(tables, notes);
        asRead = Account.ofTables(tables, notes);
        return Optional.empty();
    }

    private void review(Understanding read, PlantScope scope, @Nullable Table byPeriod) {
        boolean faults = notes.hasFaults();
        BiPredicate<InputTable, Integer> isUsed =
                (table, column) -> scope.isUsed(table, column) || (faults && mayBeUsed(table, column));
        if (!faults) {
            settingsReader.ifPresent(reader -> reader.warnOfUnused(scope::isUsed));
        }
        Checks.run(read, notes);
        for (Note figure : read.figures().unread(isUsed)) {
            notes.warn(figure);
            CellReference cell = new CellReference(requireNonNull(figure.cell()));
            notes.unused(
                    new Grid.Place(requireNonNull(figure.sheet()), cell.getRow(), cell.getCol()),
                    figure.text().arguments().get(0).toString());
        }
        UnusedColumns.check(tables, isUsed, notes);
        UnreadSheets.check(tables, notes);
        asRead = Account.of(read, isUsed, byPeriod, notes);
    }

    /** A formula that is at fault has read nothing yet, and a sheet that is at fault may name any column. */
    private boolean mayBeUsed(InputTable table, int column) {
        Mentions mentions = tables.mentions();
        return (table.kind() == InputSheet.PRODUCTS || table.kind() == InputSheet.RESOURCES)
                && (tables.isUnread(InputSheet.RULES)
                        || mentions.usesColumn(table.title(column))
                        || table.rows().stream()
                                .anyMatch(row -> row.get(column) instanceof String text
                                        && NumberText.parse(text) == null
                                        && mentions.inFormula(text)));
    }

    private Problem compile(PlantProgram program, PlantScope scope, CriteriaReader reader) {
        Formulas formulas = new Formulas(scope, reader.texts());
        Consumer<Origin.Item> compiledOne = item -> formulas.extremes()
                .subList(extremes.size(), formulas.extremes().size())
                .forEach(terms -> extremes.add(new PlantProgram.Extreme(terms, item)));
        List<Criterion> criteria = reader.read(formulas, scope, compiledOne);
        List<Criterion> allOrNone = criteria.size() == reader.texts().size() ? criteria : List.of();
        Optional<RulesReader> rules =
                tables.find(InputSheet.RULES).map(sheet -> new RulesReader(sheet, formulas, allOrNone, values));
        rules.ifPresent(each -> each.read(tables.periods().orElse(null), compiledOne));
        return program.finish(
                rules.map(RulesReader::rules).orElse(List.of()),
                rules.map(RulesReader::limits).orElse(List.of()),
                criteria,
                extremes,
                settings);
    }

    private Input finish(Problem problem, int[] useColumns, @Nullable Table byPeriod, CycleReader lists) {
        Map<InputSheet, Table> finished = new EnumMap<>(tables.finished(byPeriod));
        finished.putAll(lists.finished(ofSheets));
        return new Input(
                problem,
                Collections.unmodifiableMap(finished),
                useColumns,
                usage.lines().stream().mapToInt(Use::product).toArray(),
                usage.lines().stream().mapToInt(Use::resource).toArray(),
                List.copyOf(notes.warnings()),
                asRead);
    }

    private void checkFilled() {
        for (InputSheet kind : List.of(InputSheet.PRODUCTS, InputSheet.CRITERIA)) {
            InputTable sheet = tables.find(kind).orElse(null);
            if (sheet != null && sheet.rows().isEmpty()) {
                notes.fault(sheet.grid()
                        .note(
                                sheet.header().end(),
                                sheet.place(sheet.nameColumn()),
                                Text.of("read.noRows." + kind.name())));
            }
        }
    }
}

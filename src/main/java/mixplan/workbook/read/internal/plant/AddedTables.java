package mixplan.workbook.read.internal.plant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Goal;
import mixplan.problem.Note;
import mixplan.problem.Preference;
import mixplan.problem.Settings;
import mixplan.spreadsheet.internal.grid.FormulaFile;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.WorkbookFile;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Setting;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.SheetFinder;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.apache.poi.ss.util.CellReference;

/**
 * The Criteria and Settings tables that a user has added to a workbook of their own making. A sheet that only has such
 * a name is theirs, and is left alone.
 */
public final class AddedTables {
    private final List<String> found = new ArrayList<>();
    private final InputTables tables;
    private final CellReader values;
    private final Settings settings;

    /** Gives the value of a cell as a term of the variables. */
    public interface CellTerms {
        Expression at(GoalCell cell);
    }

    /**
     * @param sheets those that may hold the tables
     * @param language that of the user's labels
     */
    public AddedTables(FormulaFile file, List<String> sheets, Language language, Notes notes) {

        table(file, describesPlant(file) ? List.of() : sheets, InputSheet.CRITERIA)
                .ifPresentOrElse(
                        table -> found.add(table.name()),
                        () -> sheets.stream()
                                .filter(name -> Vocabulary.fit(InputSheet.CRITERIA, name) == Vocabulary.Fit.EXACT
                                        && !describesPlant(file))
                                .forEach(name -> notes.warn(new Note(name, null, Text.of("cells.criteriaShape")))));
        table(file, sheets, InputSheet.SETTINGS)
                .filter(AddedTables::holdsSettings)
                .ifPresent(table -> found.add(table.name()));
        tables = tables(new Some(file, found, file::stored), notes);
        values = new CellReader(tables.notation(), notes);
        settings = tables.find(InputSheet.SETTINGS)
                .map(sheet -> new SettingsReader(sheet, tables.mentions(), values).read(language))
                .orElse(Settings.defaults(language));
    }

    /**
     * Whether the workbook has a Products table, and a Criteria table whose formulas are ours and not cell formulas.
     */
    public static boolean describesPlant(FormulaFile file) {
        return table(file, file.sheetNames(), InputSheet.PRODUCTS).isPresent()
                && table(file, file.sheetNames(), InputSheet.CRITERIA)
                        .filter(table -> !refersToCells(table))
                        .isPresent();
    }

    private static boolean refersToCells(InputTable criteria) {
        int column = criteria.column(Field.FORMULA);
        return !criteria.rows().isEmpty()
                && criteria.rows().stream()
                        .map(row -> criteria.grid().formula(row.index(), criteria.place(column)))
                        .allMatch(formula -> formula != null
                                && formula.text().contains("!")
                                && !formula.text().contains("\""));
    }

    /** Under another name than ours, a list of the user's own figures may hold a "Gap" or a "Method" by chance. */
    private static boolean holdsSettings(InputTable table) {
        Predicate<InputRow> known = row -> Stream.of(Setting.values())
                .anyMatch(setting -> !setting.isOfPeriods() && Vocabulary.fits(setting, row.text(table.nameColumn())));
        return Vocabulary.fit(InputSheet.SETTINGS, table.name()) == Vocabulary.Fit.EXACT
                ? table.rows().stream().anyMatch(known)
                : table.rows().stream().allMatch(known);
    }

    /** The first rows of the first sheet that has the table's name and its headers. */
    private static Optional<InputTable> table(FormulaFile file, List<String> sheets, InputSheet kind) {
        return sheets.stream()
                .filter(name ->
                        Vocabulary.fit(kind, name) != Vocabulary.Fit.NONE || Vocabulary.misspells(kind.title(), name))
                .sorted(Comparator.comparing(name -> Vocabulary.fit(kind, name) != Vocabulary.Fit.EXACT))
                .flatMap(name -> tables(new Some(file, List.of(name), file::top), new Notes()).find(kind).stream())
                .findFirst();
    }

    private static InputTables tables(WorkbookFile book, Notes notes) {
        return new InputTables(book, new SheetFinder(book, new Notes()), new ReadLimits(), notes);
    }

    /** Those that hold the tables. */
    public List<String> sheets() {
        return found;
    }

    public Settings settings() {
        return settings;
    }

    public boolean hasCriteria() {
        return tables.find(InputSheet.CRITERIA)
                .filter(table -> !table.rows().isEmpty())
                .isPresent();
    }

    /** A Formula cell of the Criteria table. Row and column count from 0. */
    public record GoalCell(String sheet, int row, int column) {}

    public List<GoalCell> goalCells() {
        return tables.find(InputSheet.CRITERIA).stream()
                .flatMap(sheet -> sheet.rows().stream().map(row -> goalCell(sheet, row)))
                .toList();
    }

    private static GoalCell goalCell(InputTable sheet, InputRow row) {
        CellReference cell = new CellReference(requireNonNull(
                sheet.source(row).note(Field.FORMULA, Field.FORMULA.title()).cell()));
        return new GoalCell(sheet.name(), cell.getRow(), cell.getCol());
    }

    /** @param formula stands for the user's cell formulas */
    public List<Criterion> criteria(CellTerms terms, Formula formula) {
        InputTable sheet = tables.find(InputSheet.CRITERIA).orElseThrow();
        PreferencesReader preferences = new PreferencesReader(sheet, values);
        Names names = new Names();
        List<Criterion> criteria = new ArrayList<>();
        for (InputRow row : sheet.rows()) {
            String name = values.name(sheet, row, names);
            Goal goal = CriteriaReader.goal(sheet, row, values);
            String unit = CriteriaReader.unit(sheet, row);
            Expression expression = terms.at(goalCell(sheet, row));
            Preference preference = preferences.read(row, unit.equals("%"), expression.isRatio());
            criteria.add(new Criterion(name, goal, formula, expression, unit, preference, sheet.source(row)));
        }
        preferences.warnOfIdleOnes();
        return criteria;
    }

    /** A workbook as if it had only some of its sheets. */
    private record Some(FormulaFile file, List<String> sheetNames, Function<String, Grid> reader)
            implements WorkbookFile {
        @Override
        public boolean isHidden(String sheet) {
            return file.isHidden(sheet);
        }

        @Override
        public Grid sheet(String name) {
            return reader.apply(name);
        }

        @Override
        public Grid top(String name) {
            return reader.apply(name);
        }

        @Override
        public boolean calculatesByHand() {
            return false;
        }

        /** The file stays open for its owner. */
        @Override
        public void close() {}
    }
}

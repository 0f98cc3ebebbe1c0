package mixplan.workbook.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mixplan.formula.Formulas;
import mixplan.formula.Names;
import mixplan.problem.Criterion;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Resource;
import mixplan.problem.Rule;
import mixplan.problem.Settings;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;

/** Reads an input workbook in one pass that finds every fault it can. */
public final class WorkbookReader {
    private final Limits limits = new Limits();
    private final Notes notes = new Notes();
    private Language language = Language.EN;

    private WorkbookReader() {}

    /**
     * Reads the file, which is never changed. What it holds decides its format, not its name.
     *
     * @throws NoResult as {@code INVALID}, where the file is no workbook that we read or has faults
     * @throws IOException where the file cannot be opened at all
     */
    public static Input read(Path file) throws NoResult, IOException {
        WorkbookReader reader = new WorkbookReader();
        try (Book book = Books.open(file, reader.limits)) {
            return reader.read(book);
        } catch (Refusal refusal) {
            NoResult invalid = reader.invalid(List.of(refusal.note()));
            invalid.initCause(refusal.getCause());
            throw invalid;
        }
    }

    private Input read(Book book) throws NoResult {
        Sheets sheets = new Sheets(book, notes);
        language = sheets.language();
        Tables tables = new Tables(book, sheets, limits, notes);
        Values values = new Values(tables.notation(), notes);
        Sheet settingsSheet = tables.get(InputSheet.SETTINGS);
        Settings settings = settingsSheet == null
                ? Settings.defaults(language)
                : new SettingsReader(settingsSheet, values).read(language);
        language = settings.language();
        checkFilled(tables);

        Sheet productsSheet = tables.get(InputSheet.PRODUCTS);
        Names productNames = new Names();
        List<Product> products =
                productsSheet == null ? List.of() : ProductsReader.read(productsSheet, productNames, values, language);
        Sheet resourcesSheet = tables.get(InputSheet.RESOURCES);
        ResourcesReader resourcesReader =
                resourcesSheet == null ? null : new ResourcesReader(resourcesSheet, values, tables.mentions());
        Sheet criteriaSheet = tables.get(InputSheet.CRITERIA);
        CriteriaReader criteriaReader = criteriaSheet == null ? null : new CriteriaReader(criteriaSheet, values);
        if (productsSheet == null || products.isEmpty() || tables.isUnread(InputSheet.RESOURCES)) {
            // With no names to look up, every reference would be one more fault that says nothing new.
            if (criteriaReader != null) {
                criteriaReader.read(null, null);
            }
            throw invalid(notes.faults());
        }

        Names resourceNames = resourcesReader == null ? new Names() : resourcesReader.names();
        Usage usage = usage(tables, productNames, resourceNames, values);
        ProductColumns columns = new ProductColumns(productsSheet, values);
        List<Resource> resources = resourcesReader == null
                ? List.of()
                : resourcesReader.withUses(columns, usage, tables.isUnread(InputSheet.USAGE));
        if (criteriaReader == null) {
            throw invalid(notes.faults());
        }
        Plant plant =
                new Plant(productNames, resourceNames, criteriaReader.names(), columns, resources, values.notation());
        Formulas formulas = new Formulas(plant, criteriaReader.texts());
        List<Criterion> criteria = criteriaReader.read(formulas, columns);
        Sheet rulesSheet = tables.get(InputSheet.RULES);
        List<Rule> rules = rulesSheet == null
                ? List.of()
                : RulesReader.read(
                        rulesSheet,
                        formulas,
                        criteria.size() == criteriaReader.texts().size() ? criteria : List.of(),
                        values);

        Problem problem = new Problem(products, resources, rules, criteria, settings);
        Magnitudes.check(problem, notes);
        if (notes.hasFaults()) {
            throw invalid(notes.faults());
        }
        tables.warnOfLookAlikes(columns);
        int[] useColumns = resourcesReader == null ? new int[0] : resourcesReader.useColumns();
        return new Input(
                problem,
                tables.finished(),
                useColumns,
                usage.products(),
                usage.resources(),
                List.copyOf(notes.warnings()));
    }

    private Usage usage(Tables tables, Names products, Names resources, Values values) {
        Usage usage = new Usage();
        Sheet sheet = tables.get(InputSheet.USAGE);
        if (sheet != null && !sheet.rows().isEmpty() && tables.get(InputSheet.RESOURCES) == null) {
            notes.fault(new Note(sheet.name(), null, Text.of("read.usageWithoutResources")));
        } else if (sheet != null) {
            usage.read(sheet, products, resources, values);
        }
        return usage;
    }

    private void checkFilled(Tables tables) {
        for (InputSheet kind : List.of(InputSheet.PRODUCTS, InputSheet.CRITERIA)) {
            Sheet sheet = tables.get(kind);
            if (sheet != null && sheet.rows().isEmpty()) {
                notes.fault(sheet.grid()
                        .note(
                                sheet.header().end(),
                                sheet.place(sheet.nameColumn()),
                                Text.of("read.noRows." + kind.name())));
            }
        }
    }

    private NoResult invalid(List<Note> faults) {
        return new NoResult(NoResult.Reason.INVALID, faults, language);
    }
}

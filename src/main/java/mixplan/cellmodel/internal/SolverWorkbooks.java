package mixplan.cellmodel.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.Calculator;
import mixplan.cellmodel.internal.calc.cell.CellBook;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import mixplan.cellmodel.internal.calc.value.Workload;
import mixplan.cellmodel.internal.file.Graft;
import mixplan.cellmodel.internal.file.OurSheets;
import mixplan.cellmodel.internal.model.CellModel;
import mixplan.cellmodel.internal.model.ModelReader;
import mixplan.cellmodel.internal.model.StoredModel;
import mixplan.formula.Names;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.internal.AsRead;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.FormulaFile;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.spreadsheet.internal.grid.WorkbookFiles;
import mixplan.spreadsheet.internal.parts.Signatures;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.internal.PlanningWorkbook;
import mixplan.workbook.read.internal.plant.AddedTables;
import mixplan.workbook.read.internal.table.Notes;
import org.jspecify.annotations.Nullable;

/** Tells whether a file is to be read as a Solver model, and which of its models. */
public final class SolverWorkbooks {
    private final FormulaFile file;
    private final List<StoredModel> models;
    private final OurSheets earlier;
    private final Workload.Allowance most;
    private final Notes notes = new Notes();
    private Language language = Language.EN;

    private SolverWorkbooks(FormulaFile file, Workload.Allowance most) {
        this.file = file;
        this.most = most;
        models = StoredModel.all(file);
        earlier = OurSheets.of(file);
    }

    /**
     * Empty for a file that is for the reader of our own tables, which also tells what is wrong with one that is no
     * workbook.
     *
     * @param sheet the sheet whose model is asked for, or null
     * @param seconds the most that the workbook's Time limit may be
     * @throws NoResult as {@code INVALID}, where the model has faults or the sheet holds none
     */
    public static Optional<PlanningWorkbook> open(Path path, @Nullable String sheet, double seconds)
            throws NoResult, IOException {
        Workload.Allowance most = new Workload.Allowance(System.nanoTime(), seconds);
        SolverWorkbooks books = null;
        try (FormulaFile file = WorkbookFiles.open(path, new ReadLimits())) {
            books = new SolverWorkbooks(file, most);
            if (sheet == null && (books.models.isEmpty() || AddedTables.describesPlant(file))) {
                return Optional.empty();
            }
            return Optional.of(books.read(books.choose(sheet), Files.readAllBytes(path)));
        } catch (Unreadable refusal) {
            if (books == null) {
                return Optional.empty();
            }
            throw books.invalid(List.of(refusal.note()));
        }
    }

    /** The sheets of a file that hold a model; none where it cannot be read. */
    public static List<String> modelSheets(Path path) throws IOException {
        try (FormulaFile file = WorkbookFiles.open(path, new ReadLimits())) {
            return StoredModel.all(file).stream().map(StoredModel::sheet).toList();
        } catch (Unreadable noWorkbook) {
            return List.of();
        }
    }

    /** A result opens at our Summary, which stands for the sheet that was solved. */
    private StoredModel choose(@Nullable String asked) throws NoResult {
        if (asked != null) {
            language = languageOf(file.allSheets());
            List<String> sheets = models.stream().map(StoredModel::sheet).toList();
            Text none = sheets.isEmpty()
                    ? Text.of("cells.noModels", Names.brief(asked))
                    : Text.of("cells.noModelOn", Names.brief(asked), quoted(sheets));
            return models.stream()
                    .filter(model -> model.sheet().strip().equalsIgnoreCase(asked.strip()))
                    .min(Comparator.comparing(model -> !model.sheet().equals(asked)))
                    .orElseThrow(() -> invalid(List.of(Note.of(none))));
        }
        String active = file.allSheets()
                .get(Math.min(file.activeSheet(), file.allSheets().size() - 1));
        String meant = earlier.names().contains(active) ? earlier.model() : active;
        Map<StoredModel, Long> goals = goalsReached();
        return Collections.min(
                models,
                Comparator.comparing(StoredModel::isBroken)
                        .thenComparing(model -> -goals.getOrDefault(model, 0L))
                        .thenComparing(model -> !model.sheet().equals(meant)));
    }

    /** By model, how many goals of the Criteria sheet depend on it. A fault waits for the model that is chosen. */
    private Map<StoredModel, Long> goalsReached() {
        Map<StoredModel, Long> reached = new HashMap<>();
        AddedTables added = models.size() > 1 ? added(new Notes()) : null;
        for (StoredModel model : added != null && added.hasCriteria() ? models : List.<StoredModel>of()) {
            reached.put(model, Calculator.deeply(() -> {
                try {
                    return new ModelReader(
                                    model, new CellBook(file), List.of(), time(requireNonNull(added)), new Notes())
                            .goalsReached(added);
                } catch (Unworkable faulty) {
                    return 0L;
                }
            }));
        }
        return reached;
    }

    private AddedTables added(Notes into) {
        List<String> free = new ArrayList<>(file.sheetNames());
        free.removeAll(earlier.names());
        models.forEach(model -> free.remove(model.sheet()));
        return new AddedTables(file, free, language, into);
    }

    private Workload.Allowance time(AddedTables added) {
        return new Workload.Allowance(
                most.start(), Math.min(most.seconds(), added.settings().timeLimit()));
    }

    private SolverWorkbook read(StoredModel stored, byte[] given) throws NoResult, IOException {
        Grid grid = file.stored(stored.sheet());
        language = languageOf(Stream.concat(
                        Stream.of(stored.sheet()),
                        IntStream.range(0, grid.height())
                                .boxed()
                                .flatMap(row -> Stream.of(grid.row(row)))
                                .filter(String.class::isInstance)
                                .map(Cells::text))
                .limit(1000)
                .toList());
        AddedTables added = added(notes);
        language = added.settings().language();
        Workload.Allowance time = time(added);
        List<String> sheets = models.stream()
                .map(StoredModel::sheet)
                .filter(sheet -> !sheet.equals(stored.sheet()))
                .toList();
        List<Text> others = sheets.isEmpty() ? List.of() : List.of(Text.of("cells.otherModels", quoted(sheets)));
        try {
            CellBook book = new CellBook(file);
            CellModel model = Calculator.deeply(
                            () -> new ModelReader(stored, book, file.definedNames(), time, notes).read(added))
                    .orElse(null);
            if (model != null) {
                Optional<byte[]> unsigned = Signatures.removed(given);
                unsigned.ifPresent(changed -> notes.warn(Note.of(Text.of("mark.unsigned"))));
                byte[] bytes = unsigned.orElse(given);
                return new SolverWorkbook(
                        bytes, Graft.extension(bytes), book, model, others, earlier, time, notes.warnings());
            }
        } catch (Unworkable refusal) {
            if (refusal.isOutOfTime()) {
                throw new NoResult(NoResult.Reason.TIMEOUT, List.of(refusal.note()), language);
            }
            notes.fault(refusal.note());
        }
        others.forEach(text -> notes.warn(new Note(stored.sheet(), null, text)));
        throw invalid(notes.faults()).after(notes.warnings(), AsRead.NOTHING);
    }

    /** Russian where a third of the texts are, since names such as x1 and max are Latin in any language. */
    private static Language languageOf(List<String> texts) {
        List<String> words = texts.stream()
                .filter(text -> text.codePoints().filter(Character::isLetter).count() > 2)
                .toList();
        long russian = words.stream()
                .filter(text -> text.codePoints()
                        .anyMatch(letter -> Character.UnicodeScript.of(letter) == Character.UnicodeScript.CYRILLIC))
                .count();
        return 3 * russian > words.size() ? Language.RU : Language.EN;
    }

    private static List<Text> quoted(List<String> sheets) {
        return sheets.stream().map(sheet -> Text.of("method.quoted", sheet)).toList();
    }

    private NoResult invalid(List<Note> faults) {
        return new NoResult(NoResult.Reason.INVALID, faults, language);
    }
}

package mixplan.cellmodel.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.Calculator;
import mixplan.cellmodel.internal.calc.cell.CellBook;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import mixplan.cellmodel.internal.calc.value.Workload;
import mixplan.cellmodel.internal.file.Changes;
import mixplan.cellmodel.internal.file.Graft;
import mixplan.cellmodel.internal.file.OurSheets;
import mixplan.cellmodel.internal.file.PlanEdits;
import mixplan.cellmodel.internal.model.CellModel;
import mixplan.cellmodel.internal.sheet.ModelSheets;
import mixplan.cellmodel.internal.sheet.PlanInFile;
import mixplan.problem.Criterion;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.AsRead;
import mixplan.report.Report;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.XlsxWriter;
import mixplan.text.Text;
import mixplan.workbook.internal.CellBlock;
import mixplan.workbook.internal.PlanningWorkbook;

/**
 * A user's own workbook with a Solver model in it, which is also what they get back.
 *
 * @param others a sentence on the other sheets that hold a model, if any do
 * @param time the job's Time limit
 */
record SolverWorkbook(
        byte[] file,
        String extension,
        CellBook book,
        CellModel model,
        List<Text> others,
        OurSheets earlier,
        Workload.Allowance time,
        List<Note> warnings)
        implements PlanningWorkbook {
    /** The share of the Time limit that writing has even where the search has used it up. */
    private static final double WRITING_SHARE = 0.25;

    @Override
    public Problem problem() {
        return model.problem();
    }

    @Override
    public String modelSheet() {
        return model.sheet();
    }

    @Override
    public AsRead asRead() {
        return model.asRead();
    }

    @Override
    public List<Plan> storedPlans() {
        return PlanInFile.exists(model) ? List.of(model.tidiedPlan()) : List.of();
    }

    @Override
    public Optional<Plan> planInFile() {
        return Optional.of(model.storedPlan());
    }

    @Override
    public List<CellBlock> variableCells() {
        return CellBlock.joined(model.variables().stream()
                .map(cell -> new CellBlock(cell.sheet(), cell.row(), cell.column(), cell.row(), cell.column())));
    }

    @Override
    public List<CellBlock> cellsRead() {
        return CellBlock.covering(model.read().stream());
    }

    @Override
    public boolean hasAim() {
        return model.purpose().isPursued();
    }

    @Override
    public Optional<Text> moreGoals() {
        if (problem().criteria().size() > 1 || model.purpose() != CellModel.Purpose.OPTIMUM) {
            return Optional.of(Text.of("cells.more.rows"))
                    .filter(rows -> problem().criteria().size() == 1 && hasAim());
        }
        Criterion own = problem().criteria().get(0);
        return Optional.of(Text.of(
                "cells.more.page", own.name(), own.goal().name().toLowerCase(Locale.ROOT), model.reference(own)));
    }

    @Override
    public List<Note> hints() {
        return others.stream().map(text -> new Note(model.sheet(), null, text)).toList();
    }

    @Override
    public void verify(Plan plan) throws NoResult {
        if (model.witnesses().isEmpty()) {
            return;
        }
        List<Object> values = IntStream.range(0, model.variables().size())
                .<Object>mapToObj(plan::quantity)
                .toList();
        Workload work =
                new Workload(model.variables().get(0), new Workload.Allowance(System.nanoTime(), time.seconds()));
        try {
            Calculator.deeply(() -> {
                Calculator numbers = Calculator.ofNumbers(book, work, values);
                model.witnesses().forEach(witness -> witness.check(numbers, plan));
                return numbers;
            });
        } catch (Unworkable differs) {
            throw new NoResult(
                    NoResult.Reason.INVALID,
                    List.of(differs.note()),
                    problem().settings().language());
        }
    }

    @Override
    public List<Text> introduction(Plan plan) {
        Text what = Stream.concat(PlanInFile.sentences(model, plan).stream(), others.stream())
                .reduce(
                        Text.of("cells.purpose." + model.purpose(), model.sheet()),
                        (a, b) -> Text.of("report.pair", a, b));
        List<Text> sentences = new ArrayList<>(List.of(what));
        sentences.addAll(PlanInFile.cautions(model, plan));
        return sentences;
    }

    @Override
    public void writeResult(Report report, OutputStream out) throws IOException {
        PlanEdits edits = PlanEdits.of(
                book,
                model,
                report.result().recommended().plan(),
                new Workload.Allowance(System.nanoTime(), Math.max(time.left(), WRITING_SHARE * time.seconds())));
        List<OutputSheet> sheets = new ArrayList<>();
        Map<String, String> renamed = new HashMap<>();
        for (OutputSheet sheet : ModelSheets.all(model, report, others, edits.unknown(), this::freeName)) {
            String name = freeName(sheet.name());
            renamed.put(sheet.name(), name);
            sheets.add(new OutputSheet(name, sheet.role(), sheet.tabColour(), sheet.content()));
        }
        ByteArrayOutputStream own = new ByteArrayOutputStream();
        XlsxWriter.write(model.sheet(), sheets, report.language(), own);
        OurSheets added = new OurSheets(Set.copyOf(renamed.values()), model.sheet());
        Graft.write(file, new Changes(edits, earlier, added, own.toByteArray(), renamed), out);
    }

    /** The user's own Summary keeps its name. */
    private String freeName(String wanted) {
        String name = wanted;
        for (int number = 1; book.sheet(name) != null && !earlier.names().contains(name); number++) {
            name = wanted + " (Mixplan" + (number == 1 ? "" : " " + number) + ")";
        }
        return name;
    }
}

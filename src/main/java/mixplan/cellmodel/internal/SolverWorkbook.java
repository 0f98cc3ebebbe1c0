package mixplan.cellmodel.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mixplan.cellmodel.internal.calc.cell.CellBook;
import mixplan.cellmodel.internal.file.Changes;
import mixplan.cellmodel.internal.file.Graft;
import mixplan.cellmodel.internal.file.OurSheets;
import mixplan.cellmodel.internal.file.PlanEdits;
import mixplan.cellmodel.internal.model.CellModel;
import mixplan.cellmodel.internal.sheet.ModelSheets;
import mixplan.cellmodel.internal.sheet.PlanInFile;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.AsRead;
import mixplan.report.Report;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.XlsxWriter;
import mixplan.text.Text;
import mixplan.workbook.internal.PlanningWorkbook;

/** A user's own workbook with a Solver model in it, which is also what they get back. */
record SolverWorkbook(
        byte[] file, String extension, CellBook book, CellModel model, OurSheets earlier, List<Note> warnings)
        implements PlanningWorkbook {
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
    public List<Text> introduction(Plan plan) {
        Text what = PlanInFile.sentences(model, plan).stream()
                .reduce(
                        Text.of("cells.purpose." + model.purpose(), model.sheet()),
                        (a, b) -> Text.of("report.pair", a, b));
        List<Text> sentences = new ArrayList<>(List.of(what));
        sentences.addAll(PlanInFile.undefined(model, plan));
        return sentences;
    }

    @Override
    public void writeResult(Report report, OutputStream out) throws IOException {
        PlanEdits edits =
                PlanEdits.of(book, model, report.result().recommended().plan());
        List<OutputSheet> sheets = new ArrayList<>();
        Map<String, String> renamed = new HashMap<>();
        for (OutputSheet sheet : ModelSheets.all(model, report, edits.unknown(), this::freeName)) {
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

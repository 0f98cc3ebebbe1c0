package mixplan.workbook.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.internal.AsRead;
import mixplan.report.Report;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.write.ResultWorkbook;

/** A workbook of our own tables, for one period or several. */
public record TableWorkbook(Input input) implements PlanningWorkbook {
    @Override
    public Problem problem() {
        return input.problem();
    }

    @Override
    public List<Note> warnings() {
        return input.warnings();
    }

    @Override
    public AsRead asRead() {
        return input.asRead();
    }

    @Override
    public Map<InputSheet, Table> tables() {
        return input.tables();
    }

    @Override
    public void writeResult(Report report, OutputStream out) throws IOException {
        ResultWorkbook.write(input, report, out);
    }
}

package mixplan.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mixplan.problem.Field;
import mixplan.problem.NoResult;
import mixplan.text.Language;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.internal.whatif.KeptTables;
import mixplan.workbook.read.WorkbookReader;

/** Times the first plan of next period's input, with a tenth less of the first resource that has a usual limit. */
final class NextPeriodTiming {
    private static final double LESS = 0.9;

    private NextPeriodTiming() {}

    /** The timing's output is the change. */
    static Timing run(Service service, String job, Path scratch) throws IOException, InterruptedException, NoResult {
        Input next = WorkbookReader.read(Files.write(scratch, service.download("/api/jobs/" + job + "/next.xlsx")));
        Table resources = next.tables().get(InputSheet.RESOURCES);
        int column = resources == null ? -1 : resources.columnOf(Field.AVAILABLE);
        String change = "nothing changed";
        for (int i = 0; resources != null && column >= 0 && i < resources.rows().size(); i++) {
            if (resources.rows().get(i)[column] instanceof Double available) {
                resources.rows().get(i)[column] = LESS * available;
                change = "a tenth less of " + next.problem().resources().get(i).name();
                break;
            }
        }
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        new KeptTables(next.tables(), Language.EN).writeWorkbook(workbook);
        return new Timing(
                WatchedJob.run(service, workbook.toByteArray(), true)
                        .firstPlan()
                        .seconds(),
                change);
    }
}

package mixplan.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.problem.NoResult;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.text.Language;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;
import mixplan.workbook.internal.whatif.Change;
import mixplan.workbook.internal.whatif.KeptTables;
import mixplan.workbook.internal.whatif.TableChanges;
import mixplan.workbook.read.WorkbookReader;

/** Times the first plan of next period's input, with a tenth less of the first limited resource in its first period. */
final class NextPeriodTiming {
    private static final double LESS = 0.9;

    private NextPeriodTiming() {}

    /** The timing's output is the change. */
    static Timing run(Service service, String job, Path scratch) throws IOException, InterruptedException, NoResult {
        Input next = WorkbookReader.read(Files.write(scratch, service.download("/api/jobs/" + job + "/next.xlsx")));
        Ledger ledger = new Ledger(next.problem());
        Optional<Change> change = IntStream.range(0, next.problem().resources().size())
                .filter(i -> Double.isFinite(ledger.limit(i, 0).upper()) && !ledger.has(Role.COUNT, i))
                .mapToObj(i -> new Change(
                        InputSheet.RESOURCES,
                        next.problem().resources().get(i).name(),
                        "Available",
                        ledger.periods().get(0).name(),
                        LESS * ledger.limit(i, 0).upper()))
                .findFirst();
        KeptTables tables = new KeptTables(next.tables(), Language.EN);
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        (change.isEmpty() ? tables : new TableChanges(tables, List.of(change.get()), Language.EN).tables())
                .writeWorkbook(workbook);
        return new Timing(
                WatchedJob.run(service, workbook.toByteArray(), true)
                        .firstPlan()
                        .seconds(),
                change.map(less -> "a tenth less of " + less.name()).orElse("nothing changed"));
    }
}

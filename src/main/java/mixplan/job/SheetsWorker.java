package mixplan.job;

import java.io.IOException;
import java.nio.file.Path;
import mixplan.text.Language;
import mixplan.workbook.internal.insert.InsertableResult;

/**
 * A worker process for one task: the sheets that an add-in inserts. It takes no turn among the jobs, which may be long.
 */
final class SheetsWorker {
    private SheetsWorker() {}

    /** Takes the language and the number of the copy. The result and the sheets are files of its own folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        Disk.replace(
                folder.resolve(SheetsToInsert.FILE),
                out -> InsertableResult.write(
                        folder.resolve(Job.WORKBOOK),
                        Language.valueOf(arguments[0]),
                        Integer.parseInt(arguments[1]),
                        out));
    }
}

package mixplan.job.internal;

import java.io.IOException;
import java.io.OutputStream;
import mixplan.job.Jobs;

/** An upload for the Solver model of one sheet; an empty name leaves the choice to the workbook. */
public record SheetUpload(String sheet, Jobs.Upload workbook) implements Jobs.Upload {
    @Override
    public String writeTo(OutputStream out) throws IOException {
        return workbook.writeTo(out);
    }
}

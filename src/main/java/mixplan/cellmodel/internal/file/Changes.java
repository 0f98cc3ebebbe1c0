package mixplan.cellmodel.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.apache.poi.poifs.filesystem.FileMagic;

/**
 * All that turns the user's workbook into its result.
 *
 * @param earlier the sheets to remove
 * @param added the sheets to add, which {@code sheets} holds as an .xlsx file of their own
 * @param renamed by the name that one of these had to give up, the name that it has
 */
public record Changes(PlanEdits edits, OurSheets earlier, OurSheets added, byte[] sheets, Map<String, String> renamed) {
    /** Writes the file with these changes, in its own format, and leaves the stream open. */
    public void apply(byte[] file, OutputStream out) throws IOException {
        if (isXls(file)) {
            XlsGraft.write(file, this, out);
        } else {
            XlsxGraft.write(file, this, out);
        }
    }

    /** The extension that suits the changed file: xlsx, xlsm or xls. */
    public static String extension(byte[] file) throws IOException {
        return isXls(file) ? "xls" : XlsxGraft.extension(file);
    }

    private static boolean isXls(byte[] file) {
        return FileMagic.valueOf(file) == FileMagic.OLE2;
    }
}

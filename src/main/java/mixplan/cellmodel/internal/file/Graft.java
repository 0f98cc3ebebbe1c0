package mixplan.cellmodel.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Puts {@link Changes} into the user's file, whichever format it has. */
public final class Graft {
    private Graft() {}

    /** Writes the file with these changes, in its own format, and leaves the stream open. */
    public static void write(byte[] file, Changes changes, OutputStream out) throws IOException {
        if (isXls(file)) {
            XlsGraft.write(file, changes, out);
        } else {
            XlsxGraft.write(file, changes, out);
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

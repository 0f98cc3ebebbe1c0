package mixplan.spreadsheet.internal.parts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mixplan.spreadsheet.internal.grid.PartNames;
import org.apache.poi.poifs.filesystem.EntryUtils;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/**
 * A workbook's digital signatures. Any change breaks them, and Excel then warns that the file has been tampered with.
 */
public final class Signatures {
    private static final Set<String> OF_XLS = Set.of("_signatures", "_xmlsignatures");

    private Signatures() {}

    /** The file without them; empty where it has none. A signature of the macros alone still holds, and stays. */
    public static Optional<byte[]> removed(byte[] file) throws IOException {
        ByteArrayOutputStream unsigned = new ByteArrayOutputStream();
        boolean signed = FileMagic.valueOf(file) == FileMagic.OLE2 ? fromXls(file, unsigned) : fromXlsx(file, unsigned);
        return signed ? Optional.of(unsigned.toByteArray()) : Optional.empty();
    }

    private static boolean fromXls(byte[] file, OutputStream out) throws IOException {
        try (POIFSFileSystem streams = new POIFSFileSystem(new ByteArrayInputStream(file));
                POIFSFileSystem kept = new POIFSFileSystem()) {
            if (OF_XLS.stream().noneMatch(streams.getRoot()::hasEntry)) {
                return false;
            }
            EntryUtils.copyNodes(streams, kept, List.copyOf(OF_XLS));
            kept.getRoot().setStorageClsid(streams.getRoot().getStorageClsid());
            kept.writeFilesystem(out);
            return true;
        }
    }

    private static boolean fromXlsx(byte[] file, OutputStream out) throws IOException {
        try (OpenPackage parts = new OpenPackage(file)) {
            OpenPackage.Tie origin = parts.tie("", "origin").orElse(null);
            if (origin == null) {
                return false;
            }
            parts.edit(PartNames.references(""));
            Dom.remove(origin.element());
            parts.remove(origin.part());
            parts.write(out);
            return true;
        }
    }
}

package mixplan.spreadsheet.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hpsf.SummaryInformation;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Opens a file by what it holds, whatever it is called, or tells the user what it is instead. */
public final class WorkbookFiles {
    private static final int SNIFFED = 2048;

    private WorkbookFiles() {}

    public static FormulaFile open(Path file, ReadLimits limits) throws IOException {
        long size = Files.size(file);
        if (size > ReadLimits.FILE_BYTES) {
            throw new Unreadable("file.tooLarge", Math.ceil(10.0 * size / (1 << 20)) / 10, ReadLimits.FILE_MB);
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SNIFFED);
        }
        if (start.length == 0) {
            throw new Unreadable("file.empty");
        }
        if (start[0] == 'P' && (start.length == 1 || (start[1] == 'K' && (start.length == 2 || start[2] < '\t')))) {
            return zipped(file, limits);
        }
        return switch (FileMagic.valueOf(Arrays.copyOf(start, SNIFFED))) {
            case OLE2 -> compound(file, limits);
            case BIFF2, BIFF3, BIFF4 -> throw new Unreadable("file.old");
            case PDF -> throw new Unreadable("file.other", "PDF");
            case RTF, WORD2, MSWRITE -> throw new Unreadable("file.other", "Word");
            case PNG, JPEG, GIF, TIFF -> throw new Unreadable("file.picture");
            default -> throw new Unreadable(kindOfText(start));
        };
    }

    private static FormulaFile zipped(Path file, ReadLimits limits) throws IOException {
        Archive archive = Archive.open(file);
        try {
            if (archive.isEncrypted()) {
                throw new Unreadable("file.password");
            }
            if (archive.has("mimetype") && archive.has("content.xml")) {
                throw new Unreadable("file.ods");
            }
            if (archive.has("xl/workbook.bin")) {
                throw new Unreadable("file.xlsb");
            }
            if (archive.has("word/document.xml") || archive.has("ppt/presentation.xml")) {
                throw new Unreadable("file.other", archive.has("word/document.xml") ? "Word" : "PowerPoint");
            }
            if (!archive.has("_rels/.rels") && !archive.has("xl/workbook.xml")) {
                throw new Unreadable(archive.has("Index/Document.iwa") ? "file.numbers" : "file.zip");
            }
            return new XlsxFile(archive, limits);
        } catch (Unreadable refusal) {
            archive.close();
            throw refusal;
        }
    }

    private static FormulaFile compound(Path file, ReadLimits limits) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Compound.open(in, limits);
        }
    }

    private static String kindOfText(byte[] start) {
        boolean wide = start.length > 1 && (start[0] ^ start[1]) == 1 && (start[0] & 0xfe) == 0xfe;
        String text = new String(start, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .replace("\ufeff", "")
                .strip();
        if (text.chars().anyMatch(c -> c < '\t')) {
            return "file.unknown";
        }
        return text.isEmpty()
                ? "file.empty"
                : text.startsWith("<") || text.startsWith("MIME-") ? "file.markup" : "file.csv";
    }

    /** The container of .xls files and of encrypted ones; a class of its own so that an .xlsx loads none of this. */
    private static final class Compound {
        private Compound() {}

        static FormulaFile open(InputStream in, ReadLimits limits) {
            PoiLog.silence();
            try (POIFSFileSystem system = new POIFSFileSystem(in)) {
                DirectoryNode root = system.getRoot();
                if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                    throw new Unreadable("file.password");
                }
                if (root.hasEntryCaseInsensitive("WordDocument")) {
                    throw new Unreadable("file.other", "Word");
                }
                return new XlsFile(
                        new HSSFWorkbook(root, false), root.hasEntry(SummaryInformation.DEFAULT_STREAM_NAME), limits);
            } catch (EncryptedDocumentException e) {
                throw new Unreadable("file.password");
            } catch (OldFileFormatException e) {
                throw new Unreadable("file.old");
            } catch (IOException | RuntimeException e) {
                throw e instanceof Unreadable refusal ? refusal : Unreadable.damaged(e);
            }
        }
    }
}

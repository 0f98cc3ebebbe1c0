package mixplan.workbook.read;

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
final class Books {
    private static final int SNIFFED = 2048;

    private Books() {}

    static Book open(Path file, Limits limits) throws IOException {
        long size = Files.size(file);
        if (size > Limits.FILE_BYTES) {
            throw new Refusal("file.tooLarge", Math.ceil(10.0 * size / (1 << 20)) / 10, WorkbookReader.FILE_MB);
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SNIFFED);
        }
        if (start.length == 0) {
            throw new Refusal("file.empty");
        }
        if (start[0] == 'P' && (start.length == 1 || (start[1] == 'K' && (start.length == 2 || start[2] < '\t')))) {
            return zipped(file, limits);
        }
        return switch (FileMagic.valueOf(Arrays.copyOf(start, SNIFFED))) {
            case OLE2 -> compound(file, limits);
            case BIFF2, BIFF3, BIFF4 -> throw new Refusal("file.old");
            case PDF -> throw new Refusal("file.other", "PDF");
            case RTF, WORD2, MSWRITE -> throw new Refusal("file.other", "Word");
            case PNG, JPEG, GIF, TIFF -> throw new Refusal("file.picture");
            default -> throw new Refusal(kindOfText(start));
        };
    }

    private static Book zipped(Path file, Limits limits) throws IOException {
        Archive archive = Archive.open(file);
        try {
            if (archive.isEncrypted()) {
                throw new Refusal("file.password");
            }
            if (archive.has("mimetype") && archive.has("content.xml")) {
                throw new Refusal("file.ods");
            }
            if (archive.has("xl/workbook.bin")) {
                throw new Refusal("file.xlsb");
            }
            if (archive.has("word/document.xml") || archive.has("ppt/presentation.xml")) {
                throw new Refusal("file.other", archive.has("word/document.xml") ? "Word" : "PowerPoint");
            }
            if (!archive.has("_rels/.rels") && !archive.has("xl/workbook.xml")) {
                throw new Refusal(archive.has("Index/Document.iwa") ? "file.numbers" : "file.zip");
            }
            return new XlsxBook(archive, limits);
        } catch (Refusal refusal) {
            archive.close();
            throw refusal;
        }
    }

    private static Book compound(Path file, Limits limits) throws IOException {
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

        static Book open(InputStream in, Limits limits) {
            PoiLog.silence();
            try (POIFSFileSystem system = new POIFSFileSystem(in)) {
                DirectoryNode root = system.getRoot();
                if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                    throw new Refusal("file.password");
                }
                if (root.hasEntryCaseInsensitive("WordDocument")) {
                    throw new Refusal("file.other", "Word");
                }
                return new XlsBook(
                        new HSSFWorkbook(root, false), root.hasEntry(SummaryInformation.DEFAULT_STREAM_NAME), limits);
            } catch (EncryptedDocumentException e) {
                throw new Refusal("file.password");
            } catch (OldFileFormatException e) {
                throw new Refusal("file.old");
            } catch (IOException | RuntimeException e) {
                throw e instanceof Refusal refusal ? refusal : Refusal.damaged(e);
            }
        }
    }
}

package mixplan.folder;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * Tells from a file's container whether a copy of it has come to its end. A copy may grow as it goes, or have its full
 * length from the start and zeros where the rest will come.
 */
final class Wholeness {
    private static final int HEADER = 512;
    private static final short ZIP = 0x4b50;
    private static final int ZIP_END = 0x06054b50;
    private static final int ZIP_END_LENGTH = 22;
    private static final int ZIP_ENTRY = 0x02014b50;
    private static final int LONGEST_COMMENT = 0xffff;
    private static final long COMPOUND = 0xe11ab1a1e011cfd0L;
    private static final int TABLES_IN_HEADER = 109;
    private static final int FREE = -1;

    /** Writers pad a short .xls with up to 4 KB of zeros; more than this is a copy's empty tail. */
    private static final int EMPTY_TAIL = 8192;

    private Wholeness() {}

    /** Also true for a file that is plainly no workbook, as no wait would make it one. */
    static boolean looksWhole(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, LinkOption.NOFOLLOW_LINKS)) {
            ByteBuffer head = read(channel, 0, HEADER);
            if (head.limit() < Long.BYTES || head.getLong(0) == 0) {
                return false;
            }
            if (head.getShort(0) == ZIP) {
                return zipEnds(channel);
            }
            return head.getLong(0) != COMPOUND || (head.limit() == HEADER && compoundEnds(channel, head));
        }
    }

    /** A zip closes with a record that points back at its directory. */
    private static boolean zipEnds(FileChannel channel) throws IOException {
        ByteBuffer tail = tail(channel, ZIP_END_LENGTH + LONGEST_COMMENT);
        for (int at = tail.limit() - ZIP_END_LENGTH; at >= 0; at--) {
            if (tail.getInt(at) == ZIP_END
                    && at + ZIP_END_LENGTH + Short.toUnsignedInt(tail.getShort(at + 20)) <= tail.limit()) {
                int directory = tail.getInt(at + 16);
                ByteBuffer entry = read(channel, Integer.toUnsignedLong(directory), Integer.BYTES);
                // Zip64 keeps the true place elsewhere, and -1 here.
                if (directory == -1 || (entry.limit() == Integer.BYTES && entry.getInt(0) == ZIP_ENTRY)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** An .xls lists its sectors in tables; the file must reach the last one in use. */
    private static boolean compoundEnds(FileChannel channel, ByteBuffer head) throws IOException {
        int sector = head.getShort(30) == 12 ? 4096 : HEADER;
        int entries = sector / Integer.BYTES;
        int tables = head.getInt(44);
        long lastUsed = tables > TABLES_IN_HEADER ? (long) (tables - 1) * entries : 0;
        for (int t = 0; t < Math.min(tables, TABLES_IN_HEADER); t++) {
            long place = (Integer.toUnsignedLong(head.getInt(76 + Integer.BYTES * t)) + 1) * sector;
            ByteBuffer table = read(channel, place, sector);
            if (table.limit() < sector || isZeros(table)) {
                return false;
            }
            for (int e = 0; e < entries; e++) {
                if (table.getInt(Integer.BYTES * e) != FREE) {
                    lastUsed = Math.max(lastUsed, (long) t * entries + e);
                }
            }
        }
        return channel.size() >= (lastUsed + 2) * sector && !isZeros(tail(channel, EMPTY_TAIL));
    }

    private static boolean isZeros(ByteBuffer bytes) {
        return bytes.equals(ByteBuffer.allocate(bytes.limit()));
    }

    private static ByteBuffer tail(FileChannel channel, int length) throws IOException {
        return read(channel, Math.max(0, channel.size() - length), length);
    }

    private static ByteBuffer read(FileChannel channel, long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        int count = 0;
        while (count >= 0 && bytes.hasRemaining()) {
            count = channel.read(bytes, position + bytes.position());
        }
        return bytes.flip();
    }
}

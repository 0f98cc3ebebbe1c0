package mixplan.spreadsheet.internal.grid;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The zip file around a workbook. It is judged by its unpacked size, not by how well it compresses, and no part may
 * unpack to more than it declares.
 */
final class Archive implements Closeable {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    private Archive(ZipFile zip) {
        this.zip = zip;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            parts.put(key(entry.getName()), entry);
        }
    }

    static Archive open(Path file) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(file);
        Archive archive;
        try {
            archive = new Archive(ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setIgnoreLocalFileHeader(true)
                    .get());
        } catch (IOException | RuntimeException noDirectoryAtItsEnd) {
            channel.close();
            throw new Unreadable("file.cutOff");
        }
        if (archive.parts.values().stream()
                        .mapToDouble(ZipArchiveEntry::getSize)
                        .sum()
                > ReadLimits.UNPACKED_BYTES) {
            archive.close();
            throw new Unreadable("file.unpacked");
        }
        return archive;
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    boolean isEncrypted() {
        return parts.values().stream()
                .anyMatch(entry -> entry.getGeneralPurposeBit().usesEncryption());
    }

    /** The part's bytes; reading to their end checks them against the checksum. */
    InputStream read(String part) throws IOException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("No part " + part);
        }
        return new Checked(zip.getInputStream(entry), entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String key(String part) {
        String key = part.replace('\\', '/').toLowerCase(Locale.ROOT);
        return key.startsWith("/") ? key.substring(1) : key;
    }

    /** Holds a part to the size and checksum in the directory. */
    private static final class Checked extends FilterInputStream {
        private final ZipArchiveEntry entry;
        private final CRC32 checksum = new CRC32();
        private long count;

        Checked(InputStream in, ZipArchiveEntry entry) {
            super(in);
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            if (read > 0) {
                checksum.update(buffer, offset, read);
                count += read;
            }
            if (count > entry.getSize() || (read < 0 && checksum.getValue() != entry.getCrc())) {
                throw new IOException("Part " + entry.getName() + " is not what the directory says");
            }
            return read;
        }
    }
}

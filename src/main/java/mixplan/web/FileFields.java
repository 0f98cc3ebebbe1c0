package mixplan.web;

import io.undertow.util.HeaderMap;
import io.undertow.util.Headers;
import io.undertow.util.MultipartParser;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Passes on a form's first part that is called {@code file}, and stores a second one, or the part {@code previous}. */
final class FileFields implements MultipartParser.PartHandler, Closeable {
    private final OutputStream out;
    private final @Nullable Path previous;
    private @Nullable String name;
    private @Nullable FileChannel stored;
    private Part part = Part.OTHER;
    private boolean empty = true;

    private enum Part {
        WORKBOOK,
        PREVIOUS,
        OTHER
    }

    /** @param previous the file to make for the last plan's result; null to pass that over */
    FileFields(OutputStream out, @Nullable Path previous) {
        this.out = out;
        this.previous = previous;
    }

    /** Empty where no file was chosen. */
    Optional<String> name() {
        return Optional.ofNullable(name).filter(given -> !given.isEmpty() || !empty);
    }

    @Override
    public void beginPart(HeaderMap headers) {
        String disposition = Objects.requireNonNullElse(headers.getFirst(Headers.CONTENT_DISPOSITION), "");
        String field = Headers.extractQuotedValueFromHeader(disposition, "name");
        if (name == null && "file".equals(field)) {
            part = Part.WORKBOOK;
            String given = Headers.extractQuotedValueFromHeaderWithEncoding(disposition, "filename");
            // Browsers send a quotation mark in a file's name this way.
            name = given == null ? "" : given.replace("%22", "\"");
        } else if (stored == null && ("file".equals(field) || "previous".equals(field))) {
            part = Part.PREVIOUS;
        }
    }

    @Override
    public void data(ByteBuffer bytes) throws IOException {
        if (part == Part.WORKBOOK && bytes.hasRemaining()) {
            empty = false;
            Channels.newChannel(out).write(bytes);
        }
        while (part == Part.PREVIOUS && previous != null && bytes.hasRemaining()) {
            if (stored == null) {
                stored = FileChannel.open(previous, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            }
            stored.write(bytes);
        }
        bytes.position(bytes.limit());
    }

    @Override
    public void endPart() {
        part = Part.OTHER;
    }

    @Override
    public void close() throws IOException {
        try (FileChannel file = stored) {
            if (file != null) {
                file.force(true);
            }
        }
    }
}

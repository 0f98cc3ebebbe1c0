package mixplan.web;

import io.undertow.util.Headers;
import io.undertow.util.MalformedMessageException;
import io.undertow.util.MultipartParser;
import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import mixplan.job.Disk;
import mixplan.job.Job;
import mixplan.job.Jobs;
import mixplan.job.Limits;
import mixplan.job.Log;
import mixplan.job.Refusal;
import mixplan.text.Text;
import mixplan.web.internal.Refused;
import mixplan.workbook.internal.whatif.BadChange;
import org.jspecify.annotations.Nullable;

/** Streams the workbook of a request, a form's field {@code file} or the whole body, straight into the job store. */
final class Uploads {
    private static final long LONGEST_REQUEST = Limits.FILE_BYTES + (1 << 20);
    private static final int LONGEST_NAME = 120;
    private static final Pattern NOT_OF_A_NAME = Pattern.compile("(?s)^.*[/\\\\]|[\\p{Cc}\\p{Cf}\\p{Cs}]");

    private Uploads() {}

    static Job accept(Call call, Jobs jobs) throws IOException {
        boolean form = call.header("Content-Type").toLowerCase(Locale.ROOT).startsWith("multipart/");
        if (call.exchange().getRequestContentLength() > (form ? LONGEST_REQUEST : Limits.FILE_BYTES)) {
            throw new Refused(
                    StatusCodes.REQUEST_ENTITY_TOO_LARGE, Refusal.tooLarge().text());
        }
        return submit(jobs, new Request(call, form));
    }

    /** @param form whether the body is a form, and not the workbook itself */
    private record Request(Call call, boolean form) implements Jobs.Upload {
        @Override
        public String sheet() {
            return call.parameter("sheet");
        }

        @Override
        public String writeTo(OutputStream out) throws IOException {
            return cleanName(form ? fromForm(call, out, null) : fromBody(call, out));
        }

        @Override
        public String writeTo(OutputStream out, Path previous) throws IOException {
            return form ? cleanName(fromForm(call, out, previous)) : writeTo(out);
        }
    }

    static Job submit(Jobs jobs, Jobs.Upload upload) throws IOException {
        return admit(() -> jobs.submit(upload));
    }

    /** A way to make a job. */
    interface Submission {
        Job make() throws IOException;
    }

    /** Answers a full queue or disk with its own status. */
    static Job admit(Submission submission) throws IOException {
        try {
            return submission.make();
        } catch (Refused | BadChange e) {
            throw e;
        } catch (Refusal e) {
            boolean full = e.kind() == Refusal.Kind.QUEUE_FULL;
            throw new Refused(full ? StatusCodes.SERVICE_UNAVAILABLE : StatusCodes.REQUEST_ENTITY_TOO_LARGE, e.text());
        } catch (IOException e) {
            Text why = Text.of("web.error.notStored", Disk.explain(e));
            Log.say("job.verbatim", why);
            throw new Refused(StatusCodes.INSUFFICIENT_STORAGE, why);
        }
    }

    private static String fromBody(Call call, OutputStream out) throws IOException {
        read(call, bytes -> Channels.newChannel(out).write(bytes));
        return call.parameter("name");
    }

    private static String fromForm(Call call, OutputStream out, @Nullable Path previous) throws IOException {
        String boundary = Headers.extractQuotedValueFromHeader(call.header("Content-Type"), "boundary");
        if (boundary == null || boundary.isEmpty()) {
            throw new Refused(StatusCodes.BAD_REQUEST, "web.error.cutOff");
        }
        FileFields field = new FileFields(out, previous);
        MultipartParser.ParseState parser = MultipartParser.beginParse(
                call.exchange().getConnection().getByteBufferPool(),
                field,
                boundary.getBytes(StandardCharsets.US_ASCII),
                "UTF-8");
        try (field) {
            read(call, parser::parse);
        } catch (MalformedMessageException | IllegalArgumentException e) {
            throw new Refused(StatusCodes.BAD_REQUEST, "web.error.cutOff");
        }
        if (!parser.isComplete()) {
            throw new Refused(StatusCodes.BAD_REQUEST, "web.error.cutOff");
        }
        return field.name().orElseThrow(() -> new Refused(StatusCodes.BAD_REQUEST, "web.error.noFile"));
    }

    /** Takes a request's body piece by piece. */
    private interface Sink {
        void take(ByteBuffer bytes) throws IOException;
    }

    private static void read(Call call, Sink sink) throws IOException {
        byte[] buffer = new byte[1 << 15];
        long total = 0;
        for (int count = next(call, buffer); count >= 0; count = next(call, buffer)) {
            total += count;
            if (total > LONGEST_REQUEST) {
                throw Refusal.tooLarge();
            }
            sink.take(ByteBuffer.wrap(buffer, 0, count));
        }
    }

    /** A failure here is the connection's, not the disk's. */
    private static int next(Call call, byte[] buffer) throws Refused {
        try {
            return call.exchange().getInputStream().read(buffer);
        } catch (IOException e) {
            throw new Refused(StatusCodes.BAD_REQUEST, "web.error.cutOff");
        }
    }

    /** The last part of a path, without invisible characters, and short enough to show. */
    private static String cleanName(String given) {
        String name = NOT_OF_A_NAME.matcher(given).replaceAll("").strip();
        int length = Math.min(LONGEST_NAME, name.codePointCount(0, name.length()));
        return name.replace(".", "").isEmpty()
                ? "workbook.xlsx"
                : name.substring(0, name.offsetByCodePoints(0, length));
    }
}

package mixplan.job;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** How much memory a process holds, native solvers included, as Linux reports it. */
public final class Memory {
    private Memory() {}

    /** Bytes resident now; 0 where that cannot be told. */
    public static long resident(long pid) {
        return status(Long.toString(pid), "VmRSS:");
    }

    /** The most bytes that this process has had resident; 0 where that cannot be told. */
    public static long peak() {
        return status("self", "VmHWM:");
    }

    private static long status(String process, String field) {
        try {
            for (String line : Files.readAllLines(Path.of("/proc", process, "status"), StandardCharsets.ISO_8859_1)) {
                if (line.startsWith(field)) {
                    return 1024
                            * Long.parseLong(line.substring(field.length())
                                    .replace("kB", "")
                                    .strip());
                }
            }
            return 0;
        } catch (IOException e) {
            return 0;
        }
    }
}

package mixplan.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mixplan.job.Disk;

/** Tells, from one look at the folder to the next, which files have finished arriving. */
final class Arrivals {
    private static final Duration SETTLE = Duration.ofMillis(400);

    private final Duration quietTime;
    private Map<Path, Sighting> seen = Map.of();

    /** A file that has not changed since a moment of our own clock; a share's clock may be off. */
    private record Sighting(Stamp stamp, long since) {}

    /** @param quietTime how long a file that is cut off must stay unchanged to count as all there is */
    Arrivals(Duration quietTime) {
        this.quietTime = quietTime;
    }

    /** Looks at the folder, and returns its workbooks, those that have waited longest first. */
    List<Path> look(Path folder) throws IOException {
        long now = System.nanoTime();
        Map<Path, Sighting> fresh = new LinkedHashMap<>();
        for (Path file : Disk.list(folder)) {
            Stamp stamp = Name.of(file).isWorkbook() ? Stamp.of(file) : null;
            if (stamp != null) {
                Sighting before = seen.get(file);
                fresh.put(file, before != null && before.stamp().equals(stamp) ? before : new Sighting(stamp, now));
            }
        }
        seen = fresh;
        return fresh.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> entry.getValue().since() - now))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether a file of the last look is ready to be taken. */
    boolean complete(Path file) {
        Sighting sighting = seen.get(file);
        return sighting != null
                && complete(file, sighting.since())
                && sighting.stamp().equals(Stamp.of(file));
    }

    private boolean complete(Path file, long since) {
        long quiet = System.nanoTime() - since;
        try {
            return quiet >= SETTLE.toNanos() && (quiet >= quietTime.toNanos() || Wholeness.looksWhole(file));
        } catch (IOException e) {
            // Its writer may still hold it; if it stays unreadable, it is taken after the quiet time and fails.
            return false;
        }
    }
}

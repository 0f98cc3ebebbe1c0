package mixplan.job;

import java.time.Duration;
import mixplan.workbook.read.WorkbookReader;

/**
 * What the service allows.
 *
 * @param queue how many uploads may wait for a worker
 * @param heapMb each worker's Java heap
 * @param residentMb all of a worker's memory, the native solvers' included
 * @param maxTime the longest Time limit that a workbook gets
 * @param grace how long after its Time limit a job's worker is killed
 * @param keep how long an uploaded job stays after it has ended
 * @param warmUp how long a new worker practises on the example when no job waits
 */
public record Limits(
        int workers,
        int queue,
        int heapMb,
        int residentMb,
        Duration maxTime,
        Duration grace,
        Duration keep,
        Duration warmUp) {
    public static final int FILE_MB = WorkbookReader.FILE_MB;
    public static final long FILE_BYTES = (long) FILE_MB << 20;
}

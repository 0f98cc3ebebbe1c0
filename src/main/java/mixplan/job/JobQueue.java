package mixplan.job;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** The jobs that wait for a worker, first come first served, and the places held for uploads under way. */
final class JobQueue {
    private final Deque<Job> waiting = new ArrayDeque<>();
    private final int capacity;
    private int held;

    JobQueue(int capacity) {
        this.capacity = capacity;
    }

    /** Holds a place for an upload, until {@link #release}. */
    synchronized void hold() throws Refusal {
        if (waiting.size() + held >= capacity) {
            throw new Refusal(Refusal.Kind.QUEUE_FULL, Text.of("job.queueFull"));
        }
        held++;
    }

    synchronized void release() {
        held--;
    }

    synchronized void add(Job job) {
        waiting.add(job);
        notifyAll();
    }

    synchronized void remove(Job job) {
        waiting.remove(job);
    }

    synchronized boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** How many jobs wait before this one. */
    synchronized int ahead(Job job) {
        return Math.max(0, List.copyOf(waiting).indexOf(job));
    }

    /** The next job, or null once the caller is no longer able; {@link #wake} makes it ask again. */
    synchronized @Nullable Job take(BooleanSupplier able) throws InterruptedException {
        while (able.getAsBoolean()) {
            if (!waiting.isEmpty()) {
                return waiting.remove();
            }
            wait();
        }
        return null;
    }

    synchronized void wake() {
        notifyAll();
    }
}

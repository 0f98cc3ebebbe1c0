package mixplan.problem.internal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * When something is due.
 *
 * @param period the one that holds it: the first for what is overdue, and one past the last for what comes after the plan
 * @param date null where a period was named
 */
public record Due(int period, @Nullable LocalDate date, boolean overdue) {}

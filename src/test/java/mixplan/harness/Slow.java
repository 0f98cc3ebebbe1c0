package mixplan.harness;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** Marks the tests that start many processes or search for long, which {@code ./mixplan test --quick} leaves out. */
@Tag("slow")
@Retention(RetentionPolicy.RUNTIME)
public @interface Slow {}

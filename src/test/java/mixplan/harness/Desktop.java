package mixplan.harness;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** Marks the tests that need a browser or LibreOffice, which {@code ./mixplan test --quick} leaves out. */
@Tag("desktop")
@Retention(RetentionPolicy.RUNTIME)
public @interface Desktop {}

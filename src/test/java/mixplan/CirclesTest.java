package mixplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** No package leads back to itself through its imports, except where a released signature needs it. */
class CirclesTest {
    private static final Path SOURCES = Path.of("src/main/java/mixplan");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package mixplan\\.([\\w.]+);");
    private static final Pattern NAMED = Pattern.compile("\\bmixplan\\.([a-z][a-z0-9.]*)\\.[A-Z]");

    /** A released class cannot leave its package, and the rooms that it calls take the released types beside it. */
    private static final List<Allowed> ALLOWED = List.of(
            new Allowed("job", "job.internal", "Job.reading() gives a Reading, which holds Outcome.Fault"),
            new Allowed("method", "method.internal", "Planner.solve gives a Result, whose parts the steps make"),
            new Allowed("problem", "problem.internal", "Problem.program() gives a Program, which holds Criterion"),
            new Allowed("solver", "solver.internal", "Solver.maximise takes a Model, which the search works on"));

    private static final Set<Use> USES = new HashSet<>();

    private record Use(String from, String to) {}

    /** Lets the packages that match {@code from} use {@code rooms} and all below it. */
    private record Allowed(String from, String rooms, String signature) {
        boolean covers(Use use) {
            return use.from().matches(from) && use.to().startsWith(rooms);
        }
    }

    /** From the sources, since the compiler leaves no trace of a constant's class. */
    @BeforeAll
    static void readUses() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                String own = PACKAGE.matcher(source)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1);
                NAMED.matcher(source)
                        .results()
                        .map(name -> name.group(1))
                        .filter(other -> !other.equals(own))
                        .forEach(other -> USES.add(new Use(own, other)));
            }
        }
    }

    @Test
    void packagesFormNoOtherCircle() {
        List<Use> others = USES.stream()
                .filter(use -> ALLOWED.stream().noneMatch(allowed -> allowed.covers(use)))
                .toList();

        assertThat(inCircles(others)).isEmpty();
    }

    @Test
    void everyAllowedCircleIsStillThere() {
        List<Use> circular = inCircles(List.copyOf(USES));

        assertThat(ALLOWED).allMatch(allowed -> circular.stream().anyMatch(allowed::covers));
    }

    @Test
    void aCircleIsFoundThroughOtherPackages() {
        List<Use> uses = List.of(new Use("a", "b"), new Use("b", "c"), new Use("c", "a"), new Use("c", "d"));

        assertThat(inCircles(uses)).isEqualTo(uses.subList(0, 3));
    }

    private static List<Use> inCircles(List<Use> uses) {
        return uses.stream()
                .filter(use -> reached(use.to(), uses).contains(use.from()))
                .toList();
    }

    private static Set<String> reached(String start, List<Use> uses) {
        Set<String> reached = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            String next = open.pop();
            if (reached.add(next)) {
                uses.stream()
                        .filter(use -> use.from().equals(next))
                        .map(Use::to)
                        .forEach(open::push);
            }
        }
        return reached;
    }
}

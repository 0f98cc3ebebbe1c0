package mixplan.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A release, and the files that {@link Freezer} made of it. They are frozen: never write them again. */
public record Release(int number, String commit) {
    /** Oldest first. */
    public static List<Release> all() {
        return List.of(new Release(1, "745e9fe"), new Release(2, "040fee1"));
    }

    static Release of(String commit) {
        return all().stream()
                .filter(release -> release.commit().equals(commit))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Release.all() does not list " + commit));
    }

    /** Its classes outside {@code internal}, without their code and private members. */
    public Path classes() {
        return file("api.jar");
    }

    Path file(String name) {
        return Path.of("src/test/resources/release-" + number, name).toAbsolutePath();
    }

    JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(file(name).toFile());
    }

    @Override
    public String toString() {
        return commit;
    }
}

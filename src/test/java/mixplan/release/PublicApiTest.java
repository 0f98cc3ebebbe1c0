package mixplan.release;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import mixplan.cli.Main;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was built on any release still links and compiles, as japicmp judges it. */
class PublicApiTest {
    private static final String SAMPLE = """
            package sample;
            public class Api {
                public enum Goal { MAX, MIN }
                public record Product(String name) {}
                public sealed interface Limit { record Cap() implements Limit {} }
                public interface Progress { void step(); }
                public static int count() { return 0; }
            }""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("mixplan.release.Release#all")
    void nothingThatWasReleasedIsGoneOrChanged(Release release) throws Exception {
        Path classes = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());

        assertThat(breaks(release.classes(), jar(classes))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MAX, MIN       | MAX, MIN, TARGET                                                      |
            name) {}       | name, int lot) { public Product(String name) { this(name, 1); } }     |
            record Cap()   | record Floor() implements Limit {} record Cap()                       |
            void step();   | void step(); default void end() {}                                    |
            count()        | size()                                                                | count
            int count()    | long count()                                                          | count
            MAX, MIN       | MAX                                                                   | MIN
            name) {}       | name, int lot) {}                                                     | Product
            void step();   | void step(); void end();                                              | end
            public enum    | enum                                                                  | Goal
            Progress       | Steps                                                                 | Progress
            """)
    void theCheckTellsAnAdditionFromABreak(String from, String to, String broken) throws IOException {
        List<String> breaks = breaks(compiled(SAMPLE), compiled(SAMPLE.replace(from, to)));

        if (broken == null) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).anyMatch(line -> line.contains(broken));
        }
    }

    private static List<String> breaks(Path old, Path now) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(withLibraries(old));
        options.setNewClassPath(withLibraries(now));
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(old.toFile(), "old"), new JApiCmpArchive(now.toFile(), "new"))) {
            String name = type.getFullyQualifiedName();
            note(name, type, breaks);
            type.getInterfaces().forEach(face -> note(name + " as " + face.getFullyQualifiedName(), face, breaks));
            type.getConstructors().forEach(made -> note("new " + name, made, breaks));
            type.getMethods().forEach(method -> note(name + "." + method.getName() + "()", method, breaks));
            type.getFields().forEach(field -> note(name + "." + field.getName(), field, breaks));
        }
        return breaks;
    }

    private static void note(String name, JApiCompatibility part, List<String> breaks) {
        if (!part.isBinaryCompatible() || !part.isSourceCompatible()) {
            breaks.add(name + " "
                    + part.getCompatibilityChanges().stream()
                            .map(change -> change.getType().name())
                            .toList());
        }
    }

    private static List<String> withLibraries(Path jar) {
        Stream<String> libraries =
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        return Stream.concat(Stream.of(jar.toString()), libraries.filter(entry -> entry.endsWith(".jar")))
                .toList();
    }

    private Path compiled(String source) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        run(
                "javac",
                "-proc:none",
                "-cp",
                classes.toString(),
                Files.writeString(classes.resolve("Api.java"), source).toString(),
                "-d",
                classes.toString());
        return jar(classes);
    }

    private Path jar(Path classes) throws IOException {
        Path jar = Files.createTempDirectory(folder, "jar").resolve("api.jar");
        run("jar", "-c0f", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}

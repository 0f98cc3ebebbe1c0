package mixplan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import mixplan.problem.Problem;
import mixplan.release.Release;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: workbook, problem, methods, report, workbook. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("mixplan");

    /** The public classes that have been added on purpose since the last release. */
    private static final Set<String> OFFERED = Set.of("mixplan.report.SoFar", "mixplan.solver.Depth");

    private static final Path SOURCES = Path.of("src/main/java/mixplan");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import mixplan\\.(\\w+)");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\w+)` \\|[^|]+\\|([^|]*)\\|$");

    @Test
    void everyPackageKnowsOfJustThoseThatTheManualSays() throws IOException {
        Map<String, Set<String>> said = new TreeMap<>();
        String manual = Files.readString(Path.of("docs/architecture.md"));
        ROW.matcher(manual.substring(0, manual.indexOf("\n## ")))
                .results()
                .forEach(row -> said.put(
                        row.group(1),
                        Pattern.compile("\\w+")
                                .matcher(row.group(2))
                                .results()
                                .map(name -> name.group())
                                .collect(Collectors.toSet())));
        Map<String, Set<String>> found = new TreeMap<>();
        for (JavaClass type : CLASSES) {
            Set<String> known = found.computeIfAbsent(part(type), part -> new TreeSet<>());
            type.getDirectDependenciesFromSelf().stream()
                    .map(use -> use.getTargetClass().getBaseComponentType())
                    .filter(target -> target.getPackageName().startsWith("mixplan.")
                            && !part(target).equals(part(type)))
                    .forEach(target -> known.add(part(target)));
        }
        // The compiler leaves no trace of a constant's class, so imports count too.
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String part = SOURCES.relativize(file).getName(0).toString();
                IMPORT.matcher(Files.readString(file))
                        .results()
                        .map(name -> name.group(1))
                        .filter(name -> !name.equals(part))
                        .forEach(found.get(part)::add);
            }
        }
        assertThat(found).isEqualTo(said);
        slices().matching("mixplan.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.poi.., mixplan.spreadsheet.. mixplan.workbook.. mixplan.cellmodel..",
        "lpsolve.., mixplan.solver.lpsolve..",
        "com.google.ortools.., mixplan.solver.ortools..",
        "com.sun.jna.platform.., mixplan.os..",
        "io.undertow.., mixplan.web..",
        "picocli.., mixplan.cli.."
    })
    void aLibraryStaysInItsPlace(String library, String places) {
        noClasses()
                .that()
                .resideOutsideOfPackages(places.split(" ", -1))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void theProblemKnowsOnlyTheJdk() {
        noClasses()
                .that()
                .resideInAnyPackage("mixplan.problem..", "mixplan.text..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("mixplan..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void aPublicClassIsOfferedOnPurposeOrInternal() throws IOException {
        Release last = Release.all().get(Release.all().size() - 1);
        try (ZipFile released = new ZipFile(last.classes().toFile())) {
            assertThat(topLevel()
                            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                            .map(JavaClass::getName))
                    .filteredOn(name -> !name.contains(".internal.")
                            && !OFFERED.contains(name)
                            && released.getEntry(name.replace('.', '/') + ".class") == null)
                    .isEmpty();
        }
    }

    @Test
    void aClassNameOccursOnce() {
        assertThat(topLevel().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    private static Stream<JavaClass> topLevel() {
        return CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    private static String part(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[1];
    }

    @Test
    void noMethodAsksWhatKindOfWorkbookItHas() {
        for (String table : List.of("products", "resources", "rules")) {
            noClasses()
                    .that()
                    .resideInAPackage("mixplan.method..")
                    .should()
                    .callMethod(Problem.class, table)
                    .check(CLASSES);
        }
    }
}

package mixplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mixplan.harness.Run;
import mixplan.harness.Samples;
import mixplan.harness.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to install: the archive that {@code mvn package} has made, and the launcher in a checkout. */
class PackagedIT {
    private static final Path CHECKOUT = Path.of("").toAbsolutePath();

    /** The shell spells the Cyrillic name, which this Java may be unable to. */
    private static final String SOLVE_CYRILLIC = "name=$(printf '\\320\\277\\320\\273\\320\\260\\320\\275'); "
            + "cp plan.xlsx \"$name.xlsx\" && \"$0\" solve \"$name.xlsx\" --json && test -s \"$name.result.xlsx\"";

    @TempDir
    Path folder;

    @Test
    void theArchiveRunsOutsideTheCheckout() throws Exception {
        Path home = unpack();
        String mixplan = home.resolve("mixplan").toString();
        succeed(mixplan, "template", "-o", "plan.xlsx");

        // The JVM's own chatter on descriptor 1 stands for a talkative native library.
        Run run =
                succeed("env", "MIXPLAN_JAVA_OPTIONS=-XX:+PrintCommandLineFlags", "sh", "-c", SOLVE_CYRILLIC, mixplan);
        assertThat(run.err()).contains("-XX:+PrintCommandLineFlags");
        assertThat(Samples.compromise(run.json())).containsExactly(2, 1, 2);
        assertThat(run.json().get("solvers").toString()).isEqualTo("[\"lp_solve\"]");

        Run direct =
                Run.of(folder, List.of("sh", "-c", SOLVE_CYRILLIC.replace("\"$0\"", "java -jar \"$0.jar\""), mixplan));
        assertThat(direct.status()).isEqualTo(2);
        assertThat(direct.err()).contains("LC_ALL=C.UTF-8");

        try (Service service = new Service(List.of(mixplan), folder.resolve("data"))) {
            assertThat(service.client().compromiseOf(Samples.paper("ru"))).containsExactly(2, 1, 2);
            assertThat(service.client().get("/static/chart.js").status()).isEqualTo(200);
        }

        // The script's way for macOS, whose Java would refuse an option that is for Linux alone.
        Run mac = succeed(
                "env",
                "OSTYPE=darwin24",
                "MIXPLAN_JAVA_OPTIONS=-XX:+PrintCommandLineFlags",
                mixplan,
                "solve",
                "plan.xlsx");
        assertThat(run.err()).contains("UseTransparentHugePages");
        assertThat(mac.err()).contains("-XX:+PrintCommandLineFlags").doesNotContain("UseTransparentHugePages");
        try (URLClassLoader program = new URLClassLoader(
                new URL[] {home.resolve("mixplan.jar").toUri().toURL()}, null)) {
            for (String processor : List.of("aarch64", "x86-64")) {
                assertThat(program.getResource("ortools-darwin-" + processor + "/libjniortools.dylib"))
                        .isNotNull();
                assertThat(program.getResource("ortools-darwin-" + processor + "/libhighs.1.dylib"))
                        .isNotNull();
            }
        }

        Files.delete(home.resolve("native/liblpsolve55j.so"));
        Run bridgeless = succeed(mixplan, "solve", "plan.xlsx", "--json");
        assertThat(Samples.compromise(bridgeless.json())).containsExactly(2, 1, 2);
        assertThat(bridgeless.json().get("solvers").toString()).isEqualTo("[\"or-tools\"]");
    }

    @Test
    void theBenchmarkTimesACaseBesideItsBaselinesAndChecksEveryUpload() throws Exception {
        Run run = succeed(
                unpack().resolve("mixplan").toString(),
                "bench",
                "example",
                "--runs",
                "1",
                "--uploads",
                "20",
                "--set",
                "Curve points=0",
                "--outside",
                "cp {in} {out} && echo copied");

        assertThat(run.out())
                .contains(
                        "Profit = 33750.0000, gap 0",
                        "curve points 0",
                        "lp_solve's branch and bound, Profit alone",
                        "CBC through OR-Tools, Profit alone",
                        "HiGHS, Profit alone",
                        "copied",
                        "20 right",
                        "0 lost or wrong")
                .containsPattern("peak memory [1-9]");
    }

    @Test
    void theBenchmarkTimesASolverModelWhichHasNoWhatIf() throws Exception {
        Run run = succeed(unpack().resolve("mixplan").toString(), "bench", "solver-median", "--runs", "1");

        assertThat(run.out()).contains("warm", "widest gap").doesNotContain("what-if", "baseline");
    }

    /** In a path without spaces, since Java 17 archives no library from any other. */
    @Test
    void tuningArchivesTheLargestLibrariesAndNearlyEveryLambda() throws Exception {
        String mixplan = unpack("programs").resolve("mixplan").toString();
        succeed(mixplan, "template", "-o", "plan.xlsx");

        succeed(mixplan, "tune");

        succeed("env", "MIXPLAN_JAVA_OPTIONS=-Xlog:class+load:file=loaded", mixplan, "solve", "plan.xlsx");
        List<String> loaded = Files.readAllLines(folder.resolve("loaded"));
        assertThat(loaded)
                .filteredOn(line -> line.contains(" picocli.") || line.contains(" org.apache.poi."))
                .isNotEmpty()
                .allMatch(line -> line.contains("shared objects file"));
        assertThat(loaded)
                .filteredOn(line -> line.contains("$$Lambda") && !line.contains("shared objects file"))
                .hasSizeLessThan(50);
    }

    private Path unpack() throws Exception {
        return unpack("my programs");
    }

    private Path unpack(String name) throws Exception {
        Path home = Files.createDirectory(folder.resolve(name));
        succeed(
                "sh",
                "-c",
                "tar -xzf \"$0\"/target/mixplan-*.tar.gz --strip-components=1 -C \"$1\"",
                CHECKOUT.toString(),
                home.toString());
        return home;
    }

    @Test
    void theLauncherBuildsOnceAndRunsThroughALinkFromAnywhere() throws Exception {
        Path copy = Files.createDirectory(folder.resolve("a checkout"));
        succeed(
                "sh",
                "-c",
                "cd \"$0\" && cp -r mixplan pom.xml .mvn native src \"$1\"",
                CHECKOUT.toString(),
                copy.toString());
        String link = Files.createSymbolicLink(folder.resolve("link"), copy.resolve("mixplan"))
                .toString();

        Run first = succeed(link, "template", "-o", "plan.xlsx");
        assertThat(first.err()).contains("building").doesNotContain("cannot", "could not");
        assertThat(first.out()).isEqualTo("plan.xlsx\n");

        Run second = succeed("sh", "-c", SOLVE_CYRILLIC, link);
        assertThat(second.err()).doesNotContain("building");
        assertThat(second.json().get("solvers").toString()).isEqualTo("[\"lp_solve\"]");

        Files.writeString(copy.resolve("native/lpsolve55j.c"), "#error broken\n");
        Run third = succeed(link, "solve", "plan.xlsx", "--json");
        assertThat(third.err()).contains("building", "will solve with OR-Tools");
        assertThat(third.json().get("solvers").toString()).isEqualTo("[\"or-tools\"]");
    }

    /** The PATH has no compilers, and an apt-get that only says what it was asked. */
    @Test
    void theLauncherAsksForWhatIsMissingAndNothingElse() throws Exception {
        String machine = """
                mkdir bin && cp -r "$0/mixplan" "$0/pom.xml" "$0/native" . && mkdir -p src/main src/dist
                for tool in bash env readlink find cksum grep mkdir flock; do ln -s "$(command -v $tool)" bin; done
                printf '#!/bin/sh\\necho "apt-get $*"\\n' > bin/apt-get
                printf '#!/bin/sh\\nexec "$@"\\n' > bin/sudo
                chmod +x bin/apt-get bin/sudo
                trap "rm -r bin" EXIT
                PATH=$PWD/bin ./mixplan --version
                """;
        Run run = Run.of(folder, List.of("sh", "-c", machine, CHECKOUT.toString()));
        assertThat(run.err())
                .containsSubsequence(
                        "installing maven gcc make",
                        " update\n",
                        " install -y --no-install-recommends maven gcc make\n",
                        "Maven are needed");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(1);
    }

    private Run succeed(String... command) throws IOException, InterruptedException {
        Run run = Run.of(folder, List.of(command));
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }
}

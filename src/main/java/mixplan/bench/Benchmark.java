package mixplan.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mixplan.job.Json;
import mixplan.job.internal.Intake;
import mixplan.problem.Field;
import mixplan.problem.NoResult;
import mixplan.problem.Problem;
import mixplan.text.Figures;
import mixplan.text.Language;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.internal.PlanningWorkbook;
import mixplan.workbook.plain.PlainWorkbook;
import mixplan.workbook.read.WorkbookReader;
import mixplan.workbook.write.Template;

/** Times workbooks from file to result, cold and through a warm service, and prints one block for each. */
public final class Benchmark {
    private static final String EXAMPLE = "example";

    /** A case that is slower than this is sent to the service only once, and has its first plan timed. */
    private static final double SLOW_SECONDS = 8;

    private final Options options;
    private final Path folder;
    private final PrintStream out;

    /**
     * @param launcher the script that starts Mixplan
     * @param cases names of generated plants, "example" or workbook files; all that can be generated where empty
     * @param settings for every workbook, over its own
     * @param outside shell commands, in which {@code {in}} and {@code {out}} stand for files
     * @param baselineSeconds 0 leaves the baselines out
     * @param uploads of the example in the load run; 0 leaves it out
     */
    public record Options(
            Path launcher,
            List<String> cases,
            Map<String, String> settings,
            List<String> outside,
            int runs,
            double baselineSeconds,
            int uploads) {}

    /** @param folder an empty one to work in */
    public Benchmark(Options options, Path folder, PrintStream out) {
        this.options = options;
        this.folder = folder;
        this.out = out;
    }

    /** The names of the cases that need no file. */
    public static List<String> names() {
        return Stream.of(Stream.of(EXAMPLE), generated().map(GeneratedPlant::name), CellModels.NAMES.stream())
                .flatMap(names -> names)
                .toList();
    }

    /** False where an upload was lost or wrong. */
    public boolean run() throws IOException, InterruptedException, NoResult {
        try (Service service = new Service(options.launcher(), folder.resolve("data"))) {
            for (String name : options.cases().isEmpty() ? names() : options.cases()) {
                measure(name, workbook(name), service);
            }
            return options.uploads() == 0 || Load.run(service, example(), options.uploads(), out);
        }
    }

    private Path example() throws IOException {
        Path file = folder.resolve("example.xlsx");
        try (OutputStream stream = Files.newOutputStream(file)) {
            Template.EXAMPLE.write(Language.EN, stream);
        }
        return file;
    }

    private Path workbook(String name) throws IOException, NoResult {
        if (CellModels.NAMES.contains(name)) {
            return CellModels.write(name, folder.resolve("case.xlsx"));
        }
        Optional<GeneratedPlant> plant =
                generated().filter(each -> each.name().equals(name)).findFirst();
        Map<String, Object> settings = new LinkedHashMap<>();
        Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
        if (plant.isPresent()) {
            sheets.putAll(plant.get().sheets());
            settings.putAll(plant.get().settings());
        } else {
            Path file = name.equals(EXAMPLE) ? example() : Path.of(name);
            if (options.settings().isEmpty()) {
                return file;
            }
            WorkbookReader.read(file).tables().forEach((sheet, table) -> {
                List<List<Object>> rows = OnePeriodPlant.table(
                        table.columns().stream().map(Table.Column::header).toArray());
                table.rows()
                        .forEach(row -> rows.add(Arrays.stream(row)
                                .map(cell -> Objects.<Object>requireNonNullElse(cell, ""))
                                .toList()));
                if (sheet == InputSheet.SETTINGS) {
                    rows.stream()
                            .skip(1)
                            .forEach(row -> settings.put(
                                    row.get(table.columnOf(Field.SETTING)).toString(),
                                    row.get(table.columnOf(Field.VALUE))));
                } else {
                    sheets.put(table.name(), rows);
                }
            });
        }
        settings.putAll(options.settings());
        List<List<Object>> rows = OnePeriodPlant.table("Setting", "Value");
        settings.forEach((setting, value) -> rows.add(List.of(setting, value)));
        sheets.put("Settings", rows);
        Path file = folder.resolve("case.xlsx");
        PlainWorkbook.write(sheets, file);
        return file;
    }

    private void measure(String name, Path file, Service service) throws IOException, InterruptedException, NoResult {
        PlanningWorkbook workbook = Intake.open(file);
        Problem problem = workbook.problem();
        out.printf(
                Locale.ROOT,
                "%n%s: %,d products, %,d resources%n",
                name,
                problem.products().size(),
                problem.resources().size());
        Path result = folder.resolve("result.xlsx");
        Timing cold = Timing.median(
                options.runs(),
                () -> Timing.lastLine(
                        List.of(
                                options.launcher().toString(),
                                "solve",
                                file.toString(),
                                "-o",
                                result.toString(),
                                "--timings"),
                        "{\"read\"",
                        folder));
        JsonNode phases = new ObjectMapper().readTree(cold.output());
        line(
                "cold",
                "%.2f s (read %.2f, solve %.2f, write %.2f), peak memory %d MB",
                cold.seconds(),
                phases.get("read").doubleValue(),
                phases.get("solve").doubleValue(),
                phases.get("write").doubleValue(),
                phases.get("peakBytes").longValue() >> 20);
        byte[] upload = Files.readAllBytes(file);
        boolean slow = cold.seconds() >= SLOW_SECONDS;
        WatchedJob job = WatchedJob.run(service, upload);
        JsonNode json = Json.MAPPER.readTree(service.get("/api/jobs/" + job.id() + "/result.json"));
        Timing warm =
                slow ? job.whole() : Timing.median(options.runs(), () -> service.workbook(upload).length + " bytes");
        line("warm", "%.3f s", warm.seconds());
        if (slow) {
            line(
                    "first plan",
                    "%.2f s. %s",
                    job.firstPlan().seconds(),
                    job.firstPlan().output());
        }
        if (workbook.modelSheet().isEmpty()) {
            Timing whatIf = WhatIfTiming.run(service, job.id(), problem, slow ? 0 : options.runs());
            line("what-if", "%.3f s for %s", whatIf.seconds(), whatIf.output());
        }
        if (workbook.problem().program().cycle().isUsed()) {
            Timing again = NextPeriodTiming.run(service, job.id(), folder.resolve("next.xlsx"));
            line("next", "%.2f s to the first plan, with %s", again.seconds(), again.output());
        }
        describe(json);
        if (options.baselineSeconds() > 0 && workbook.modelSheet().isEmpty()) {
            Baselines.run(problem, json, options.baselineSeconds()).forEach(text -> line("baseline", "%s", text));
        }
        for (String command : options.outside()) {
            compare(command, file, cold, warm);
        }
    }

    private void compare(String command, Path file, Timing cold, Timing warm) throws IOException, InterruptedException {
        List<String> call = List.of(
                "sh",
                "-c",
                command.replace("{in}", "\"$1\"").replace("{out}", "\"$2\""),
                "sh",
                file.toString(),
                folder.resolve("result.xlsx").toString());
        Timing other = Timing.median(options.runs(), () -> Timing.lastLine(call, "", folder));
        line(
                "outside",
                "%.2f s, %.1f times cold, %.1f times warm: %s",
                other.seconds(),
                other.seconds() / cold.seconds(),
                other.seconds() / warm.seconds(),
                command);
        line("", "%s", other.output());
    }

    private void describe(JsonNode json) {
        json.path("aims")
                .forEach(aim -> line(
                        "aim",
                        "%s %s = %.9g, at least %.9g",
                        aim.get("aim").asText(),
                        aim.get("priority").asText(""),
                        aim.get("value").doubleValue(),
                        aim.get("bound").doubleValue()));
        json.get("best")
                .properties()
                .forEach(best -> line(
                        "best",
                        "%s = %.9g, gap %s",
                        best.getKey(),
                        best.getValue().get("criteria").get(best.getKey()).doubleValue(),
                        percent(gap(best.getValue().get("gap")))));
        JsonNode exact = json.get("exactCompromise");
        line(
                "exact",
                "worst deviation %.6f, gap %s",
                exact.get("worstDeviation").doubleValue(),
                percent(gap(exact.get("gap"))));
        double widest = json.findValues("gap").stream()
                .mapToDouble(Benchmark::gap)
                .max()
                .orElse(0);
        line(
                "all plans",
                "widest gap %s; solvers %s; curve points %d",
                percent(widest),
                json.get("solvers"),
                json.get("curves").findValues("points").stream()
                        .mapToInt(JsonNode::size)
                        .sum());
    }

    private static double gap(JsonNode gap) {
        return gap.isNumber() ? gap.doubleValue() : Double.POSITIVE_INFINITY;
    }

    private static String percent(double fraction) {
        return Figures.percent(fraction, Language.EN);
    }

    private void line(String label, String format, Object... figures) {
        out.printf("  %-10s %s%n", label, String.format(Locale.ROOT, format, figures));
    }

    private static Stream<GeneratedPlant> generated() {
        return Stream.of(OnePeriodPlant.ALL, SeasonalPlant.ALL, LotPlant.ALL).flatMap(List::stream);
    }
}

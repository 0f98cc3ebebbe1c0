package mixplan.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.job.Job;
import mixplan.job.Json;
import mixplan.job.Outcome;
import mixplan.job.Phrase;
import mixplan.job.View;
import mixplan.job.internal.Models;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.web.internal.Refused;
import mixplan.web.internal.section.ModelSection;
import mixplan.web.internal.section.RecommendedSection;
import mixplan.web.internal.section.Shown;
import mixplan.workbook.internal.CellBlock;
import org.jspecify.annotations.Nullable;

/** How a job ended, in words and figures that are ready to show in a small window, however large the plant is. */
record BriefJson(Job job, Outcome outcome, Language language) {
    private static final int NOTES_SHOWN = 200;
    private static final String RECOMMENDED = "/recommended";
    private static final String CELLS = "cells";

    /** A fault or a warning, with the place to select for it. */
    record Located(@Nullable String sheet, @Nullable String cell, String message) {}

    Map<String, Object> values() throws IOException {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("status", outcome.status());
        values.put("verdict", outcome.solved() ? "" : say("job.status." + outcome.status()));
        values.put("problems", located(outcome.problems()));
        if (outcome.solved()) {
            View view = job.view();
            values.put("warnings", warnings(view));
            Models models = job.models();
            values.put("plans", plans(view, models));
            if (!models.solved().isEmpty() && models.read() != null) {
                values.put("read", models.read());
            }
        } else {
            values.put("warnings", located(job.reading().warnings()));
            values.put("plans", List.of());
        }
        return values;
    }

    private List<Located> located(List<Outcome.Fault> faults) {
        List<Located> notes = new ArrayList<>();
        for (Outcome.Fault fault : faults.subList(0, Math.min(NOTES_SHOWN, faults.size()))) {
            String place = fault.sheet() == null
                    ? ""
                    : fault.sheet() + (fault.cell() == null ? "" : "!" + fault.cell()) + ": ";
            notes.add(new Located(
                    fault.sheet(), fault.cell(), place + fault.message().in(language)));
        }
        if (faults.size() > NOTES_SHOWN) {
            notes.add(new Located(null, null, say("web.moreFaults", faults.size() - NOTES_SHOWN)));
        }
        return notes;
    }

    /** The page's lines are in both languages, and the result JSON knows their places. */
    private List<Located> warnings(View view) throws IOException {
        JsonNode notes = view.warnings().isEmpty() ? MissingNode.getInstance() : result(job, "/warnings");
        List<Located> warnings = new ArrayList<>();
        for (Phrase line : view.warnings()) {
            String written = line.in(outcome.language());
            JsonNode note = notes.valueStream()
                    .filter(one -> written.startsWith(one.path("sheet").asText(""))
                            && written.endsWith(one.path("cell").asText("") + ": "
                                    + one.path("message").asText()))
                    .findFirst()
                    .orElse(MissingNode.getInstance());
            warnings.add(new Located(
                    note.path("sheet").textValue(), note.path("cell").textValue(), line.in(language)));
        }
        return warnings;
    }

    private List<Map<String, Object>> plans(View view, Models models) throws IOException {
        View.Lead recommended = view.lead();
        if (recommended == null) {
            throw new Refused(StatusCodes.NOT_FOUND, "addin.error.earlier");
        }
        boolean ofCells = !models.solved().isEmpty();
        List<Map<String, Object>> plans = new ArrayList<>();
        plans.add(plan(view, models, recommended, say("web.recommended"), ofCells ? RECOMMENDED : null));
        List<String> morning = job.agenda().answers().stream()
                .flatMap(answer -> Stream.concat(Stream.of(answer.headline()), answer.details().stream()))
                .map(line -> line.in(language))
                .toList();
        plans.get(0).put("morning", morning);
        // With one criterion, a Solver model's scenarios only repeat its optimum.
        for (View.Option option : ofCells && view.criteria().size() == 1 ? List.<View.Option>of() : view.scenarios()) {
            String key = option.kind().toLowerCase(Locale.ROOT).replace("_c", "C");
            View.Lead plain = new View.Lead(
                    option,
                    false,
                    List.of(),
                    option.proof(),
                    List.of(),
                    recommended.targets(),
                    recommended.worst(),
                    List.of(),
                    null);
            plans.add(plan(view, models, plain, option.title().in(language), ofCells ? "/scenarios/" + key : null));
        }
        return plans;
    }

    /** @param inResult where the result JSON has the plan, if its cells are wanted */
    private Map<String, Object> plan(
            View view, Models models, View.Lead recommended, String title, @Nullable String inResult)
            throws IOException {
        Map<String, Object> page =
                new RecommendedSection(ModelSection.beside(view, models), recommended, new Shown(language)).values();
        Map<String, Object> plan = new LinkedHashMap<>(Map.of("title", title, "morning", List.of()));
        for (String key : List.of("meaning", "doubtful", "makes", "more", "gives", "holds", "certainty", "cautions")) {
            plan.put(key, page.get(key));
        }
        if (models.aimless()) {
            plan.put("gives", List.of());
        }
        if (inResult != null) {
            JsonNode cells = result(job, inResult + "/" + CELLS);
            plan.put(CELLS, cells);
            Optional.ofNullable(models.variables())
                    .ifPresent(blocks -> plan.put(
                            "blocks",
                            blocks.stream().map(block -> filled(block, cells)).toList()));
        }
        return plan;
    }

    /** A block of variable cells with a plan's values, row by row. */
    private static Map<String, Object> filled(CellBlock block, JsonNode cells) {
        return Map.of(
                "at",
                block,
                "range",
                block.range(),
                "values",
                IntStream.rangeClosed(block.top(), block.bottom())
                        .mapToObj(row -> IntStream.rangeClosed(block.left(), block.right())
                                .mapToObj(column -> cells.path(block.sheet() + "!" + CellBlock.address(row, column)))
                                .toList())
                        .toList());
    }

    private String say(String key, Object... arguments) {
        return Text.of(key, arguments).in(language);
    }

    /** One value of the result JSON, read without holding the rest. */
    private static JsonNode result(Job job, String pointer) throws IOException {
        try (InputStream in = Files.newInputStream(job.resultJson())) {
            return Json.MAPPER.reader().at(pointer).readTree(in);
        }
    }
}

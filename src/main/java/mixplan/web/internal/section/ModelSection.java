package mixplan.web.internal.section;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mixplan.job.Job;
import mixplan.job.Phrase;
import mixplan.job.View;
import mixplan.job.internal.Models;
import mixplan.text.Language;
import mixplan.text.Text;

/** What a job's page has for a Solver model: the plan that was in the file, the other models, and how to add a goal. */
public final class ModelSection {
    /** The value that is true on the page of a model in free cells, which has some words of its own. */
    public static final String CELLS = "cells?";

    private ModelSection() {}

    /** With one goal the scenarios only repeat the optimum. The plan that was in the file stands last. */
    public static View beside(View view, Models models) {
        View.Option inFile = models.inFile();
        if (inFile == null) {
            return view;
        }
        boolean several = view.criteria().size() > 1;
        return new View(
                view.criteria(),
                view.products(),
                view.resources(),
                Stream.concat(view.scenarios().stream().filter(scenario -> several), Stream.of(inFile))
                        .toList(),
                several ? view.remarks() : List.of(),
                view.warnings(),
                view.curves(),
                view.marks(),
                view.bottlenecksCaveat(),
                view.bottlenecks(),
                view.lead());
    }

    public static Map<String, Object> values(Job job, Language language) throws IOException {
        Models models = job.models();
        boolean tablesSolved = models.solved().isEmpty() && job.state() == Job.State.DONE;
        Map<String, Object> choice = Map.of(
                "title", Text.of("cells.page.models").in(language),
                "sheets",
                        models.sheets().stream()
                                .map(sheet -> Map.of(
                                        "sheet",
                                        sheet,
                                        "query",
                                        URLEncoder.encode(sheet, StandardCharsets.UTF_8),
                                        "current",
                                        sheet.equals(models.solved())))
                                .toList());
        Map<String, Object> values = new HashMap<>(Map.of(
                CELLS,
                !models.solved().isEmpty(),
                "models",
                models.sheets().size() > (tablesSolved ? 0 : 1) ? choice : false));
        Phrase more = models.moreGoals();
        values.put(
                "moreGoals",
                more == null
                        ? false
                        : Map.of("title", Text.of("cells.more.title").in(language), "how", more.in(language)));
        values.put("aimless", models.aimless());
        if (!models.solved().isEmpty()) {
            values.put("size", Text.of("cells.page.sheet", models.solved()).in(language));
        }
        return values;
    }
}

package mixplan.web.internal.section;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mixplan.job.Job;
import mixplan.job.internal.Agenda;
import mixplan.job.internal.ListFile;
import mixplan.text.Language;

/** One of a plan's lists as tables: its first rows on the job's page, and all on a page of their own. */
public record ListSection(Job job, Agenda.Listing list, Shown shown) {
    /** So many rows make a page. */
    private static final int PAGE = 2000;

    private static final int FIRST_ROWS = 12;
    private static final int LONG_CELL = 30;

    /**
     * Which rows are wanted.
     *
     * @param group its number among the list's, from 1; 0 for all
     * @param query words that a row must hold
     */
    public record Filter(int group, String query) {
        public static final Filter NONE = new Filter(0, "");
    }

    /** The values for a job's page: the planner's first questions, and each list's first rows. */
    public static Map<String, Object> ofJob(Job job, Language language) throws IOException {
        Agenda agenda = job.agenda();
        Shown shown = new Shown(language);
        List<Map<String, Object>> lists = new ArrayList<>();
        for (Agenda.Listing list : agenda.lists()) {
            lists.add(new ListSection(job, list, shown).first());
        }
        return Map.of(
                "lists",
                lists,
                "hasLists",
                !lists.isEmpty(),
                "hasMorning",
                !agenda.answers().isEmpty(),
                "morning",
                agenda.answers().stream()
                        .map(answer -> Map.of(
                                "title",
                                answer.title().in(language),
                                "headline",
                                answer.headline().in(language),
                                "details",
                                shown.lines(answer.details()),
                                "alarming",
                                answer.alarming(),
                                "list",
                                agenda.list(answer.list())
                                        .<Object>map(list -> Map.of(
                                                "key",
                                                list.key(),
                                                "title",
                                                list.title().in(language)))
                                        .orElse(false)))
                        .toList());
    }

    /** Passes on the rows that are wanted. */
    public void read(Filter filter, ListFile.Rows taker) throws IOException {
        String group = filter.group() > 0 && filter.group() <= list.groups().size()
                ? list.groups().get(filter.group() - 1)
                : null;
        String query = filter.query().strip().toLowerCase(Locale.ROOT);
        ListFile.read(job.rows(list), row -> {
            boolean wanted = (group == null || row.get(list.group()).asText().equals(group))
                    && (query.isEmpty()
                            || columns()
                                    .anyMatch(c -> ListFile.words(row.get(c), shown.language())
                                            .toLowerCase(Locale.ROOT)
                                            .contains(query)));
            return !wanted || taker.take(row);
        });
    }

    private IntStream columns() {
        return IntStream.range(0, list.headers().size()).filter(list.filled()::get);
    }

    private Map<String, Object> first() throws IOException {
        List<JsonNode> rows = new ArrayList<>();
        read(Filter.NONE, row -> rows.add(row) && rows.size() < FIRST_ROWS);
        Map<String, Object> values = table(rows);
        values.put("count", shown.text(rows.size() < list.size() ? "firstRows" : "allRows", list.size(), rows.size()));
        return values;
    }

    /** A table for each supplier or resource, so that each prints on its own paper. */
    public Map<String, Object> page(Filter filter, int page) throws IOException {
        SortedMap<String, List<JsonNode>> groups = new TreeMap<>();
        int[] found = {0};
        read(filter, row -> {
            if (found[0]++ / PAGE == page) {
                groups.computeIfAbsent(
                                list.group() < 0 ? "" : row.get(list.group()).asText(), key -> new ArrayList<>())
                        .add(row);
            }
            return true;
        });
        Map<String, Object> values = table(List.of());
        values.put(
                "parts",
                groups.entrySet().stream()
                        .map(group -> Map.of("heading", group.getKey(), "rows", rows(group.getValue())))
                        .toList());
        values.put("count", shown.text("allRows", found[0]));
        values.put("query", filter.query());
        values.put(
                "filter",
                "group=" + filter.group() + "&q=" + URLEncoder.encode(filter.query(), StandardCharsets.UTF_8));
        values.put("earlier", page > 0 ? Integer.toString(page - 1) : "");
        values.put("later", (page + 1L) * PAGE < found[0] ? Integer.toString(page + 1) : "");
        values.put(
                "grouping",
                list.groups().size() > 1 ? list.headers().get(list.group()).in(shown.language()) : "");
        values.put(
                "choices",
                IntStream.range(0, list.groups().size())
                        .mapToObj(g -> Map.of(
                                "number",
                                g + 1,
                                "words",
                                list.groups().get(g).isEmpty()
                                        ? shown.text("blank")
                                        : list.groups().get(g),
                                "chosen",
                                g + 1 == filter.group()))
                        .toList());
        return values;
    }

    private Map<String, Object> table(List<JsonNode> rows) {
        return new HashMap<>(Map.of(
                "key",
                list.key(),
                "title",
                list.title().in(shown.language()),
                "headers",
                columns()
                        .mapToObj(c -> cell(c, list.headers().get(c).in(shown.language())))
                        .toList(),
                "rows",
                rows(rows)));
    }

    private List<Map<String, Object>> rows(List<JsonNode> rows) {
        return rows.stream()
                .map(row -> Map.<String, Object>of(
                        "cells",
                        columns()
                                .mapToObj(c -> cell(c, ListFile.words(row.get(c), shown.language())))
                                .toList()))
                .toList();
    }

    private Map<String, Object> cell(int column, String words) {
        return Map.of(
                "words",
                words,
                "look",
                list.figures().get(column)
                        ? "figure"
                        : words.length() > LONG_CELL ? "long" : words.contains(" ") ? "words" : "");
    }
}

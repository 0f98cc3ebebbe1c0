package mixplan.web.internal.section;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.job.View;
import mixplan.job.internal.Schedule;
import mixplan.text.Language;

/** The recommended plan over time: its chart, the heat map of its load, and its master schedule. */
record ScheduleSection(View view, Schedule schedule, Shown shown) {
    /** The loads from which the heat map takes each deeper shade. The last but one is full, and the last is overtime. */
    private static final double[] SHADES = {0.5, 0.75, 0.9, 0.995, 1.005};

    Map<String, Object> values() {
        Language language = shown.language();
        int all = view.products().size();
        return Map.of(
                "periods", schedule.periods(),
                "delivery", shown.lines(schedule.delivery()),
                "title", schedule.title().in(language),
                "subject", schedule.subject().in(language),
                "chart", chart(schedule.totals()),
                "loadTitle",
                        schedule.resources().isEmpty()
                                ? ""
                                : schedule.loadTitle().in(language),
                "loads", schedule.resources().stream().map(this::loads).toList(),
                "groups", schedule.products().stream().map(this::group).toList(),
                "several", all > 1,
                "note",
                        schedule.products().size() < all
                                ? shown.text(
                                        "scheduleOfLargest", schedule.products().size(), all)
                                : "");
    }

    private String chart(List<Schedule.Row> all) {
        return Shown.json(Map.of(
                "labels", schedule.periods(),
                "series",
                        all.stream()
                                .map(series -> Map.of(
                                        "name",
                                        title(series),
                                        "flow",
                                        Shown.tone(series.flow()),
                                        "values",
                                        series.values()))
                                .toList()));
    }

    private String title(Schedule.Row series) {
        return series.title().in(shown.language());
    }

    private Map<String, Object> loads(Schedule.ResourceLoad loads) {
        View.Item resource = view.resources().get(loads.resource());
        double[] counts = loads.count();
        return Map.of(
                "name", resource.name(),
                "cells",
                        IntStream.range(0, loads.load().length)
                                .mapToObj(t -> {
                                    double load = loads.load()[t];
                                    return Map.of(
                                            "load",
                                            Double.isNaN(load) ? "–" : shown.percent(Math.rint(100 * load) / 100),
                                            "shade",
                                            DoubleStream.of(SHADES)
                                                    .filter(from -> load >= from)
                                                    .count(),
                                            "used",
                                            shown.number(loads.used()[t]) + " " + resource.unit(),
                                            "count",
                                            counts == null ? "" : shown.text("withCount", counts[t]),
                                            "overtime",
                                            loads.overtime()[t] > Noise.BETWEEN_SOLVES
                                                    ? shown.text("withOvertime", loads.overtime()[t], resource.unit())
                                                    : "");
                                })
                                .toList());
    }

    private Map<String, Object> group(Schedule.Group group) {
        View.Item product = view.products().get(group.product());
        double[] demand = group.rows().stream()
                .filter(series -> series.flow().equals("DEMAND"))
                .map(Schedule.Row::values)
                .findFirst()
                .orElseGet(() -> new double[schedule.periods().size()]);
        return Map.of(
                "name", product.name(),
                "unit", product.unit(),
                "chart", chart(group.rows()),
                "rows", group.rows().stream().map(series -> row(series, demand)).toList());
    }

    /** Sales below demand, a backlog and waste stand out. */
    private Map<String, Object> row(Schedule.Row series, double[] demand) {
        double[] values = series.values();
        return Map.of(
                "figure", title(series),
                "total",
                        series.level()
                                ? ""
                                : shown.number(DoubleStream.of(values).sum()),
                "cells",
                        IntStream.range(0, values.length)
                                .mapToObj(t -> {
                                    double lack = series.flow().equals("SOLD")
                                            ? demand[t] - values[t]
                                            : Set.of("LATE", "WASTE", "SHORT").contains(series.flow()) ? values[t] : 0;
                                    boolean none = Math.abs(values[t]) < Noise.BETWEEN_SOLVES;
                                    return Map.of(
                                            "value",
                                            shown.number(none ? 0 : values[t]),
                                            "look",
                                            lack > Noise.BETWEEN_SOLVES * Math.max(1, demand[t])
                                                    ? "lacking"
                                                    : none ? "muted" : "");
                                })
                                .toList());
    }
}

package mixplan.web.internal.section;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.job.Job;
import mixplan.job.View;
import mixplan.text.Figures;
import mixplan.text.Language;
import mixplan.workbook.InputSheet;
import mixplan.workbook.internal.whatif.FigureFields;
import mixplan.workbook.internal.whatif.KeptTables;
import mixplan.workbook.internal.whatif.OrderFields;
import org.jspecify.annotations.Nullable;

/** The form in which a planner changes figures, and the offers to try a scarce resource with more. */
public final class WhatIfSection {
    /** So many rows of a table are offered at once; a search finds the others. */
    private static final int ROWS = 15;

    /** So many products are suggested for a new order line. */
    private static final int SUGGESTED = 1000;

    /** An offer adds about this share, as a round figure. */
    private static final BigDecimal MORE = new BigDecimal("0.1");

    private final Job job;
    private final @Nullable View view;
    private final View.@Nullable Lead recommended;
    private final Shown shown;

    /** @param view null for a job without a plan */
    public WhatIfSection(Job job, @Nullable View view, Language language) {
        this.job = job;
        this.view = view;
        recommended = view == null ? null : view.lead();
        shown = new Shown(language);
    }

    public static Optional<FigureFields> fields(Job job, Language language) throws IOException {
        Path file = job.tables().orElse(null);
        return file == null ? Optional.empty() : Optional.of(new FigureFields(KeptTables.load(file, false), language));
    }

    /** @param typed what was in the fields of a form that was refused */
    public Map<String, Object> values(String query, Map<String, String> typed) throws IOException {
        FigureFields fields = fields(job, shown.language()).orElse(null);
        if (fields == null) {
            return Map.of("whatIf", false, "tryMore", List.of(), "offers", List.of());
        }
        List<Map<String, Object>> tables = new ArrayList<>();
        for (InputSheet sheet : List.of(InputSheet.RESOURCES, InputSheet.PRODUCTS)) {
            if (!fields.names(sheet).isEmpty()) {
                tables.add(table(fields, sheet, query, typed));
            }
        }
        List<View.Scarce> scarce = recommended == null ? List.of() : recommended.scarce();
        return Map.of(
                "whatIf",
                Map.of(
                        "query",
                        query,
                        "many",
                        Stream.of(InputSheet.RESOURCES, InputSheet.PRODUCTS)
                                        .anyMatch(sheet -> fields.names(sheet).size() > ROWS)
                                || fields.orders()
                                        .filter(book -> book.size() > ROWS)
                                        .isPresent(),
                        "tables",
                        tables,
                        "orders",
                        fields.orders()
                                .<Object>map(book -> orders(book, fields, query, typed))
                                .orElse(false),
                        "periods",
                        fields.periods(),
                        "goals",
                        IntStream.range(0, fields.names(InputSheet.CRITERIA).size())
                                .mapToObj(k -> goal(fields, k, typed))
                                .toList()),
                "tryMore",
                scarce.stream()
                        .filter(View.Scarce::usedUp)
                        .map(each -> offer(fields, each))
                        .toList(),
                "offers",
                scarce.stream()
                        .filter(each -> !each.criteria().isEmpty())
                        .map(each -> offer(fields, each))
                        .toList());
    }

    private Map<String, Object> table(FigureFields fields, InputSheet sheet, String query, Map<String, String> typed) {
        List<String> names = fields.names(sheet);
        String wanted = query.strip().toLowerCase(Locale.ROOT);
        List<Integer> found = IntStream.range(0, names.size())
                .filter(row -> names.get(row).toLowerCase(Locale.ROOT).contains(wanted))
                .boxed()
                .toList();
        List<Integer> rows = found.size() <= ROWS
                ? found
                : found.stream()
                        .sorted(Comparator.comparingDouble(row -> -rank(sheet, row)))
                        .limit(ROWS)
                        .toList();
        List<Map<String, Object>> byPeriod = rows.stream()
                .flatMap(row -> fields.byPeriod(sheet, row).stream())
                .map(line -> line(line, typed))
                .toList();
        return Map.of(
                "sheet",
                sheet.name().toLowerCase(Locale.ROOT),
                "title",
                sheet.title().in(shown.language()),
                "open",
                sheet == InputSheet.RESOURCES
                        || fields.names(InputSheet.RESOURCES).isEmpty()
                        || !wanted.isEmpty()
                        || !typed.isEmpty(),
                "headers",
                fields.headers(sheet),
                "lines",
                rows.stream().map(row -> line(fields.line(sheet, row), typed)).toList(),
                "hasPeriods",
                !fields.periods().isEmpty(),
                "byPeriod",
                byPeriod,
                "count",
                rows.size() == names.size() ? "" : shown.text("someOf", rows.size(), names.size()));
    }

    private Map<String, Object> orders(OrderFields book, FigureFields fields, String query, Map<String, String> typed) {
        List<String> names = book.names();
        String wanted = query.strip().toLowerCase(Locale.ROOT);
        List<Map<String, Object>> lines = IntStream.range(0, names.size())
                .filter(row -> names.get(row).toLowerCase(Locale.ROOT).contains(wanted))
                .limit(ROWS)
                .mapToObj(row -> line(book.line(row), typed))
                .toList();
        return Map.of(
                "title",
                InputSheet.ORDERS.title().in(shown.language()),
                "count",
                lines.size() == names.size() ? "" : shown.text("someOf", lines.size(), names.size()),
                "headers",
                book.headers(),
                "lines",
                lines,
                "fresh",
                book.newLine().stream().map(entry -> entry(entry, typed)).toList(),
                "suggested",
                fields.names(InputSheet.PRODUCTS).stream().limit(SUGGESTED).toList());
    }

    /** The busiest resources and the largest quantities are the likeliest to be changed. */
    private double rank(InputSheet sheet, int row) {
        if (recommended == null) {
            return 0;
        }
        double figure = sheet == InputSheet.RESOURCES
                ? recommended.option().load()[row]
                : recommended.option().plan().quantities()[row];
        return Double.isNaN(figure) ? 0 : figure;
    }

    private static Map<String, Object> line(FigureFields.Line line, Map<String, String> typed) {
        return Map.of(
                "name",
                line.name(),
                "unit",
                line.unit(),
                "entries",
                line.entries().stream().map(entry -> entry(entry, typed)).toList());
    }

    private static Map<String, Object> entry(FigureFields.Entry entry, Map<String, String> typed) {
        return Map.of(
                "key",
                entry.key(),
                "label",
                entry.label(),
                "text",
                typed.getOrDefault(entry.key(), entry.text()),
                "hint",
                entry.hint());
    }

    private Map<String, Object> goal(FigureFields fields, int k, Map<String, String> typed) {
        Map<String, Object> goal = new HashMap<>(line(fields.line(InputSheet.CRITERIA, k), typed));
        goal.put("slider", false);
        if (view != null
                && recommended != null
                && recommended.worst()[k] != view.criteria().get(k).best()) {
            View.Measure criterion = view.criteria().get(k);
            double worst = recommended.worst()[k];
            double target = recommended.targets()[k];
            double at = Double.isNaN(target) ? recommended.option().plan().criteria()[k] : target;
            goal.put(
                    "slider",
                    Map.of(
                            "low", Math.min(worst, criterion.best()),
                            "high", Math.max(worst, criterion.best()),
                            "at", Double.isNaN(at) ? worst : at,
                            "max", criterion.max(),
                            "share", criterion.percentage(),
                            "worst", shown.value(criterion, worst),
                            "best", shown.value(criterion, criterion.best()),
                            "label", shown.text("targetOf", criterion.name())));
        }
        return goal;
    }

    private Map<String, Object> offer(FigureFields fields, View.Scarce scarce) {
        FigureFields.Line line = fields.line(InputSheet.RESOURCES, scarce.resource());
        String name = line.name() + (scarce.period().isEmpty() ? "" : " (" + scarce.period() + ")");
        BigDecimal now = BigDecimal.valueOf(scarce.available());
        BigDecimal more =
                now.signum() == 0 ? BigDecimal.ONE : now.abs().multiply(MORE).round(new MathContext(1));
        return Map.of(
                "key", fields.availableKey(scarce.resource(), scarce.period()),
                "label", shown.text("insteadOf", name, scarce.available()),
                "text", Figures.exact(now.add(more).round(MathContext.DECIMAL32), shown.language()),
                "unit", line.unit());
    }
}

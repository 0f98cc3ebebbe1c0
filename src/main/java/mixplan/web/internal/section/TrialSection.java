package mixplan.web.internal.section;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.job.Job;
import mixplan.job.Outcome;
import mixplan.job.Phrase;
import mixplan.job.Ranking;
import mixplan.job.View;
import mixplan.job.internal.Agenda;
import mixplan.job.internal.InHand;
import mixplan.job.internal.Preview;
import mixplan.job.internal.Shift;
import mixplan.job.internal.Trial;
import mixplan.text.Text;
import mixplan.workbook.internal.whatif.ChangedCell;
import org.jspecify.annotations.Nullable;

/** What a try changed, and its recommended plan beside the one before. */
public record TrialSection(Job job, Trial trial, Shown shown) {
    private static final int CHANGES_SHOWN = 30;
    private static final int PRODUCTS_SHOWN = 15;
    private static final int FAULTS_SHOWN = 10;

    /**
     * @param view null unless the try is solved
     * @param inline whether this stands on the first job's page, and so must tell all that matters of the try
     */
    public Map<String, Object> values(@Nullable View view, boolean inline) throws IOException {
        Map<String, Object> values = new HashMap<>();
        List<ChangedCell> changes = trial.changes();
        values.put("seen", job.previews());
        Preview plan = view == null ? job.preview() : Preview.of(view);
        Outcome outcome = job.outcome();
        values.put("id", job.id());
        values.put("inline", inline);
        values.put("base", "");
        values.put(
                "changes",
                changes.stream().limit(CHANGES_SHOWN).map(this::change).toList());
        values.put(
                "moreChanges",
                changes.size() > CHANGES_SHOWN ? shown.text("moreChanges", changes.size() - CHANGES_SHOWN) : "");
        boolean over = job.endedAt() != null && (view != null || job.state() != Job.State.DONE);
        values.put("waiting", over ? "" : plan == null ? step() + "…" : shown.text("soFar"));
        values.put("failure", inline && outcome != null && !outcome.solved() ? failure(outcome) : false);
        values.put("outcome", plan == null ? false : outcome(plan, inline));
        values.put("solved", view != null);
        values.put("shifts", view == null ? false : shifts(job.agenda()));
        values.put("canStop", !over && plan != null && !job.isStopping());
        return values;
    }

    /** False without an order book. */
    private Object shifts(Agenda agenda) {
        long later = agenda.shifts().stream()
                .filter(shift -> shift.kind() == Shift.Kind.LATER)
                .count();
        if (trial.before() == null || agenda.list("orders").isEmpty()) {
            return false;
        }
        return Map.of(
                "verdict",
                shown.text(later == 0 ? "shift.none" : "shift.some", later),
                "alarming",
                later > 0,
                "any",
                !agenda.shifts().isEmpty(),
                "lines",
                agenda.shifts().stream().limit(CHANGES_SHOWN).map(this::shift).toList());
    }

    private Map<String, Object> shift(Shift shift) {
        Phrase was = shift.was();
        return Map.of(
                "name",
                Stream.of(shift.order(), shift.customer(), shift.product())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")),
                "unit",
                shown.number(shift.quantity()),
                "before",
                was == null ? "—" : was.in(shown.language()),
                "now",
                shift.now().in(shown.language()),
                "change",
                shown.text("shift." + shift.kind()) + "; "
                        + shown.text(shift.periodsLate() == 0 ? "shift.onTime" : "shift.late", shift.periodsLate()),
                "tone",
                shift.kind() == Shift.Kind.SOONER || shift.periodsLate() == 0 ? "better" : "worse");
    }

    private String step() {
        Job.Step step = job.step();
        return step == null ? shown.text("queued") : step.name().in(shown.language());
    }

    private String change(ChangedCell cell) {
        String place = cell.name() + ", " + cell.column() + (cell.period().isEmpty() ? "" : " (" + cell.period() + ")");
        return shown.text(
                "change",
                place,
                cell.replacesPeriods() ? shown.text("byPeriods") : figure(cell.before(), cell.share()),
                figure(cell.after(), cell.share()));
    }

    private String figure(@Nullable Object cell, boolean share) {
        if (cell instanceof Number number) {
            return share ? shown.percent(number.doubleValue()) : shown.number(number.doubleValue());
        }
        return cell == null ? shown.text("blank") : cell.toString();
    }

    private Map<String, Object> failure(Outcome outcome) {
        return Map.of(
                "verdict", Text.of("job.status." + outcome.status()).in(shown.language()),
                "faults",
                        outcome.problems().stream()
                                .limit(FAULTS_SHOWN)
                                .map(fault -> fault.message().in(shown.language()))
                                .toList());
    }

    private Map<String, Object> outcome(Preview plan, boolean inline) {
        View.Amounts now = plan.option().plan();
        View.Amounts before = trial.before();
        double[] moves = new double[now.quantities().length];
        Arrays.setAll(moves, j -> {
            double move = Math.abs(difference(before == null ? 0 : before.quantities()[j], now.quantities()[j]));
            return move == 0 ? Double.NaN : move;
        });
        long moved = Arrays.stream(moves).filter(move -> move > 0).count();
        int[] products = moves.length <= PRODUCTS_SHOWN
                ? IntStream.range(0, moves.length).toArray()
                : Ranking.largest(moves, PRODUCTS_SHOWN);
        String note = "";
        if (before != null && moved == 0) {
            note = shown.text("samePlan");
        } else if (products.length < moves.length) {
            note = shown.text("movedMost", products.length, moved);
        }
        return Map.of(
                "criteria",
                        IntStream.range(0, now.criteria().length)
                                .mapToObj(k -> criterion(
                                        plan.criteria().get(k),
                                        before == null ? null : before.criteria()[k],
                                        now.criteria()[k]))
                                .toList(),
                "quantities",
                        Arrays.stream(products)
                                .mapToObj(j -> quantity(
                                        plan.products().get(j),
                                        before == null ? null : before.quantities()[j],
                                        now.quantities()[j]))
                                .toList(),
                "note", note,
                "doubt", inline && plan.doubtful() ? plan.option().meaning().in(shown.language()) : "",
                "warned", inline && plan.warned(),
                "proof",
                        Optional.ofNullable(job.inHand())
                                .map(InHand::standing)
                                .orElse(plan.option().proof())
                                .in(shown.language()),
                "open", plan.option().open());
    }

    private Map<String, Object> criterion(View.Measure criterion, @Nullable Double before, double now) {
        double change = before == null ? 0 : difference(before, now);
        String size = criterion.percentage()
                ? shown.text("points", 100 * Math.abs(change))
                : shown.value(criterion, Math.abs(change));
        return Map.of(
                "name", criterion.name(),
                "unit", Shown.unit(criterion),
                "before", before == null ? "—" : shown.value(criterion, before),
                "now", shown.value(criterion, now),
                "change", signed(change, size),
                "tone", change == 0 ? "" : (change > 0) == criterion.max() ? "better" : "worse");
    }

    private Map<String, Object> quantity(View.Item product, @Nullable Double before, double now) {
        double change = before == null ? 0 : difference(before, now);
        return Map.of(
                "name", product.name(),
                "unit", product.unit(),
                "before", before == null ? "—" : shown.number(before),
                "now", shown.number(now),
                "change", signed(change, shown.number(Math.abs(change))),
                "tone", "");
    }

    /** 0 too where either has no value. */
    private static double difference(double before, double now) {
        return Math.abs(now - before) > Noise.BETWEEN_SOLVES * Math.max(Math.abs(before), Math.abs(now))
                ? now - before
                : 0;
    }

    private static String signed(double change, String size) {
        return change == 0 ? "" : (change > 0 ? "+" : "−") + size;
    }
}

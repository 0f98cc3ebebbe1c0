package mixplan.job.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import mixplan.job.View;
import mixplan.method.Result;
import mixplan.method.Sensitivity;
import mixplan.method.Yardstick;
import mixplan.problem.Relation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Role;
import mixplan.report.internal.TightLimits;

/** Picks the resources' limits that are worth trying with more. */
final class Scarcities {
    /** So many are offered for the recommended plan, and for each criterion. */
    private static final int OFFERED = 4;

    private Scarcities() {}

    static List<View.Scarce> of(Result result) {
        List<Limit> limits = result.problem().program().limits(Role.RESOURCE);
        Set<Limit> tight = Collections.newSetFromMap(new IdentityHashMap<>());
        tight.addAll(
                new TightLimits(result.problem().program(), result.recommended().plan()).usedUp());
        List<Integer> usedUp = IntStream.range(0, limits.size())
                .filter(i -> tight.contains(limits.get(i)) && isPlain(limits.get(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -worth(result, i)))
                .limit(OFFERED)
                .toList();
        Map<Integer, List<Integer>> held = new LinkedHashMap<>();
        usedUp.forEach(i -> held.put(i, new ArrayList<>()));
        for (Sensitivity sensitivity : result.sensitivity()) {
            IntStream.range(0, limits.size())
                    .filter(i -> worth(result, sensitivity, i) > 0 && isPlain(limits.get(i)))
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -worth(result, sensitivity, i)))
                    .limit(OFFERED)
                    .forEach(i ->
                            held.computeIfAbsent(i, absent -> new ArrayList<>()).add(sensitivity.criterion()));
        }
        List<View.Scarce> scarce = new ArrayList<>();
        held.forEach((i, criteria) -> {
            Origin origin = limits.get(i).origin();
            scarce.add(new View.Scarce(
                    origin.item().index(),
                    origin.period().name(),
                    limits.get(i).upper(),
                    usedUp.contains(i),
                    criteria));
        });
        return scarce;
    }

    /** Whether its cap is one cell's figure, which is what a try changes. */
    private static boolean isPlain(Limit limit) {
        return limit.each().size() == 0;
    }

    private static double worth(Result result, int limit) {
        return result.sensitivity().stream()
                .mapToDouble(each -> worth(result, each, limit))
                .max()
                .orElse(0);
    }

    /** What the whole of a cap is worth to a criterion, as a share of the criterion's base; 0 where more is no gain. */
    private static double worth(Result result, Sensitivity sensitivity, int index) {
        Sensitivity.Limit limit = sensitivity.resources().get(index);
        Yardstick yardstick = result.yardsticks().get(sensitivity.criterion());
        double gain = yardstick.goal().sign() * limit.shadowPrice();
        return limit.binds() && limit.side() != Relation.AT_LEAST && gain > 0
                ? gain * Math.max(1, Math.abs(limit.level())) / yardstick.base()
                : 0;
    }
}

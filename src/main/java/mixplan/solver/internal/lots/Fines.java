package mixplan.solver.internal.lots;

/** Sets what each unit by which a row is broken costs a walk. */
final class Fines {
    /** A stage's factors for a row that is broken and for one that is not; their effect is halved by the end. */
    private static final double UP = 1.07;

    private static final double DOWN = 0.98;
    private static final double CALM = 0.5;
    /** No fine falls below this share of its first value. */
    private static final double LEAST = 0.07;
    /** While closing: the factor for all rows, for so many stages, and that for broken ones. */
    private static final double ALL_UP = 1.15;

    private static final int ALL_STAGES = 30;
    private static final double BROKEN_UP = 1.3;
    /** The moves that each broken row gets before its fine rises. Sooner, a walk would only break other rows instead. */
    private static final int TRIES = 20;

    private final FinedPoint point;
    private final double[] least;
    private long tried;

    /** At first, a usual lot's part in a row is fined with what such a lot is worth. */
    Fines(LotPlan plan, double stake) {
        point = plan.point;
        double[] loads = new double[point.fine.length];
        int[] lots = new int[loads.length];
        for (Slot slot : plan.slots) {
            slot.rows().forEach(i -> {
                loads[i] += Math.abs(slot.perUnit(i)) * plan.usualSize(slot);
                lots[i]++;
            });
        }
        least = new double[loads.length];
        for (int i = 0; i < loads.length; i++) {
            double otherwise = point.owner[i] >= 0
                    ? Math.max(1, plan.flows[point.owner[i]])
                    : point.model.row(i).largest();
            point.fine[i] = stake / (loads[i] > 0 ? loads[i] / lots[i] : otherwise);
            least[i] = LEAST * point.fine[i];
        }
    }

    /** @param done the share of the cooling that is over */
    void adapt(double done) {
        double pace = Math.pow(CALM, done);
        point.scaleFines(Math.pow(UP, pace), Math.pow(DOWN, pace), least);
    }

    /** After a stage of the closing, of so many moves. */
    void raise(int stage, long moves) {
        tried += moves;
        boolean due = tried >= (long) TRIES * point.brokenCount();
        tried = due ? 0 : tried;
        double all = stage < ALL_STAGES ? ALL_UP : 1;
        if (!point.isFeasible()) {
            point.scaleFines(due ? BROKEN_UP : all, all, least);
        }
    }
}

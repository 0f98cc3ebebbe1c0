package mixplan.solver.internal.search;

import mixplan.solver.Model;

/** Rough seconds for one node: by itself, and for each entry, each row or column, and each pair of rows. */
final class NodeWork {
    private static final double WORK_A_NODE = 1.5e-5;
    private static final double WORK_AN_ENTRY = 3e-8;
    private static final double WORK_A_LINE = 3e-7;
    private static final double WORK_A_PAIR_OF_ROWS = 1e-8;

    private NodeWork() {}

    static double of(Model model) {
        return WORK_A_NODE
                + WORK_AN_ENTRY * model.nonZeros()
                + WORK_A_LINE * (model.width() + model.height())
                + WORK_A_PAIR_OF_ROWS * model.height() * model.height();
    }
}

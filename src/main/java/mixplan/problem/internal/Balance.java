package mixplan.problem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;

/**
 * What comes into a product's stock and what goes out: in each period the opening stock (in the first), the receipts, the arrival and
 * the terms add up to 0. The program's row, the cuts, the largest lot, the earliest delivery and the schedule's formulas
 * are all read from it.
 *
 * @param life for how many periods an arrival may be kept; {@link #KEEPS} where there is no limit
 * @param remainders by period, how far the sum may pass 0, where no stock can take a fraction of a unit
 * @param receipts by period, what open orders bring
 * @param queues of its order lines, the first in turn first. What is sold then counts a line when it is due, and the backlogs put its shipping off
 */
public record Balance(
        int product,
        double opening,
        Arrival arrival,
        List<Term> terms,
        int life,
        double[] remainders,
        double[] receipts,
        List<Queue> queues) {

    public static final int KEEPS = Integer.MAX_VALUE;

    /**
     * What the product's own making adds. Both arrays go by the period of making.
     *
     * @param made the variables
     * @param good the share of it that arrives
     * @param shares the columns that give that share, the first that is filled counting; empty where all arrives
     * @param leadTime the shortest, where the routes differ in it
     * @param routes empty unless they do
     */
    public record Arrival(int[] made, int leadTime, double[] good, List<Share> shares, List<Way> routes) {
        /** The routes where they differ, and else the making as a whole. */
        public List<Way> ways() {
            return routes.isEmpty() ? List.of(new Way(made, leadTime)) : routes;
        }

        /** That of the product's route of this place, from 0. */
        public int leadTimeOf(int route) {
            return routes.isEmpty() ? leadTime : routes.get(route).leadTime();
        }

        /** The variable of what arrives in a period, or -1. Only where the routes do not differ. */
        public int in(int period) {
            return period < leadTime ? -1 : made[period - leadTime];
        }

        /** The share of that which arrives. */
        public double goodIn(int period) {
            return period < leadTime ? 0 : good[period - leadTime];
        }
    }

    /**
     * Order lines that wait together.
     *
     * @param late by period, the variable of what waits at its end
     * @param due by period
     */
    public record Queue(int priority, int[] late, double[] due) {}

    /** What is made in one way, by the period of making, and how many periods later it arrives. */
    public record Way(int[] made, int leadTime) {}

    /** @param lost whether the column holds the part that does not arrive */
    public record Share(Field field, boolean lost) {}

    /**
     * A figure of the plan, times a factor that is negative for what goes out.
     *
     * @param item the product that the figure is of: another one where that uses this product, or gives it off
     * @param variables by period; -1 where there is none
     * @param lag how many periods after its own the figure counts
     */
    public record Term(Role role, int item, int[] variables, int lag, double perUnit, double perSetup) {

        /** The variable that counts in a period, or -1. */
        public int in(int period) {
            return period < lag ? -1 : variables[period - lag];
        }

        /** Whether it is the making of another product. */
        public boolean isUse() {
            return role == Role.MADE || role == Role.ROUTE;
        }

        /** Whether it is the making of a product that this one comes out of. */
        public boolean givesOff() {
            return isUse() && adds();
        }

        /** Whether it can add to the stock. */
        public boolean adds() {
            return perUnit > 0 || perSetup > 0;
        }
    }

    public int periods() {
        return arrival.made().length;
    }

    public boolean has(Role role) {
        return terms.stream().anyMatch(term -> term.role() == role);
    }

    /** The variable of one of the product's own figures, or -1. */
    public int variable(Role role, int period) {
        for (Term term : terms) {
            if (term.role() == role) {
                return term.variables()[period];
            }
        }
        return -1;
    }

    /** The variables of all its backlogs at a period's end. */
    public int[] backlogs(int period) {
        return terms.stream()
                .filter(term -> term.role() == Role.LATE && term.lag() == 0)
                .mapToInt(term -> term.in(period))
                .toArray();
    }

    /** What its order lines ask for in a period. */
    public double due(int period) {
        return queues.stream().mapToDouble(queue -> queue.due()[period]).sum();
    }

    /** What goes to customers in a period. */
    public Linear delivered(int period) {
        return in(period, term -> term.role() == Role.SOLD || term.role() == Role.LATE)
                .times(-1);
    }

    /** What open orders bring in these periods and between them. */
    public double received(int first, int last) {
        return Arrays.stream(receipts, Math.min(Math.max(0, first), last + 1), last + 1)
                .sum();
    }

    /** The sum of one period. */
    public Linear in(int period) {
        return in(period, term -> true).plus(1, arrived(period, period));
    }

    /** Some of the terms in one period. */
    public Linear in(int period, Predicate<Term> among) {
        Sparse.Builder perUnit = new Sparse.Builder();
        Sparse.Builder perSetup = new Sparse.Builder();
        for (Term term : terms) {
            if (term.in(period) >= 0 && among.test(term)) {
                perUnit.add(term.in(period), term.perUnit());
                perSetup.add(term.in(period), term.perSetup());
            }
        }
        return new Linear(perUnit.build(), perSetup.build(), 0);
    }

    /**
     * All that has arrived within the shelf life before a period's end, from the product's own making or from that of
     * others which give it off.
     */
    public Linear fresh(int period) {
        int first = period - life + 1;
        List<Linear> parts = new ArrayList<>(List.of(arrived(first, period)));
        for (int t = Math.max(0, first); t <= period; t++) {
            parts.add(in(t, Term::givesOff));
        }
        return Linear.sum(parts);
    }

    /** What the product's making and its receipts bring in these periods and between them, with the opening stock in the first of all. */
    public Linear arrived(int first, int last) {
        Sparse.Builder made = new Sparse.Builder();
        for (Way way : arrival.ways()) {
            for (int t = Math.max(0, first - way.leadTime()); t <= last - way.leadTime(); t++) {
                made.add(way.made()[t], arrival.good()[t]);
            }
        }
        return new Linear(made.build(), Sparse.EMPTY, (first <= 0 ? opening : 0) + received(first, last));
    }
}

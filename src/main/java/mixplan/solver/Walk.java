package mixplan.solver;

/**
 * A point that moves through a model, with its rows kept up to date. A move is made where it changes the objective,
 * less the penalties for broken rows, by at least a given amount.
 */
final class Walk {
    private final Model model;
    private final int[] start;
    private final int[] rows;
    private final double[] values;
    private final double[] x;
    private final double[] activity;
    private final double[] floor;
    private final double[] cap;
    private final double[] penalty;
    private int broken;
    private double gain;

    Walk(Model model, double[] x, double[] penalty) {
        this.model = model;
        this.x = x;
        this.penalty = penalty;
        start = model.columns().start();
        rows = model.columns().rows();
        values = model.columns().values();
        activity = new double[model.height()];
        floor = new double[activity.length];
        cap = new double[activity.length];
        for (int i = 0; i < activity.length; i++) {
            Row row = model.row(i);
            // Running sums drift, and a row that is met exactly must not look broken.
            double drift = row.noise() + 1e-12 * (row.magnitude(x) + row.largest());
            activity[i] = row.at(x);
            floor[i] = row.lower() - drift;
            cap[i] = row.upper() + drift;
            broken += excess(i, activity[i]) > 0 ? 1 : 0;
        }
    }

    boolean feasible() {
        return broken == 0;
    }

    /** What the objective has gained since the start. */
    double gain() {
        return gain;
    }

    double[] position() {
        return x.clone();
    }

    /** Multiplies the penalties of broken rows by one factor, and those of kept rows by another. */
    void adapt(double whenBroken, double whenKept, double[] least) {
        for (int i = 0; i < penalty.length; i++) {
            penalty[i] = excess(i, activity[i]) > 0
                    ? Math.min(penalty[i] * whenBroken, 1e12 * least[i])
                    : Math.max(penalty[i] * whenKept, least[i]);
        }
    }

    /** Moves one column. */
    boolean step(int j, double wanted, double least) {
        double by = clamp(j, wanted);
        if (by == 0 || worth(j, by) < least) {
            return false;
        }
        move(j, by);
        return true;
    }

    /** Moves one column until one of its rows, picked by a random number, is just kept. */
    boolean meetRow(int j, int pick, double least) {
        if (start[j] == start[j + 1]) {
            return false;
        }
        int e = start[j] + pick % (start[j + 1] - start[j]);
        int i = rows[e];
        boolean toCap = cap[i] - activity[i] < activity[i] - floor[i];
        double by = ((toCap ? model.row(i).upper() : model.row(i).lower()) - activity[i]) / values[e];
        if (model.whole()[j]) {
            by = toCap == values[e] > 0 ? Math.floor(by + 1e-9) : Math.ceil(by - 1e-9);
        }
        return Double.isFinite(by) && step(j, by, least);
    }

    /** Moves one column by a unit, and a second, picked by random numbers, to make up for it in a row that they share. */
    boolean trade(int j, int direction, int pick, int partner, double least) {
        double by = clamp(j, direction);
        by = by != 0 ? by : clamp(j, -direction);
        if (start[j] == start[j + 1]) {
            return false;
        }
        int e = start[j] + pick % (start[j + 1] - start[j]);
        int i = rows[e];
        Row row = model.row(i);
        int entry = partner % row.size();
        int k = row.columns()[entry];
        double over = activity[i] > cap[i]
                ? activity[i] - row.upper()
                : activity[i] < floor[i] ? activity[i] - row.lower() : 0;
        double against = -(over + by * values[e]) / row.values()[entry];
        against = clamp(k, model.whole()[k] ? Math.rint(against) : against);
        if (k == j || against == 0) {
            return false;
        }
        if (worth(j, by) + worthAfter(j, by, k, against) < least) {
            return false;
        }
        move(j, by);
        move(k, against);
        return true;
    }

    private double clamp(int j, double by) {
        double down = model.lower()[j] - x[j];
        double up = model.upper()[j] - x[j];
        return by < down ? down : by > up ? up : by;
    }

    private double excess(int i, double value) {
        return value > cap[i] ? value - cap[i] : value < floor[i] ? floor[i] - value : 0;
    }

    private double worth(int j, double by) {
        double worth = by * model.objective()[j];
        for (int e = start[j]; e < start[j + 1]; e++) {
            int i = rows[e];
            worth += penalty[i] * (excess(i, activity[i]) - excess(i, activity[i] + by * values[e]));
        }
        return worth;
    }

    /** The worth of moving column k, were column j moved first. */
    private double worthAfter(int j, double by, int k, double against) {
        double worth = against * model.objective()[k];
        int first = start[j];
        for (int e = start[k]; e < start[k + 1]; e++) {
            int i = rows[e];
            while (first < start[j + 1] && rows[first] < i) {
                first++;
            }
            double before = first < start[j + 1] && rows[first] == i ? activity[i] + by * values[first] : activity[i];
            worth += penalty[i] * (excess(i, before) - excess(i, before + against * values[e]));
        }
        return worth;
    }

    private void move(int j, double by) {
        x[j] += by;
        gain += by * model.objective()[j];
        for (int e = start[j]; e < start[j + 1]; e++) {
            int i = rows[e];
            broken -= excess(i, activity[i]) > 0 ? 1 : 0;
            activity[i] += by * values[e];
            broken += excess(i, activity[i]) > 0 ? 1 : 0;
        }
    }
}

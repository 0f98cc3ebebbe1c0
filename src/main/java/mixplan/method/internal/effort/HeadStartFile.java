package mixplan.method.internal.effort;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import mixplan.method.Proof;
import mixplan.method.Result;
import mixplan.method.ScoredPlan;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Derived;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Variable;
import mixplan.solver.Certificate;
import mixplan.solver.Relaxed;
import mixplan.solver.Status;

/**
 * A job's plans and bases, kept for its what-ifs to start from. All in it is checked before use, so a file that is
 * missing, damaged or of another problem only costs time.
 */
public final class HeadStartFile {
    public static final String NAME = "head-start";
    private static final int FORMAT = 1;

    private HeadStartFile() {}

    /** Whether a what-if would gain from it: the job had large relaxations, or left a gap. */
    public static boolean pays(Result result, HeadStart gathered) {
        return !gathered.found().isEmpty()
                || plans(result).anyMatch(plan -> plan.proof().kind() == Proof.Kind.STOPPED);
    }

    private static Stream<ScoredPlan> plans(Result result) {
        return Stream.concat(result.best().stream(), Stream.of(result.recommended()))
                .distinct();
    }

    /** Tells problems apart whose variables do not stand for the same things. */
    private static long mark(Problem problem) {
        long mark = FORMAT;
        for (Variable variable : problem.program().variables()) {
            Origin origin = variable.origin();
            mark = 31 * mark
                    + Objects.hash(
                            origin.role().name(),
                            origin.item().name(),
                            origin.period().index(),
                            origin.route());
        }
        return mark;
    }

    public static void write(Result result, HeadStart gathered, OutputStream to) throws IOException {
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try {
            DeflaterOutputStream packed = new DeflaterOutputStream(to, quick);
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(packed));
            out.writeLong(mark(result.problem()));
            List<ScoredPlan> plans = plans(result).toList();
            out.writeInt(plans.size());
            for (ScoredPlan plan : plans) {
                write(plan.plan().toArray(), out);
            }
            Map<String, Relaxed> bases = gathered.found();
            out.writeInt(bases.size());
            for (Map.Entry<String, Relaxed> basis : bases.entrySet()) {
                out.writeUTF(basis.getKey());
                write(basis.getValue(), out);
            }
            out.flush();
            packed.finish();
        } finally {
            quick.end();
        }
    }

    private static void write(Relaxed basis, DataOutputStream out) throws IOException {
        write(basis.values(), out);
        write(basis.certificate().prices(), out);
        for (String row : basis.rowNames()) {
            out.writeUTF(row);
        }
        for (boolean basic : basis.basic()) {
            out.writeBoolean(basic);
        }
    }

    private static void write(double[] figures, DataOutputStream out) throws IOException {
        out.writeInt(figures.length);
        for (double figure : figures) {
            out.writeDouble(figure);
        }
    }

    public static HeadStart read(Path file, Problem problem) {
        try (InflaterInputStream packed = new InflaterInputStream(Files.newInputStream(file))) {
            // Unpacking it all first tries its checksum.
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
            if (in.readLong() != mark(problem)) {
                return HeadStart.none();
            }
            List<Plan> plans = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                // Overtime follows from limits that may have changed.
                plans.add(Derived.maxima(problem.program(), figures(in)));
            }
            Map<String, Relaxed> bases = new HashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                bases.put(in.readUTF(), basis(in));
            }
            return new HeadStart(plans, bases);
        } catch (IOException unusable) {
            return HeadStart.none();
        }
    }

    private static Relaxed basis(DataInputStream in) throws IOException {
        double[] values = figures(in);
        double[] prices = figures(in);
        List<String> rows = new ArrayList<>();
        while (rows.size() < prices.length) {
            rows.add(in.readUTF());
        }
        boolean[] basic = new boolean[values.length + prices.length];
        for (int k = 0; k < basic.length; k++) {
            basic[k] = in.readBoolean();
        }
        return new Relaxed(
                Status.OPTIMAL,
                values,
                basic,
                new Certificate(Double.POSITIVE_INFINITY, prices, new double[values.length], 0),
                rows);
    }

    private static double[] figures(DataInputStream in) throws IOException {
        double[] figures = new double[in.readInt()];
        for (int j = 0; j < figures.length; j++) {
            figures[j] = in.readDouble();
        }
        return figures;
    }
}

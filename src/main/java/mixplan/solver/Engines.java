package mixplan.solver;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import mixplan.solver.internal.structure.Shape;
import org.jspecify.annotations.Nullable;

/** The engines of one job, the order in which they are asked, and the record of which of them ran. */
public final class Engines {
    private final Roles roles;
    private final Set<String> ran;
    private final boolean tall;

    /** Who solves the relaxations of wide models and of tall ones, and who branches; each list by preference. */
    private record Roles(List<Engine> wide, List<Engine> tall, List<Engine> branchers, Depth branchFrom) {}

    /**
     * @param leader solves the relaxations
     * @param second takes over where the leader fails, and branches where our own search leaves a gap; may be the leader
     * @param secondFromRound the first round of effort in which it branches
     */
    public Engines(Engine leader, @Nullable Engine second, int secondFromRound) {
        this(new Roles(
                inOrder(leader, second), inOrder(leader, second), inOrder(second), Depth.ofRound(secondFromRound)));
    }

    private Engines(Roles roles) {
        this(roles, ConcurrentHashMap.newKeySet(), false);
    }

    private Engines(Roles roles, Set<String> ran, boolean tall) {
        this.roles = roles;
        this.ran = ran;
        this.tall = tall;
    }

    public static Engines only(Engine engine) {
        return new Engines(engine, null, 0);
    }

    /**
     * @param wide is the leader on models with far more columns than rows
     * @param tall is the leader on the others, and branches from {@link Depth#WIDER} on
     * @param last is asked only where those fail
     */
    public static Engines byShape(Engine wide, Engine tall, Engine last) {
        return new Engines(
                new Roles(inOrder(wide, tall, last), inOrder(tall, wide, last), inOrder(tall, last), Depth.WIDER));
    }

    private static List<Engine> inOrder(@Nullable Engine... engines) {
        return Stream.of(engines).flatMap(Stream::ofNullable).distinct().toList();
    }

    /** The names of the engines that have run; the leader's where none had to. */
    public List<String> names() {
        List<String> all = roles.wide().stream().map(Engine::name).distinct().toList();
        return ran.isEmpty()
                ? all.subList(0, 1)
                : all.stream().filter(ran::contains).toList();
    }

    /** These engines in the order that suits the model, and with it the parts that are cut from it. */
    public Engines suitedTo(Model model) {
        return new Engines(roles, ran, roles.tall().get(0).takesTallModels() && Shape.isTall(model));
    }

    /** Whether the model in hand has too many rows for a working set of its columns to save anything, and the
     * leader can take it whole. */
    public boolean isTall() {
        return tall;
    }

    /** Those that may solve a relaxation, the leader first. Each is to be passed through {@link #enlist}. */
    public List<Engine> relaxers() {
        return tall ? roles.tall() : roles.wide();
    }

    /** Those that may branch at this depth, likewise. */
    public List<Engine> branchers(Depth depth) {
        return depth.reaches(roles.branchFrom()) ? roles.branchers() : List.of();
    }

    public List<Engine> branchers(int round) {
        return branchers(Depth.ofRound(round));
    }

    /** Loads the engine and notes that it ran; false where it cannot be loaded. */
    public boolean enlist(Engine engine) {
        boolean loads = engine.loads();
        if (loads) {
            ran.add(engine.name());
        }
        return loads;
    }

    /** The first that loads. */
    public Engine leader() {
        return relaxers().stream()
                .filter(this::enlist)
                .findFirst()
                .orElse(relaxers().get(0));
    }
}

package mixplan.plant.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.text.Text;

/** Which products go into which, and by which routes each is made. */
public final class BillOfMaterials {

    private final Plant plant;
    private final Map<Integer, List<Use>> uses = new HashMap<>();
    private final Map<Integer, List<Use>> parts = new HashMap<>();
    private final Map<Integer, List<String>> routes = new HashMap<>();
    private final List<Integer> order = new ArrayList<>();
    private final Map<Integer, List<Use>> own = new HashMap<>();
    private final BitSet taking = new BitSet();

    /** A cycle is a fault, at each of its uses. */
    BillOfMaterials(Plant plant, Findings findings) {
        this.plant = plant;
        for (Use use : plant.usage()) {
            own.computeIfAbsent(use.product(), key -> new ArrayList<>()).add(use);
            taking.set(use.product());
            if (use.component() >= 0) {
                uses.computeIfAbsent(use.component(), key -> new ArrayList<>()).add(use);
                parts.computeIfAbsent(use.product(), key -> new ArrayList<>()).add(use);
            }
            if (!use.route().isEmpty()
                    && !routes.computeIfAbsent(use.product(), key -> new ArrayList<>())
                            .contains(use.route())) {
                routes.get(use.product()).add(use.route());
            }
        }
        routes.values().removeIf(names -> names.size() < 2);
        if (hasComponents()) {
            plant.resources().stream()
                    .flatMap(resource -> resource.perUnit().stream())
                    .forEach(amounts -> IntStream.range(0, amounts.size())
                            .map(amounts::index)
                            .forEach(taking::set));
        }
        int[] waiting = IntStream.range(0, plant.products().size())
                .map(j -> usesOf(j).size())
                .toArray();
        IntStream.range(0, waiting.length).filter(j -> waiting[j] == 0).forEach(order::add);
        for (int next = 0; next < order.size(); next++) {
            for (Use use : parts.getOrDefault(order.get(next), List.of())) {
                if (--waiting[use.component()] == 0) {
                    order.add(use.component());
                }
            }
        }
        if (order.size() < waiting.length) {
            noteCycle(waiting, findings);
        }
    }

    private void noteCycle(int[] waiting, Findings findings) {
        Map<Integer, Use> path = new LinkedHashMap<>();
        int at = IntStream.range(0, waiting.length)
                .filter(j -> waiting[j] > 0)
                .findFirst()
                .orElseThrow();
        while (!path.containsKey(at)) {
            Use use = usesOf(at).stream()
                    .filter(each -> waiting[each.product()] > 0)
                    .findFirst()
                    .orElseThrow();
            path.put(at, use);
            at = use.product();
        }
        int start = at;
        List<Use> cycle = path.values().stream()
                .dropWhile(use -> use.component() != start)
                .toList();
        String names = Stream.concat(cycle.stream().map(Use::component), Stream.of(start))
                .map(j -> plant.products().get(j).name())
                .collect(Collectors.joining(" → "));
        cycle.forEach(use -> findings.fault(use, Text.of("plant.cycle", Names.brief(names))));
    }

    public boolean hasComponents() {
        return !uses.isEmpty();
    }

    public boolean isComponent(int product) {
        return uses.containsKey(product);
    }

    /** Whether it comes out of another product's making. */
    public boolean isGivenOff(int product) {
        return usesOf(product).stream().anyMatch(use -> use.amount() < 0 || use.setup() < 0);
    }

    /** Whether it is a component of which nothing says what its making takes. */
    public boolean hasNoRecipe(int product) {
        return isComponent(product) && !taking.get(product);
    }

    /** The product's own rows of Usage. */
    public List<Use> recipe(int product) {
        return own.getOrDefault(product, List.of());
    }

    /** The products, each before its components. Those in or below a cycle are left out. */
    List<Integer> order() {
        return order;
    }

    /** How others use the product. */
    public List<Use> usesOf(int product) {
        return uses.getOrDefault(product, List.of());
    }

    /** Empty where there is no choice. */
    public List<String> routes(int product) {
        return routes.getOrDefault(product, List.of());
    }

    /** Which of its product's routes a use is on; -1 where it counts for all that is made. */
    public int route(Use use) {
        return use.route().isEmpty() ? -1 : routes(use.product()).indexOf(use.route());
    }
}

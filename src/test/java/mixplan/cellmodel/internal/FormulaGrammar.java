package mixplan.cellmodel.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws formulas from the patterns of {@code functions.txt}, which says how they are written. */
final class FormulaGrammar {
    private static final Pattern SLOT = Pattern.compile("<([a-z]+)(\\d?)>");

    private final Map<String, List<String>> pools = new HashMap<>();
    private final List<String> patterns = new ArrayList<>();

    FormulaGrammar() throws IOException {
        for (String line : Files.readAllLines(Path.of("src/test/resources/cells/functions.txt"))) {
            if (line.matches("[a-z]+: .*")) {
                pools.computeIfAbsent(line.substring(0, line.indexOf(':')), name -> new ArrayList<>())
                        .addAll(List.of(line.substring(line.indexOf(' ') + 1).split(" \\| ", -1)));
            } else if (line.startsWith("=") || line.startsWith("{=")) {
                for (String name : line.contains(" @ ") ? line.split(" @ ", -1)[1].split(" ", -1) : new String[] {""}) {
                    patterns.add(line.split(" @ ", -1)[0].replace("@", name));
                }
            }
        }
    }

    List<String> patterns() {
        return patterns;
    }

    String draw(String pattern, Random random) {
        Map<String, String> numbered = new HashMap<>();
        return SLOT.matcher(pattern).replaceAll(slot -> {
            List<String> pool = requireNonNull(pools.get(slot.group(1)), slot.group());
            String drawn = draw(pool.get(random.nextInt(pool.size())), random);
            return Matcher.quoteReplacement(
                    slot.group(2).isEmpty() ? drawn : numbered.computeIfAbsent(slot.group(), same -> drawn));
        });
    }
}

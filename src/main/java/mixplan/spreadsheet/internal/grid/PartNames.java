package mixplan.spreadsheet.internal.grid;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;

/** How the parts of an Open XML file name each other, and its sheets. */
public final class PartNames {
    private PartNames() {}

    /** The part that a reference from another one leads to. */
    public static String resolve(String from, String target, Predicate<String> exists) {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        String part = String.join("/", path);
        return exists.test(part) ? part : URLDecoder.decode(part, StandardCharsets.UTF_8);
    }

    /** The part that lists another's references; the empty name is the file itself. */
    public static String references(String part) {
        int folder = part.lastIndexOf('/') + 1;
        return part.substring(0, folder) + "_rels/" + part.substring(folder) + ".rels";
    }

    /** A sheet's name as its user sees it. */
    public static String unescaped(String name) {
        return XmlCursor.unescaped(name);
    }
}

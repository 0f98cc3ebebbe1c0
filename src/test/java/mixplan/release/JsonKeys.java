package mixplan.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.TreeSet;

/** The shape of a JSON document. */
final class JsonKeys {
    private JsonKeys() {}

    /** Each key by its path, and again with the type of its value unless that is null. */
    static Set<String> of(JsonNode document) {
        Set<String> keys = new TreeSet<>();
        collect("", document, keys);
        // A period leaves out its zeros, so which names it has depends on how ties are broken.
        keys.removeIf(key -> key.matches(".*/periods\\[]/\\w+/.*"));
        return keys;
    }

    private static void collect(String path, JsonNode node, Set<String> keys) {
        keys.add(path);
        if (!node.isNull()) {
            keys.add(path + ": " + node.getNodeType());
        }
        node.properties().forEach(field -> collect(path + "/" + field.getKey(), field.getValue(), keys));
        if (node.isArray()) {
            node.forEach(item -> collect(path + "[]", item, keys));
        }
    }
}

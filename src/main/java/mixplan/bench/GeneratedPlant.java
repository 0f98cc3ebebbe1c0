package mixplan.bench;

import java.util.List;
import java.util.Map;

/** A case of the benchmark that needs no file. */
interface GeneratedPlant {

    String name();

    Map<String, Object> settings();

    /** The input sheets by name, each with its header first. */
    Map<String, List<List<Object>>> sheets();
}

package mixplan.spreadsheet.internal.grid;

import java.util.logging.Level;
import java.util.logging.Logger;

/** POI logs a line for each formula or record that it does not know. Our own notes say what matters, with the cell. */
public final class PoiLog {
    /** Held, since the logging framework forgets the level of a logger that nothing refers to. */
    private static final Logger POI = Logger.getLogger("org.apache.poi");

    private PoiLog() {}

    public static void silence() {
        POI.setLevel(Level.OFF);
    }
}

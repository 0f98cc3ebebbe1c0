package mixplan.cellmodel.internal.calc.cell;

import java.util.List;

/** A parsed cell formula. */
public sealed interface Expr {
    /** A scalar or an array, as typed. */
    record Literal(Object value) implements Expr {}

    /** An argument that was left out. */
    record Omitted() implements Expr {}

    /** A reference into another file. */
    record Linked() implements Expr {}

    /** What POI's parser does not take. */
    record Unparsed(String text) implements Expr {}

    /** One edge of a range; a relative one moves with a shared formula. */
    record Edge(int index, boolean relative) {
        public int moved(int by, int size) {
            return relative ? Math.floorMod(index + by, size) : index;
        }
    }

    /** A range on each sheet from the first to the last; both are empty for the formula's own. */
    record Range(String firstSheet, String lastSheet, Edge top, Edge left, Edge bottom, Edge right) implements Expr {}

    /** A defined name; the sheet is empty unless it was typed. */
    record Named(String sheet, String name) implements Expr {}

    /** A function by its name in capitals, or an operator by its sign. */
    record Applied(String function, List<Expr> arguments) implements Expr {}
}

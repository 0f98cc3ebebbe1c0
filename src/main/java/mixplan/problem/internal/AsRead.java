package mixplan.problem.internal;

import java.util.List;
import mixplan.text.Text;

/**
 * What was understood of a workbook, in words, so that its author can spot a misreading. It is short at any size of plant.
 *
 * @param unused the columns that hold data and that nothing reads
 * @param unread the sheets that do
 */
public record AsRead(List<Section> sections, List<Column> unused, List<String> unread) {
    /** Of a file that could not be read at all. */
    public static final AsRead NOTHING = new AsRead(List.of(), List.of(), List.of());

    /** Lines on one subject, such as a sheet's columns or the rules. */
    public record Section(Text title, List<Line> lines) {}

    /**
     * One thing in the workbook, and what it was taken for.
     *
     * @param place a sheet, or a cell as Products!B1; empty where it has none
     */
    public record Line(String place, Text subject, Text meaning) {
        /** @param subject the user's own words */
        public Line(String place, String subject, Text meaning) {
            this(place, Text.of("asread.verbatim", subject), meaning);
        }
    }

    /** A column by its header, or by its letters where it has none. */
    public record Column(String sheet, String column) {}
}

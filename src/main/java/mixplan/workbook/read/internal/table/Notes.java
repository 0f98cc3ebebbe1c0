package mixplan.workbook.read.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mixplan.problem.Note;
import mixplan.problem.internal.AsRead;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Collects faults and warnings, and what else there is to say of the reading. Of a flood of one kind on one sheet it keeps
 * the first few and counts the rest.
 */
public final class Notes {
    private static final int MOST_FAULTS = 50;
    private static final int MOST_WARNINGS = 5;
    private static final int LISTED = 8;

    private record Kind(@Nullable String sheet, String key) {}

    /** A column that holds data and that nothing reads, with the cell of its header. */
    public record Unused(Grid.Place header, String title) {}

    /** A matrix of uses, with the cell where its names meet. */
    public record Matrix(Grid.Place corner, boolean productsAcross) {}

    private final List<Unused> unused = new ArrayList<>();
    private final List<AsRead.Line> conversions = new ArrayList<>();
    private final List<String> unreadSheets = new ArrayList<>();
    private final List<Matrix> matrices = new ArrayList<>();
    private final Set<List<@Nullable String>> places = new HashSet<>();
    private final List<Note> faults = new ArrayList<>();
    private final List<Note> warnings = new ArrayList<>();
    private final Map<Kind, Flood> faultFloods = new LinkedHashMap<>();
    private final Map<Kind, Flood> warningFloods = new LinkedHashMap<>();

    /** The notes of one kind: how many, and the last that was kept. */
    private static final class Flood {
        private int count;
        private @Nullable Note lastKept;
    }

    public void fault(Note note) {
        places.add(place(note));
        add(note, faults, faultFloods, MOST_FAULTS);
    }

    public void warn(Note note) {
        places.add(place(note));
        add(note, warnings, warningFloods, MOST_WARNINGS);
    }

    /** Takes back the warnings about a sheet as a whole, where it has been read after all. */
    public void retract(String sheet) {
        warnings.removeIf(note -> sheet.equals(note.sheet())
                && note.cell() == null
                && !note.text().key().equals("read.hiddenSheet"));
    }

    /** Takes back a warning that a fuller one is to replace. */
    public void retract(Note warning) {
        Flood flood = warningFloods.get(new Kind(warning.sheet(), warning.text().key()));
        if (flood != null && flood.count <= MOST_WARNINGS) {
            warnings.remove(warning);
        }
    }

    /** Whether a fault or a warning has already been noted at the cell of this note. */
    public boolean speaksOf(Note note) {
        return places.contains(place(note));
    }

    private static List<@Nullable String> place(Note note) {
        return Arrays.asList(note.sheet(), note.cell());
    }

    public void unused(Grid.Place header, String title) {
        unused.add(new Unused(header, title));
    }

    public List<Unused> unused() {
        return unused;
    }

    /** A conversion of units, for As read. */
    public void converted(AsRead.Line line) {
        conversions.add(line);
    }

    public List<AsRead.Line> conversions() {
        return conversions;
    }

    /** The live list of the sheets that hold data and that nothing reads. */
    public List<String> unreadSheets() {
        return unreadSheets;
    }

    /** Whether a fault or a warning is about the sheet as a whole. */
    public boolean speaksOfSheet(String sheet) {
        return Stream.concat(faults.stream(), warnings.stream())
                .anyMatch(note -> sheet.equals(note.sheet()) && note.cell() == null);
    }

    public void matrix(Grid.Place corner, boolean productsAcross) {
        matrices.add(new Matrix(corner, productsAcross));
    }

    public List<Matrix> matrices() {
        return matrices;
    }

    public boolean hasFaults() {
        return !faults.isEmpty();
    }

    /** Whether one more such fault would only be counted, so that costly advice can be spared. */
    public boolean isFlooded(String sheet, String key) {
        Flood flood = faultFloods.get(new Kind(sheet, key));
        return flood != null && flood.count >= MOST_FAULTS;
    }

    /** The faults sheet by sheet, from the top down. */
    public List<Note> faults() {
        List<Note> all = withCounts(faults, faultFloods, MOST_FAULTS);
        List<@Nullable String> sheets = new ArrayList<>();
        all.forEach(note -> {
            if (!sheets.contains(note.sheet())) {
                sheets.add(note.sheet());
            }
        });
        all.sort(Comparator.<Note>comparingInt(note -> sheets.indexOf(note.sheet()))
                .thenComparingLong(Notes::position));
        return all;
    }

    public List<Note> warnings() {
        return withCounts(warnings, warningFloods, MOST_WARNINGS);
    }

    /** The first few items and how many more there are, as an argument of a message. */
    public static Object listed(List<String> items) {
        return listed(items, LISTED);
    }

    public static Object listed(List<String> items, int most) {
        return items.size() <= most
                ? List.copyOf(items)
                : Text.of("read.andMore", List.copyOf(items.subList(0, most)), items.size() - most);
    }

    private static void add(Note note, List<Note> notes, Map<Kind, Flood> floods, int most) {
        Flood flood = floods.computeIfAbsent(new Kind(note.sheet(), note.text().key()), kind -> new Flood());
        if (++flood.count <= most) {
            flood.lastKept = note;
            notes.add(note);
        }
    }

    private static List<Note> withCounts(List<Note> notes, Map<Kind, Flood> floods, int most) {
        List<Note> all = new ArrayList<>(notes);
        for (Flood flood : floods.values()) {
            if (flood.count > most) {
                Note last = requireNonNull(flood.lastKept);
                all.set(
                        all.lastIndexOf(last),
                        new Note(last.sheet(), last.cell(), Text.of("read.flood", last.text(), flood.count - most)));
            }
        }
        return all;
    }

    private static long position(Note note) {
        String cell = note.cell();
        long row = 0;
        long column = 0;
        for (int i = 0; cell != null && i < cell.length(); i++) {
            char c = cell.charAt(i);
            row = c <= '9' ? 10 * row + c - '0' : row;
            column = c <= '9' ? column : 26 * column + c - 'A' + 1;
        }
        return row * 2 * Grid.COLUMNS + column;
    }
}

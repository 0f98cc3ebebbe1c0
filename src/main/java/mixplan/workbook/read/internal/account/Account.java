package mixplan.workbook.read.internal.account;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.Source;
import mixplan.problem.internal.AsRead;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Text;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.check.Understanding;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import org.jspecify.annotations.Nullable;

/** Puts together the account of a workbook: the formulas first, since a misreading there costs most. */
public final class Account {
    /** A section lists so many things, and counts the rest. */
    static final int LINES = 25;

    private final List<AsRead.Section> sections = new ArrayList<>();

    private Account() {}

    /** @param byPeriod the figures by period as one wide table, where there are periods */
    public static AsRead of(
            Understanding read, BiPredicate<InputTable, Integer> isUsed, @Nullable Table byPeriod, Notes notes) {
        Account account = new Account();
        FormulaLines formulas = new FormulaLines(read);
        PlantLines plant = new PlantLines(read);
        account.add("aims", plant.aims());
        account.add("criteria", formulas.criteria());
        account.add("rules", formulas.rules());
        account.add("unused", unused(notes));
        account.add("units", first(notes.conversions(), LINES, line -> line));
        account.add("names", formulas.names());
        account.add("periods", byPeriod == null ? List.of() : plant.periods(byPeriod));
        account.add("resources", plant.resources());
        account.add("products", plant.products());
        account.add("components", plant.components());
        account.add("routes", plant.routes());
        account.add("sheets", TableLines.sheets(read.tables(), notes));
        account.add(
                "columns",
                TableLines.columns(read.tables(), notes, table -> TableLines.own(read, table, isUsed, notes)));
        return account.finished(notes);
    }

    /** Of tables that a fault has kept from being understood. */
    public static AsRead ofTables(InputTables tables, Notes notes) {
        Account account = new Account();
        account.add("unused", unused(notes));
        account.add("sheets", TableLines.sheets(tables, notes));
        account.add("columns", TableLines.columns(tables, notes, table -> List.of()));
        return account.finished(notes);
    }

    private void add(String title, List<AsRead.Line> lines) {
        if (!lines.isEmpty()) {
            sections.add(new AsRead.Section(Text.of("asread.section." + title), lines));
        }
    }

    private AsRead finished(Notes notes) {
        return new AsRead(
                List.copyOf(sections),
                notes.unused().stream()
                        .map(column -> new AsRead.Column(column.header().sheet(), column.title()))
                        .distinct()
                        .toList(),
                notes.unreadSheets());
    }

    private static List<AsRead.Line> unused(Notes notes) {
        return first(
                notes.unused(),
                LINES,
                column ->
                        new AsRead.Line(place(column.header()), Names.brief(column.title()), Text.of("asread.unused")));
    }

    /** A line for each of the first things, and one that counts the rest. */
    static <T> List<AsRead.Line> first(List<T> things, int most, Function<T, AsRead.Line> line) {
        List<AsRead.Line> lines =
                new ArrayList<>(things.stream().limit(most).map(line).toList());
        if (things.size() > most) {
            lines.add(new AsRead.Line("", "…", Text.of("asread.more", things.size() - most)));
        }
        return lines;
    }

    static String place(Grid.Place cell) {
        return cell.sheet() + "!" + Cells.letters(cell.column()) + (cell.row() + 1);
    }

    static String place(Source source, Field field) {
        Note note = source.note(field, field.title());
        return note.sheet() + "!" + note.cell();
    }

    /** Clauses as one sentence. */
    static Text joined(List<Text> clauses) {
        return clauses.stream()
                .reduce((one, other) -> Text.of("asread.clauses", one, other))
                .orElseThrow();
    }
}

package mixplan.cellmodel.internal.calc.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.text.DateSystem;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.spreadsheet.internal.grid.DefinedName;
import mixplan.spreadsheet.internal.grid.ExcelTable;
import mixplan.spreadsheet.internal.grid.FormulaFile;
import org.jspecify.annotations.Nullable;

/** A whole workbook in memory: its sheets, names and tables, with each formula parsed when it is first needed. */
public final class CellBook {

    /** What a number or a truth value reads like once a Russian spreadsheet has made a text of it. */
    private static final Pattern REGIONAL = Pattern.compile("\\d++,\\d++|ИСТИНА|ЛОЖЬ");

    private final List<SheetCells> sheets = new ArrayList<>();
    private final Map<String, SheetCells> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<FormulaCell> formulas = new ArrayList<>();
    private final Map<String, DefinedName> names = new HashMap<>();
    private final Map<Written, Expr> parsed = new HashMap<>();
    private final List<ExcelTable> tables;
    private final ExprParser parser;
    private final boolean stale;
    private final boolean onlyZeros;
    private final DateSystem dates;
    private @Nullable Set<String> regional;

    private record Written(String text, int row) {}

    public CellBook(FormulaFile file) {
        for (String name : file.allSheets()) {
            SheetCells sheet = new SheetCells(file.stored(name), sheets.size(), formulas);
            sheets.add(sheet);
            byName.put(name, sheet);
        }
        file.definedNames().forEach(name -> names.put(key(name.sheet(), name.name()), name));
        tables = file.tables();
        parser = new ExprParser(tables);
        stale = file.asksForRecalculation();
        onlyZeros = formulas.stream()
                .map(FormulaCell::stored)
                .allMatch(value -> value == null || value.equals(0.0) || value.equals(""));
        dates = file.from1904() ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
    }

    public List<SheetCells> sheets() {
        return sheets;
    }

    public @Nullable SheetCells sheet(String name) {
        return byName.get(name);
    }

    /** Those too that have since become variable cells. */
    public List<FormulaCell> formulas() {
        return formulas;
    }

    /** Whether the file itself says that its stored values are not to be trusted. */
    public boolean isStale() {
        return stale;
    }

    /** Whether no formula has a stored value other than 0. */
    public boolean storesOnlyZeros() {
        return onlyZeros;
    }

    public DateSystem dates() {
        return dates;
    }

    /** Whether a text in the workbook holds this number with a decimal comma, or this truth value in Russian. */
    public boolean spellsRegionally(Object value) {
        if (regional == null) {
            regional = sheets.stream()
                    .map(SheetCells::grid)
                    .flatMap(grid -> IntStream.range(0, grid.height()).mapToObj(grid::row))
                    .flatMap(Stream::of)
                    .filter(String.class::isInstance)
                    .flatMap(text -> REGIONAL.matcher(String.valueOf(text)).results())
                    .map(MatchResult::group)
                    .collect(Collectors.toSet());
        }
        String spelt = value instanceof Boolean truth
                ? (truth ? "ИСТИНА" : "ЛОЖЬ")
                : Scalars.text(value).replace('.', ',').replace("-", "");
        // In a key that was joined without a sign between its parts, other digits may stand next to it.
        return regional.stream().anyMatch(text -> text.contains(spelt));
    }

    /** @param row that of the cell for which it is worked out */
    public Expr parse(String text, int row) {
        return parsed.computeIfAbsent(
                new Written(text, text.contains("[") ? row : 0), written -> parser.parse(text, row));
    }

    public Expr parse(FormulaCell cell) {
        return parse(
                cell.formula().text(),
                cell.formula().array() == null
                        ? cell.place().row()
                        : cell.formula().row());
    }

    /** The formula as its own cell shows it, without the equals sign. */
    public String text(FormulaCell cell) {
        Site site = cell.site();
        return (site.down() == 0 && site.across() == 0) || parse(cell) instanceof Expr.Unparsed
                ? cell.formula().text()
                : parser.moved(cell.formula().text(), cell.place().row(), site.down(), site.across());
    }

    /** What a name stands for: the sheet's own name, else the workbook's, else a table's data. Null for none. */
    @Nullable
    public Expr definition(Expr.Named named, Site site) {
        SheetCells sheet = named.sheet().isEmpty() ? site.sheet() : sheet(named.sheet());
        DefinedName own = sheet == null ? null : names.get(key(sheet.index(), named.name()));
        DefinedName name = own != null ? own : names.get(key(-1, named.name()));
        if (name != null) {
            return parse(name.formula(), site.place().row());
        }
        boolean table = tables.stream().anyMatch(each -> each.name().equalsIgnoreCase(named.name()));
        return table ? parse(named.name() + "[#Data]", 0) : null;
    }

    private static String key(int sheet, String name) {
        return sheet + " " + name.toUpperCase(Locale.ROOT);
    }
}

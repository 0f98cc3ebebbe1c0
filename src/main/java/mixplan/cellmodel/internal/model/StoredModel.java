package mixplan.cellmodel.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.cellmodel.internal.calc.text.Spelt;
import mixplan.problem.Relation;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.FormulaFile;
import mixplan.spreadsheet.internal.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * One sheet's model as Solver keeps it: formulas by key, such as {@code adj} or {@code lhs3}.
 *
 * @param entries by their names in lower case, without the prefix {@code solver_}
 */
public record StoredModel(String sheet, Map<String, String> entries) {
    /** By Solver's numbers for them, from 1. */
    private static final List<Relation> RELATIONS = List.of(Relation.AT_MOST, Relation.EQUAL, Relation.AT_LEAST);

    private static final List<Domain.Kind> KINDS =
            List.of(Domain.Kind.WHOLE, Domain.Kind.BINARY, Domain.Kind.DIFFERENT);

    /** An entry of our own, for a model that OpenSolver has left a name in. */
    private static final String OPEN_SOLVER = "open";

    /** Where OpenSolver for Google Sheets keeps its models, one to a column, as formulas {@code key=value}. */
    private static final String GOOGLE_SHEET = "__OpenSolver__";

    private static final String PREFIX = "solver_";
    private static final Pattern SHEET = Pattern.compile("=?\\(?(?:'((?:[^']|'')++)'|([^!]++))!");

    /** The workbook's models in the order of their sheets. */
    public static List<StoredModel> all(FormulaFile file) {
        List<String> sheets = file.allSheets();
        Map<Integer, Map<String, String>> scoped = new HashMap<>();
        file.definedNames()
                .forEach(name -> enter(
                        scoped.computeIfAbsent(name.sheet(), scope -> new HashMap<>()), name.name(), name.formula()));
        Map<String, Map<String, String>> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (sheets.contains(GOOGLE_SHEET)) {
            readColumns(file.stored(GOOGLE_SHEET), found);
        }
        // Scripts leave the names unscoped.
        Map<String, String> unscoped = scoped.getOrDefault(-1, Map.of());
        found.put(sheetOf(unscoped.getOrDefault("adj", "")), unscoped);
        List<StoredModel> models = new ArrayList<>();
        for (int s = 0; s < sheets.size(); s++) {
            Map<String, String> own = scoped.getOrDefault(s, Map.of());
            Map<String, String> entries = own.containsKey("adj") ? own : found.getOrDefault(sheets.get(s), Map.of());
            if (entries.containsKey("adj")) {
                if (unscoped.containsKey(OPEN_SOLVER) || own.containsKey(OPEN_SOLVER)) {
                    entries.put(OPEN_SOLVER, "");
                }
                models.add(new StoredModel(sheets.get(s), entries));
            }
        }
        return models;
    }

    private static void readColumns(Grid grid, Map<String, Map<String, String>> found) {
        for (int c = 0; c < grid.row(0).length; c++) {
            Map<String, String> entries = new HashMap<>();
            for (int r = 0; r < grid.height(); r++) {
                Grid.CellFormula formula = grid.formula(r, c);
                String text = formula == null ? Cells.text(grid.get(r, c)) : formula.text();
                String[] pair = text.replaceFirst("^=", "")
                        .replaceFirst("^\"(.*)\"$", "$1")
                        .split("=", 2);
                if (pair.length == 2 && pair[0].strip().equalsIgnoreCase("ModelSheet")) {
                    found.put(sheetOf(pair[1].strip()), entries);
                    entries.put(OPEN_SOLVER, "");
                } else if (pair.length == 2) {
                    enter(entries, pair[0].strip(), pair[1].strip());
                }
            }
        }
    }

    private static void enter(Map<String, String> entries, String name, String formula) {
        if (name.toLowerCase(Locale.ROOT).startsWith(OPEN_SOLVER + PREFIX)) {
            entries.put(OPEN_SOLVER, "");
        }
        String key = name.toLowerCase(Locale.ROOT).replace("open" + PREFIX + "adjnum", PREFIX + "adjnum");
        if (key.startsWith(PREFIX) && !formula.isBlank()) {
            entries.put(key.substring(PREFIX.length()), formula.replaceFirst("^=", ""));
        }
    }

    /** The sheet that a reference starts with; empty for none. */
    public static String sheetOf(String reference) {
        Matcher sheet = SHEET.matcher(reference);
        return !sheet.lookingAt()
                ? ""
                : sheet.group(1) == null ? sheet.group(2) : sheet.group(1).replace("''", "'");
    }

    /** Whether its variable cells have been deleted. */
    public boolean isBroken() {
        return entries.getOrDefault("adj", "").contains("#REF!");
    }

    /** The references to the variable cells, which some programs spread over numbered keys. */
    List<String> variables() {
        List<String> all = new ArrayList<>(List.of(entries.getOrDefault("adj", "")));
        while (all.size() < number("adjnum", Integer.MAX_VALUE) && entries.containsKey("adj" + all.size())) {
            all.add(entries.getOrDefault("adj" + all.size(), ""));
        }
        return all;
    }

    /** How many constraints are live. Where a script has left the count out, all that it wrote. */
    int constraints() {
        int written = 0;
        while (entries.containsKey("lhs" + (written + 1))) {
            written++;
        }
        return (int) number("num", written);
    }

    /** Null for a constraint that compares nothing. */
    @Nullable
    Relation relation(int constraint) {
        return coded(RELATIONS, (int) number("rel" + constraint, 0) - 1);
    }

    /** Null for a constraint that asks for no kind of number. */
    Domain.@Nullable Kind kind(int constraint) {
        return coded(KINDS, (int) number("rel" + constraint, 0) - 1 - RELATIONS.size());
    }

    private static <T> @Nullable T coded(List<T> all, int index) {
        return index >= 0 && index < all.size() ? all.get(index) : null;
    }

    boolean ignoresWholeness() {
        return number("rlx", 0) == 1;
    }

    boolean floorsAtZero() {
        return number("neg", 1) == 1;
    }

    /** Whether a lower bound takes the place of the floor of 0. In LibreOffice, whose engine is named, both hold. */
    boolean liftsFloors() {
        return !entries.containsKey("lo_eng");
    }

    /** It minimises where the others maximise: in a model that does not say which. */
    boolean isOpenSolvers() {
        return entries.containsKey(OPEN_SOLVER);
    }

    /** Empty where there is none. */
    String entry(String key) {
        return entries.getOrDefault(key, "");
    }

    double number(String key, double otherwise) {
        Double number = Spelt.number(entries.getOrDefault(key, "").replace("\"", ""));
        return number == null ? otherwise : number;
    }
}

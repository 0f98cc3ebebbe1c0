package mixplan.cellmodel.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.FormulaFile;
import mixplan.spreadsheet.internal.grid.Grid;

/**
 * One sheet's model as Solver keeps it: formulas by key, such as {@code adj} or {@code lhs3}.
 *
 * @param entries by their names in lower case, without the prefix {@code solver_}
 */
public record StoredModel(String sheet, Map<String, String> entries) {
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
                } else if (pair.length == 2) {
                    enter(entries, pair[0].strip(), pair[1].strip());
                }
            }
        }
    }

    private static void enter(Map<String, String> entries, String name, String formula) {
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

    double number(String key, double otherwise) {
        Double number = Scalars.parse(entries.getOrDefault(key, "").replace("\"", ""));
        return number == null ? otherwise : number;
    }
}

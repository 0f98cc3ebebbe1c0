package mixplan.cellmodel.internal.file;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mixplan.cellmodel.internal.model.StoredModel;
import mixplan.spreadsheet.internal.grid.DefinedName;
import mixplan.spreadsheet.internal.grid.FormulaFile;
import mixplan.spreadsheet.internal.xlsx.Addresses;

/**
 * The sheets of an earlier result. Hidden names point at them, which every spreadsheet program keeps. A sheet that the
 * user has renamed since is theirs.
 *
 * @param model the sheet whose model was solved then; empty where none was
 */
public record OurSheets(Set<String> names, String model) {
    static final String PREFIX = "mixplan_";
    private static final String SHEET = PREFIX + "sheet_";
    private static final String MODEL = PREFIX + "model";

    public static OurSheets of(FormulaFile file) {
        Set<String> names = new HashSet<>();
        String model = "";
        for (DefinedName name : file.definedNames()) {
            String sheet = StoredModel.sheetOf(name.formula());
            if (name.name().equalsIgnoreCase(marker(sheet)) && file.allSheets().contains(sheet)) {
                names.add(sheet);
            }
            model = name.name().equalsIgnoreCase(MODEL) ? sheet : model;
        }
        return new OurSheets(Set.copyOf(names), model);
    }

    /** The defined names that mark these sheets, with their formulas. */
    Map<String, String> markers() {
        Map<String, String> markers = new TreeMap<>(Map.of(MODEL, Addresses.on(model) + "$A:$A"));
        names.forEach(sheet -> markers.put(marker(sheet), Addresses.on(sheet) + "$A:$A"));
        return markers;
    }

    private static String marker(String sheet) {
        return SHEET + Integer.toHexString(sheet.hashCode());
    }
}

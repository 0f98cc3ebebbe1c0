package mixplan.workbook.internal.insert;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import org.apache.poi.ss.util.CellReference;

/**
 * Frees a sheet from all others. The values that its formulas read elsewhere are copied into hidden rows below its own,
 * in the columns that they had, and the formulas are pointed there. So blanks stay blank and ranges stay ranges.
 */
final class SelfContainedSheet {
    private static final Pattern FORMULA = Pattern.compile("(?<=<f>|<formula>)[^<]+");

    /** Text in quotes, which is passed over, or a sheet's name and then the columns and rows of a cell or a range. */
    private static final Pattern REFERENCE =
            Pattern.compile("\"[^\"]*\"|('[^']*'(?:'[^']*')*!)\\$?([A-Z]+)\\$?(\\d+)(?::\\$?([A-Z]+)\\$?(\\d+))?");

    private final WrittenSheet sheet;
    private final Map<String, WrittenSheet> sheets;
    private final Map<String, Borrowed> borrowed = new LinkedHashMap<>();

    /** What is read of one other sheet. */
    private static final class Borrowed {
        /** By row there, the columns that are read. */
        final NavigableMap<Integer, BitSet> cells = new TreeMap<>();

        /** By row there, its row here. */
        final Map<Integer, Integer> rows = new TreeMap<>();
    }

    /** @param sheets all of the workbook, each by what goes before an address on it */
    SelfContainedSheet(WrittenSheet sheet, Map<String, WrittenSheet> sheets) {
        this.sheet = sheet;
        this.sheets = sheets;
    }

    String xml() {
        Set<String> seen = new HashSet<>();
        FORMULA.matcher(sheet.xml())
                .results()
                .flatMap(formula -> REFERENCE.matcher(formula.group()).results())
                .filter(reference -> isForeign(reference) && seen.add(reference.group()))
                .forEach(this::borrow);
        if (borrowed.isEmpty()) {
            return replace(FORMULA, sheet.xml(), this::repointed);
        }
        String hidden = hiddenRows();
        return replace(FORMULA, sheet.xml(), this::repointed)
                .replaceFirst("<dimension [^>]*>", "")
                .replace("</sheetData>", hidden + "</sheetData>");
    }

    private boolean isForeign(MatchResult reference) {
        return reference.group(1) != null && !sheet.equals(sheets.get(reference.group(1)));
    }

    private void borrow(MatchResult reference) {
        int end = reference.group(4) == null ? 2 : 4;
        int left = CellReference.convertColStringToIndex(reference.group(2));
        int right = CellReference.convertColStringToIndex(reference.group(end));
        int bottom = Integer.parseInt(reference.group(end + 1));
        Borrowed from = borrowed.computeIfAbsent(reference.group(1), name -> new Borrowed());
        for (int row = Integer.parseInt(reference.group(3)); row <= bottom; row++) {
            from.cells.computeIfAbsent(row, none -> new BitSet()).set(left, right + 1);
        }
    }

    /** Gives each borrowed row its place. Every row of a range is borrowed, so they still adjoin. */
    private String hiddenRows() {
        StringBuilder xml = new StringBuilder();
        int row = sheet.lastRow();
        for (Map.Entry<String, Borrowed> from : borrowed.entrySet()) {
            WrittenSheet source = requireNonNull(sheets.get(from.getKey()), from.getKey());
            for (Map.Entry<Integer, BitSet> there : from.getValue().cells.entrySet()) {
                int here = ++row;
                from.getValue().rows.put(there.getKey(), here);
                xml.append("<row r=\"").append(here).append("\" hidden=\"1\">");
                source.values(there.getKey()).forEach((column, value) -> {
                    if (there.getValue().get(column)) {
                        xml.append("<c r=\"" + Addresses.at(column, here) + "\"" + value + "</c>");
                    }
                });
                xml.append("</row>");
            }
        }
        return xml.toString();
    }

    private String repointed(MatchResult formula) {
        return replace(REFERENCE, formula.group(), reference -> {
            if (!isForeign(reference)) {
                return reference
                        .group()
                        .substring(
                                reference.group(1) == null
                                        ? 0
                                        : reference.group(1).length());
            }
            return here(reference, 2) + (reference.group(4) == null ? "" : ":" + here(reference, 4));
        });
    }

    private String here(MatchResult reference, int corner) {
        Borrowed from = requireNonNull(borrowed.get(reference.group(1)));
        return "$" + reference.group(corner) + "$" + from.rows.get(Integer.valueOf(reference.group(corner + 1)));
    }

    static String replace(Pattern pattern, String text, Function<MatchResult, String> by) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(by.apply(found)));
    }
}

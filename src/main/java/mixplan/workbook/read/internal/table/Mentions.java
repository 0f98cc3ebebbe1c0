package mixplan.workbook.read.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.workbook.InputSheet;

/**
 * The names that a workbook refers to, known before any table is understood. They tell a product with no figures from a
 * remark, and a column that matters from one that does not.
 */
public final class Mentions {
    private static final String SIGNS = "+-−–—*×·/÷()[]<>=≤≥";
    private static final Set<String> EXTREMES =
            Set.of("max", "min", "abs", "previous", "макс", "мин", "модуль", "ранее");
    private static final Set<String> TOTALS = Set.of("total", "sum", "sales", "сумма", "сумм", "итого", "продажи");
    private static final Pattern FIRST_ARGUMENT = Pattern.compile("[\\s\\[]*([^-+*/()\\],;]+)");
    private static final int LONGEST_NAME = 300;

    private final Set<String> inFormulas = new HashSet<>();
    private final Set<String> arguments = new HashSet<>();
    private final Set<String> summed = new HashSet<>();
    private final Set<String> firstArguments = new HashSet<>();
    private final Set<String> resources = new HashSet<>();
    private final Set<String> items = new HashSet<>();
    private final Set<String> headers = new HashSet<>();
    private final Set<String> inUsage = new HashSet<>();
    private final Set<String> byPeriod = new HashSet<>();
    private final Set<String> users = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final List<String> words = new ArrayList<>();
    private final List<InputTable> unscanned = new ArrayList<>();
    private boolean stockTargeted;

    /** From now on, a Safety stock is a target, and no other name for Min stock. */
    public void targetStock() {
        stockTargeted = true;
    }

    /** Whether a header that fits the field means it in this workbook. */
    public boolean means(Field field, String header) {
        return field == Field.SAFETY_STOCK
                ? stockTargeted
                : field != Field.MIN_STOCK
                        || !stockTargeted
                        || Vocabulary.fit(Field.SAFETY_STOCK, header) == Vocabulary.Fit.NONE;
    }

    public void addFormulas(InputTable sheet, Field field) {
        sheet.rows().forEach(row -> scan(row.text(sheet.column(field))));
    }

    public void addResources(InputTable sheet) {
        sheet.rows().forEach(row -> resources.add(Names.key(row.text(sheet.nameColumn()))));
    }

    public void addHeaders(InputTable products) {
        for (String header : products.header().texts()) {
            headers.add(Names.key(header));
            headers.add(Names.key(Vocabulary.stem(header)));
        }
    }

    /** The products or resources that are left once their table has been sifted. */
    public void addItems(InputTable sheet) {
        sheet.rows().forEach(row -> items.add(Names.key(row.text(sheet.nameColumn()))));
    }

    boolean isItem(String name) {
        return items.contains(Names.key(name));
    }

    /** Usage is long, and a clean workbook never asks about it. */
    public void addUsage(InputTable usage) {
        unscanned.add(usage);
    }

    /** Names that a sheet gives figures for. */
    public void addNames(InputTable table) {
        table.rows().forEach(row -> byPeriod.add(Names.key(row.text(table.nameColumn()))));
    }

    public boolean hasFiguresByPeriod(String name) {
        return byPeriod.contains(Names.key(name));
    }

    /** Whether a function sums a column of this header. */
    public boolean isSummed(String header) {
        return sumsColumn(header, InputSheet.RESOURCES);
    }

    /** Whether a function sums a column of this header, or on Products a resource takes its use from one. */
    public boolean sumsColumn(String header, InputSheet sheet) {
        return Stream.of(header, Vocabulary.stem(header))
                .map(Names::key)
                .anyMatch(key -> summed.contains(key) || (sheet == InputSheet.PRODUCTS && resources.contains(key)));
    }

    /**
     * Whether the text most likely heads a column: as what a total sums, or on Products as a resource. The later arguments of a
     * function, and what set-ups are counted for, are as often products.
     */
    public boolean suggestsColumn(String header, InputSheet sheet) {
        return Stream.of(header, Vocabulary.stem(header))
                .map(Names::key)
                .anyMatch(key ->
                        firstArguments.contains(key) || (sheet == InputSheet.PRODUCTS && resources.contains(key)));
    }

    /** Whatever stands between signs in the formulas, numbers included. */
    public List<String> words() {
        return words;
    }

    /** The names that stand alone in parentheses, and those of the resources: the columns that will be read. */
    public List<String> columnNames() {
        return Stream.concat(arguments.stream(), resources.stream()).toList();
    }

    public boolean inFormula(String name) {
        return inFormulas.contains(Names.key(name));
    }

    /** Whether a formula or a resource calls for exactly this header. */
    boolean namesColumn(String header) {
        return inFormula(header) || resources.contains(Names.key(header));
    }

    /** Whether a formula or a resource calls for this header, with or without its unit. */
    public boolean usesColumn(String header) {
        return namesColumn(header) || namesColumn(Vocabulary.stem(header));
    }

    /** Whether a column of Products or a row of Usage gives the resource's use. */
    public boolean givesUse(String resource) {
        scanUsage();
        return headers.contains(Names.key(resource)) || used.contains(Names.key(resource));
    }

    /** Whether another sheet refers to a product, or else a resource, of this name. */
    public boolean refersTo(String name, boolean product) {
        scanUsage();
        String key = Names.key(name);
        return inFormulas.contains(key)
                || inUsage.contains(key)
                || byPeriod.contains(key)
                || (!product && headers.contains(key));
    }

    public boolean isUsageProduct(String name) {
        scanUsage();
        return users.contains(Names.key(name));
    }

    public boolean isUsageResource(String name) {
        scanUsage();
        return used.contains(Names.key(name));
    }

    private void scanUsage() {
        for (InputTable usage : unscanned) {
            for (InputRow row : usage.rows()) {
                String one = row.text(usage.column(Field.PRODUCT));
                String other = row.text(usage.column(Field.RESOURCE));
                if (!one.isEmpty() && !other.isEmpty()) {
                    inUsage.add(Names.key(one));
                    inUsage.add(Names.key(other));
                    users.add(Names.key(one));
                    used.add(Names.key(other));
                }
            }
        }
        unscanned.clear();
    }

    /** An open parenthesis or bracket, and what kind of function it is inside. */
    private record Open(int from, boolean sums, boolean compares) {}

    private void scan(String formula) {
        Deque<Open> open = new ArrayDeque<>(List.of(new Open(0, false, false)));
        int start = 0;
        for (int at = 0; at <= formula.length(); at++) {
            char c = at < formula.length() ? formula.charAt(at) : '+';
            if (SIGNS.indexOf(c) < 0) {
                continue;
            }
            String word = formula.substring(start, at).strip();
            Open within = open.element();
            if (c != '(' && !word.isEmpty()) {
                mention(word, within, c == ']');
            }
            if (c == '(' && TOTALS.contains(Names.key(word))) {
                Matcher first = FIRST_ARGUMENT.matcher(formula).region(at + 1, formula.length());
                firstArguments.add(first.lookingAt() ? Names.key(first.group(1)) : "");
            }
            if (c == '(' || c == '[') {
                boolean compares = EXTREMES.contains(
                        Names.key(word.substring(Math.max(word.lastIndexOf(','), word.lastIndexOf(';')) + 1)));
                boolean call = c == '(' && !word.isEmpty();
                if (call && open.size() > 1) {
                    Stream.of(word.split("[,;]", -1)).map(Names::key).forEach(inFormulas::add);
                }
                open.push(new Open(at + 1, call ? !compares : within.sums(), compares || (within.compares() && !call)));
            } else if ((c == ')' || c == ']') && open.size() > 1) {
                enclose(formula, open.pop(), at);
            }
            start = at + 1;
        }
    }

    /** A comma among the arguments of max or min says nothing about how numbers are written. */
    private void mention(String word, Open within, boolean bracketed) {
        if (inFormulas.add(Names.key(word)) && !bracketed && !within.compares()) {
            words.add(word);
        }
        List<String> pieces = new ArrayList<>(List.of(word));
        if (!bracketed && (within.sums() || within.compares())) {
            pieces.addAll(List.of(word.split("[,;]", -1)));
        }
        for (String piece : pieces) {
            inFormulas.add(Names.key(piece));
            if (within.sums()) {
                summed.add(Names.key(piece));
            }
        }
    }

    private void enclose(String formula, Open open, int end) {
        String inner = Names.key(formula.substring(open.from(), Math.min(end, open.from() + LONGEST_NAME)));
        inFormulas.add(inner);
        if (open.sums()) {
            summed.add(inner);
        }
        if (formula.charAt(end) == ')') {
            arguments.add(
                    inner.startsWith("[") && inner.endsWith("]") ? inner.substring(1, inner.length() - 1) : inner);
        }
    }

    /** Whether a list is one of resources, and so of nothing that is kept in stock. */
    public boolean namesOnlyResources(InputTable list) {
        return !list.rows().isEmpty()
                && list.rows().stream().allMatch(row -> resources.contains(Names.key(row.text(list.nameColumn()))));
    }
}

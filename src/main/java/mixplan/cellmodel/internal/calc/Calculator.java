package mixplan.cellmodel.internal.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import mixplan.arithmetic.internal.Noise;
import mixplan.cellmodel.internal.calc.cell.CellBook;
import mixplan.cellmodel.internal.calc.cell.Evaluator;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.FormulaCell;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.SheetCells;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.function.Functions;
import mixplan.cellmodel.internal.calc.function.Invocation;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Nature;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import mixplan.cellmodel.internal.calc.value.Workload;
import mixplan.formula.Names;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.jspecify.annotations.Nullable;

/**
 * Works out a workbook's formulas, each once, for given values of its variable cells: numbers, or the variables
 * themselves. A formula that depends on none of them keeps the value that the file holds.
 */
public final class Calculator implements Evaluator {
    /** Up to this much work, formulas that depend on no variable are worked out too, to notice a stale value. */
    private static final long AUDITED_STEPS = 5_000_000;

    /** Room for the longest chain of formulas. Only what is used takes memory. */
    private static final long STACK_BYTES = 512L << 20;

    private static final Object UNDER_WAY = new Object();

    private final CellBook book;
    private final Workload work;
    private final Algebra algebra;
    private final Object[] variables;
    private final boolean symbolic;
    private final Dependence dependence;
    private final @Nullable Object[] results;
    private final Map<Place, Matrix> arrays = new HashMap<>();
    private final Map<Object, Object> remembered = new HashMap<>();
    private final Set<Region> ranges = new HashSet<>();
    private final Set<List<Object>> openNames = new HashSet<>();
    private final List<FormulaCell> finished = new ArrayList<>();
    private final List<Note> doubts = new ArrayList<>();

    /** @param natures null where the variable cells hold the values themselves */
    private Calculator(CellBook book, Workload work, List<Object> values, @Nullable IntFunction<Nature> natures) {
        this.book = book;
        this.work = work;
        symbolic = natures != null;
        algebra = new Algebra(
                work,
                values.stream()
                        .mapToDouble(value -> value instanceof Double number ? number : 0)
                        .toArray(),
                Objects.requireNonNullElse(natures, j -> Nature.ANY));
        variables = values.toArray();
        if (symbolic) {
            Arrays.setAll(variables, algebra::variable);
        }
        dependence = new Dependence(this, book);
        results = new Object[book.formulas().size()];
    }

    public static Calculator ofTerms(
            CellBook book, Workload work, List<Object> storedPlan, IntFunction<Nature> natures) {
        return new Calculator(book, work, storedPlan, natures);
    }

    public static Calculator ofNumbers(CellBook book, Workload work, List<Object> plan) {
        return new Calculator(book, work, plan, null);
    }

    /** Runs work on a stack that is deep enough for any calculator. */
    public static <T> T deeply(Supplier<T> task) {
        try {
            return CompletableFuture.supplyAsync(task, run -> new Thread(null, run, "formulas", STACK_BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    @Override
    public CellBook book() {
        return book;
    }

    @Override
    public Workload work() {
        return work;
    }

    @Override
    public Algebra algebra() {
        return algebra;
    }

    @Override
    public Map<Object, Object> remembered() {
        return remembered;
    }

    /** The formula cells worked out from the variables so far, each after those that it reads. */
    public List<FormulaCell> finished() {
        return finished;
    }

    /** The ranges that formulas have taken in so far, where it works in terms. */
    public Set<Region> ranges() {
        return ranges;
    }

    @Override
    public Object taken(Object value) {
        if (symbolic && (value instanceof Region || value instanceof Region.Several)) {
            ranges.addAll(Region.all(value));
        }
        return value;
    }

    /** Warnings of formulas that depend on no variable, and whose stored value is in doubt. */
    public List<Note> doubts() {
        return doubts;
    }

    /** Whether the cell's references surely lead to a variable cell. */
    public boolean reachesVariables(FormulaCell cell) {
        return dependence.of(cell) == Dependence.Reach.VARIABLES;
    }

    public boolean reachesVariables(Expr formula, Site site) {
        return dependence.of(formula, site) == Dependence.Reach.VARIABLES;
    }

    /** Whether two numbers are the same but for rounding among figures of that size. */
    public static boolean agree(double a, double b, double size) {
        return Math.abs(a - b) <= Noise.STORED_VALUE * Math.max(Math.max(Math.abs(a), size), Noise.LEAST_STORED_SIZE);
    }

    @Override
    public Object value(SheetCells sheet, int row, int column) {
        work.step();
        Object cell = sheet.get(row, column);
        if (cell instanceof FormulaCell formula) {
            return value(formula);
        }
        return cell instanceof SheetCells.Changing changing
                ? variables[changing.variable()]
                : cell == null ? Scalars.BLANK : cell;
    }

    @SuppressWarnings("ReferenceEquality")
    public Object value(FormulaCell cell) {
        Object result = results[cell.index()];
        if (result == UNDER_WAY) {
            throw cell.place().refusal("cells.circular");
        }
        if (result == null) {
            try {
                Dependence.Reach reach = dependence.of(cell);
                results[cell.index()] = UNDER_WAY;
                boolean constant =
                        reach == Dependence.Reach.CONSTANTS || (!symbolic && reach == Dependence.Reach.ANOTHER_FILE);
                result = constant ? constant(cell) : compute(cell);
                if (!constant) {
                    finished.add(cell);
                }
            } catch (Unworkable refusal) {
                result = refusal;
            }
            results[cell.index()] = result;
        }
        if (result instanceof Unworkable refusal) {
            throw refusal;
        }
        return result;
    }

    private Object constant(FormulaCell cell) {
        Object stored = cell.stored();
        if (stored == null || book.isStale()) {
            return stored == null ? compute(cell) : anew(cell, stored);
        }
        try {
            if (symbolic
                    && stored instanceof Double held
                    && work.steps() < AUDITED_STEPS
                    && compute(cell) instanceof Double number
                    && !agree(number, held, 0)) {
                doubts.add(cell.place().note("cells.staleConstant", Cells.exact(held), Cells.exact(number)));
            }
        } catch (Unworkable beyondUs) {
            // The spreadsheet program has worked it out.
        }
        return stored;
    }

    /**
     * In a file that asks to be recalculated, a stored value is the last resort. A script stores 0 for every formula.
     */
    private Object anew(FormulaCell cell, Object stored) {
        try {
            Object value = compute(cell);
            if (!book.storesOnlyZeros()
                    && stored instanceof Double held
                    && value instanceof Double number
                    && !agree(number, held, 0)) {
                doubts.add(cell.place().note("cells.recalculated", Cells.exact(held), Cells.exact(number)));
            }
            return value;
        } catch (Unworkable beyondUs) {
            if (beyondUs.isOutOfTime() || book.storesOnlyZeros()) {
                throw beyondUs;
            }
            doubts.add(cell.place().note("cells.unverified"));
            return stored;
        }
    }

    private Object compute(FormulaCell cell) {
        Site site = cell.site();
        Grid.Area area = site.filled();
        Object value = work.within(cell.place(), () -> {
            if (area == null) {
                return Matrix.of(operand(book.parse(cell), site)).get(0, 0);
            }
            Matrix all = arrays.get(site.place());
            if (all == null) {
                Matrix lazy = Matrix.of(operand(book.parse(cell), site));
                all = Matrix.of(area.bottom() - area.top() + 1, area.right() - area.left() + 1, lazy::spread);
                arrays.put(site.place(), all);
            }
            return all.get(cell.place().row() - area.top(), cell.place().column() - area.left());
        });
        return work.within(
                cell.place(),
                () -> algebra.carried(algebra.choices().map(value, each -> Scalars.isBlank(each) ? 0.0 : each)));
    }

    @Override
    public Object operand(Expr formula, Site site) {
        Object value = evaluate(formula, site);
        if (value instanceof Region region && !site.array()) {
            return region.inLineWith(site.place());
        }
        if (value instanceof Matrix matrix && matrix.isSingle()) {
            return matrix.get(0, 0);
        }
        return value instanceof Region.Several ? ErrorEval.VALUE_INVALID : value;
    }

    @Override
    public Object evaluate(Expr formula, Site site) {
        work.step();
        if (formula instanceof Expr.Literal literal) {
            return literal.value();
        }
        if (formula instanceof Expr.Range range) {
            return taken(regions(range, site));
        }
        if (formula instanceof Expr.Applied applied) {
            return taken(Functions.call(new Invocation(this, applied, site)));
        }
        if (formula instanceof Expr.Named named) {
            return named(named, site);
        }
        if (formula instanceof Expr.Unparsed unparsed) {
            throw unparsed.text().matches("(?s).*\\[\\d+].*!.*")
                    ? site.place().refusal("cells.linked")
                    : site.place().refusal("cells.unparsed", Names.brief(unparsed.text()));
        }
        if (formula instanceof Expr.Linked) {
            throw site.place().refusal("cells.linked");
        }
        return Scalars.BLANK;
    }

    private Object named(Expr.Named named, Site site) {
        Object local = site.locals().get(named.name().toUpperCase(Locale.ROOT));
        Expr definition = local == null ? book.definition(named, site) : null;
        if (definition == null) {
            return local == null ? ErrorEval.NAME_INVALID : local;
        }
        List<Object> use = List.of(named, site.place());
        if (!openNames.add(use)) {
            throw site.place().refusal("cells.circular");
        }
        try {
            return evaluate(definition, site.inName());
        } finally {
            openNames.remove(use);
        }
    }

    /** A range, several, or an error value. */
    public Object regions(Expr.Range range, Site site) {
        int top = range.top().moved(site.down(), Grid.ROWS);
        int bottom = range.bottom().moved(site.down(), Grid.ROWS);
        int left = range.left().moved(site.across(), Grid.COLUMNS);
        int right = range.right().moved(site.across(), Grid.COLUMNS);
        Grid.Area area = new Grid.Area(
                Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right));
        SheetCells first = range.firstSheet().isEmpty() ? site.sheet() : book.sheet(range.firstSheet());
        SheetCells last = range.lastSheet().equals(range.firstSheet()) ? first : book.sheet(range.lastSheet());
        if (first == null || last == null) {
            return ErrorEval.REF_INVALID;
        }
        if (first.index() == last.index()) {
            return new Region(this, first, area);
        }
        return new Region.Several(
                book
                        .sheets()
                        .subList(Math.min(first.index(), last.index()), Math.max(first.index(), last.index()) + 1)
                        .stream()
                        .map(sheet -> new Region(this, sheet, area))
                        .toList());
    }
}

package mixplan.cellmodel.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.Calculator;
import mixplan.cellmodel.internal.calc.cell.CellBook;
import mixplan.cellmodel.internal.calc.cell.SheetCells;
import mixplan.cellmodel.internal.calc.function.Functions;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Choice;
import mixplan.cellmodel.internal.calc.value.Helpers;
import mixplan.cellmodel.internal.calc.value.Nature;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import mixplan.cellmodel.internal.calc.value.Workload;
import mixplan.harness.Desktop;
import mixplan.harness.Office;
import mixplan.problem.Source;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Derived;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.spreadsheet.internal.grid.FormulaFile;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.WorkbookFiles;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded formulas over every function that is accepted, on awkward data and at a plan that is not 0. */
class AgainstLibreOfficeTest {
    private static final int DRAWS = Integer.getInteger("draws", 60);
    private static final int FIRST_ROW = 20;

    /** A1 is binary, A2 whole, A3 not negative, and the others are free. */
    private static final List<Nature> NATURES = List.of(
            Nature.BINARY,
            new Nature(true, 0, Double.POSITIVE_INFINITY),
            new Nature(false, 0, Double.POSITIVE_INFINITY),
            Nature.ANY,
            Nature.ANY,
            Nature.ANY,
            Nature.ANY,
            Nature.ANY);

    private static final String ERROR = "an error";

    @TempDir
    Path folder;

    /** The columns are told in {@code functions.txt}. */
    private static ModelDraft data(boolean from1904, List<Object> plan) {
        XSSFWorkbook book = new XSSFWorkbook();
        book.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
        double day = from1904 ? 46_082 - 1462 : 46_082;
        ModelDraft draft = new ModelDraft(book)
                .row("B1", -2.5, "Стул", day - 45, 0.25, 0, "Bench", 7, "oak chair", 4, 90)
                .row("B2", 0.1, "стол дубовый", day - 1, 1 / 3.0, 1.5, "bench 2", "n/a", "Oak arm chair", 1, 40)
                .row("B3", 0.6, "M8*20", day, 0.5, 3, "Chair", "=NA()", "pine", 8, 12)
                .row("B4", 3, "M8*120", day + 0.75, 0.6, 3, "desk", 3, " two  spaces ", 2.5, 7.5)
                .row("B5", 110, "a?c", day + 30, 0.75, 12, "Диван", "=\"\"", "ЁЖИК в тумане", 6, 3)
                .row("B6", 1000, "abc", day + 305, 17 / 24.0, 100, "кресло", 0, "A-17", 3, 0)
                .row("B7", 1234.5, "СТУЛ", day + 306, 0.999, 250, "Стул")
                .row("B8", 0, "Table", day + 730, 0, 1000, "шкаф", -1, "x", 9, -5)
                .row("H7", " ")
                .array("M1:M3", "A1:A3*2");
        IntStream.range(0, plan.size()).forEach(row -> draft.row("A" + (row + 1), plan.get(row)));
        return draft;
    }

    @Test
    void thePatternsCoverEveryFunction() throws IOException {
        String all = String.join("\n", new FormulaGrammar().patterns());
        assertThat(Functions.names())
                .filteredOn(name -> Character.isLetter(name.charAt(0)))
                .filteredOn(name -> !Pattern.compile("(?<![A-Z0-9])(?<![A-Z]\\.)" + Pattern.quote(name) + "\\(")
                        .matcher(all)
                        .find())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, false, 1 36 2.5 -7.25 100 0.3 12 -3", "2, true, 0 5 110 3 -0.5 41.7 -24 1000"})
    @Desktop
    void eachFormulaGivesWhatLibreOfficeGivesOrIsRefused(long seed, boolean from1904, String figures) throws Exception {
        List<Object> plan =
                Stream.of(figures.split(" ", -1)).<Object>map(Double::valueOf).toList();
        FormulaGrammar grammar = new FormulaGrammar();
        Random random = new Random(seed + Long.getLong("seed", 0));
        ModelDraft ours = data(from1904, plan);
        ModelDraft theirs = data(from1904, plan);
        List<String> formulas = new ArrayList<>();
        for (String pattern : grammar.patterns()) {
            for (int draw = 0; draw < DRAWS; draw++) {
                String[] twins = grammar.draw(pattern, random).split(" ~ ", -1);
                ours.row("P" + (FIRST_ROW + formulas.size()), twins[0]);
                theirs.row("P" + (FIRST_ROW + formulas.size()), twins[twins.length - 1]);
                formulas.add(twins[0]);
            }
        }
        Path file = theirs.save(folder);
        Office.convert(folder, "xlsx", List.of(file));
        SheetCells expected =
                open(folder.resolve("out").resolve(file.getFileName())).sheets().get(0);

        CellBook book = open(ours.save(folder));
        SheetCells sheet = book.sheets().get(0);
        IntStream.range(0, plan.size()).forEach(row -> sheet.makeVariable(row, 0, row));
        Workload.Allowance time = new Workload.Allowance(System.nanoTime(), Double.POSITIVE_INFINITY);
        Calculator numbers = Calculator.ofNumbers(book, new Workload(sheet.place(0, 0), time), plan);
        List<String> wrong = new ArrayList<>();
        Set<String> unconfirmed = new LinkedHashSet<>(grammar.patterns());
        int linear = 0;
        for (int i = 0; i < formulas.size(); i++) {
            int row = FIRST_ROW - 1 + i;
            Object right = plain(
                    expected.formula(row, 15) == null
                            ? expected.stored(row, 15)
                            : requireNonNull(
                                    requireNonNull(expected.formula(row, 15)).stored()));
            Calculator terms = Calculator.ofTerms(book, new Workload(sheet.place(0, 0), time), plan, NATURES::get);
            for (Calculator calculator : List.of(numbers, terms)) {
                try {
                    Object value = calculator.value(sheet, row, 15);
                    Object found = plain(at(value, calculator.algebra(), plan));
                    if (!agree(found, right)) {
                        wrong.add(formulas.get(i) + " gives " + found + ", not " + right);
                    } else if (!right.equals(ERROR) || formulas.get(i).equals("=NA()")) {
                        unconfirmed.remove(grammar.patterns().get(i / DRAWS));
                        linear += Scalars.varies(value) ? 1 : 0;
                    }
                } catch (Unworkable refusal) {
                    assertThat(refusal.note().cell()).isEqualTo("P" + (row + 1));
                }
            }
        }
        assertThat(String.join("\n", new LinkedHashSet<>(wrong))).isEmpty();
        assertThat(unconfirmed).as("patterns that never gave a value").isEmpty();
        assertThat(linear).as("terms compared").isGreaterThan(formulas.size() / 5);
    }

    private static boolean agree(Object found, Object right) {
        if (found instanceof Double a && right instanceof Double b) {
            return Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b));
        }
        return found.equals(right);
    }

    private static CellBook open(Path path) throws IOException {
        try (FormulaFile file = WorkbookFiles.open(path, new ReadLimits())) {
            return new CellBook(file);
        }
    }

    /** LibreOffice has error values of its own, and no truth values but 1 and 0. */
    private static Object plain(Object value) {
        return value instanceof ErrorEval
                ? ERROR
                : value instanceof Boolean ? Scalars.numeric(value) : Scalars.isBlank(value) ? "" : value;
    }

    /** A term's value with its further variables worked out as the methods do it. */
    private static Object at(Object value, Algebra algebra, List<Object> plan) {
        if (value instanceof Choice choice) {
            double difference = (Double) at(choice.difference(), algebra, plan);
            return at(
                    difference > 1e-12 ? choice.above() : difference < -1e-12 ? choice.below() : choice.at(),
                    algebra,
                    plan);
        }
        if (!Scalars.varies(value)) {
            return value;
        }
        List<Derivation> derivations =
                algebra.helpers().all().stream().map(Helpers.Helper::derivation).toList();
        double[] values = new double[plan.size() + derivations.size()];
        Arrays.setAll(values, j -> j < plan.size() ? (Double) plan.get(j) : 0);
        Origin origin = new Origin(Role.HELPER, new Origin.Item(0, "", "", Source.ofCell("Model", 0, 0)), Period.WHOLE);
        Variable free = new Variable(origin, false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());
        double number = algebra.expression(value)
                .at(Derived.maxima(
                        new Program(Collections.nCopies(values.length, free), List.of(), derivations), values));
        return Double.isNaN(number) ? ErrorEval.DIV_ZERO : number;
    }
}

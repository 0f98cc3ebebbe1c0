package mixplan.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Expression;
import mixplan.problem.Formula;
import mixplan.problem.Plan;
import mixplan.problem.Relation;
import mixplan.text.Language;
import mixplan.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    /** Revenue 80, Cost 43, Profit 37 and Labour 8. */
    private static final Plan PLAN = new Plan(2, 3, 0, 5, 1, 4, 0);

    private static final List<String> NAMES = List.of("Revenue", "Cost", "Profit", "Margin", "Tested");
    private static final List<String> TEXTS =
            List.of("total(Price)", "total(Unit cost) + 20", "Revenue - Cost", "Profit / Cost");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            total(Price); 80
            СУММА( price ); 80
            total([Unit cost]); 23
            total(Price - 2 * Unit cost); 34
            setups(Set-up (RUB)); 100
            наладки([Set-up (RUB)]) + 1; 101
            елка   2 + A; 5
            [A-100] - [7] + [Pipe [20]] + [Rollers (modified)]; 8
            A - 100; -98
            Labour * 50%; 4
            2 + 3 * A - -A / 2; 9
            -(A + 1) × 2 − 1e-1; -6.1
            100 * Profit / Cost; 86.046511628
            Revenue / Cost - 1; 0.860465116
            1 / Margin; 1.162162162
            Margin + Revenue / (2 * Cost); 1.790697674
            Margin * Cost; 37
            (Revenue / Cost) / (Labour / Cost); 10
            A / (total(Nothing) + 4); 0.5
            """)
    void reducesToItsValue(String text, double value) throws Exception {
        assertThat(criterion(text).expression().at(PLAN)).isCloseTo(value, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Revenu - 1; At character 1, "Revenu - 1": no product, resource or criterion is called "Revenu". Did you mean "Revenue"?
            1 + Соst; At character 5, "Соst": no product, resource or criterion is called "Соst". Did you mean "Cost"? The two look alike
            Oven; At character 1, "Oven": "Oven" names more than one thing (a product, a resource).
            Price; At character 1, "Price": "Price" is a column of the Products sheet. For its total over the plan write total(Price).
            total(Prise); At character 7, "Prise)": the Products sheet has no column "Prise". Did you mean "Price"?
            setups(Labour); At character 8, "Labour)": "Labour" is a resource
            total(Price + 1); At character 1, "total(Price + 1)": the function takes a column
            total(Price * Price); At character 1, "total(Price * Price)": the function takes a column
            2 A; At character 1, "2 A": a multiplication sign is missing. Write 2 * A.
            Rollers (modified); At character 1, "Rollers (modified)": this name holds punctuation. Write it in square brackets: [Rollers (modified)].
            1 + A-100; At character 5, "A-100": this name holds punctuation. Write it in square brackets: [A-100].
            max(A); At character 1, "max(A)": this function takes two values or more
            sqrt(A); At character 1, "sqrt(A)": there is no function "sqrt".
            COUNTA(A); At character 1, "COUNTA(A)": there is no function "COUNTA". To count the products that are made write setups(1)
            abs(A, A); At character 1, "abs(A, A)": this function takes one value
            max(A,0,5); At character 1, "max(A,0,5)": a comma here could part two arguments
            max(Margin, 1); max(), min() and abs() take no ratio.
            total(max(Price, 2)); At character 11, "Price, 2))": the function takes a column
            stock(A); At character 1, "stock(A)": stock, late deliveries, changes, waste and a period before exist only
            A * Labour; At character 3, "* Labour": this multiplies or divides by a second value
            A / Cost / Labour; At character 10, "/ Labour": this multiplies or divides by a second value
            Margin + A; At character 8, "+ A": a ratio can be added only to a number
            Margin + A / Labour; At character 8, "+ A / Labour": a ratio can be added only to a number
            A / (A - A); At character 3, "/ (A - A)": this divides by zero.
            A / total(Nothing); The denominator is 0 for every plan.
            1e300 * 1e300 * A; The numbers in this formula multiply out
            Tested + 1; At character 1, "Tested + 1": the formula depends on itself (Tested → Tested).
            (A + 1; At character 1, "(A + 1": this parenthesis is never closed.
            A + 1); At character 6, ")": this parenthesis closes nothing.
            [A + 1; At character 1, "[A + 1": this square bracket has no partner.
            A +; At the end of the formula: a number or a name is missing.
            2 (A); At character 3, "(A)": a sign (+, -, * or /) is missing
            A ^ 2; At character 3, "^ 2": powers are not supported.
            A <= 2; At character 3, "<= 2": a criterion is a value and takes no comparison.
            """)
    void saysWhatIsWrongAndWhere(String text, String message) {
        assertThat(faults(() -> criterion(text))).singleElement().asString().startsWith(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A - 1 >= Labour; AT_LEAST; -7",
                "A ≤ 5; AT_MOST; -3",
                "A =< 5; AT_MOST; -3",
                "2 = A; EQUAL; 0",
                "Margin >= 15%; AT_LEAST; 30.55",
                "1 ≥ Margin; AT_LEAST; 6"
            })
    void aConditionIsItsLeftLessItsRight(String text, Relation relation, double difference) throws Exception {
        Compiled condition = formulas("A").condition(text);

        assertThat(condition.relation()).isEqualTo(relation);
        assertThat(condition.expression().numerator().at(PLAN)).isCloseTo(difference, within(1e-9));
        assertThat(condition.expression().isRatio()).isEqualTo(text.contains("Margin"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A + 1; a condition needs <=",
                "A < 5; compares with <=, >= or = only",
                "1 <= A <= 5; takes one comparison",
                "1 <= A >= 5; two that point the same way",
                "Margin >= A; a ratio can be compared only with a number",
                "1 <= 2; compares only numbers",
                "7 <= 2; write [7]"
            })
    void refusesAConditionThatIsNone(String text, String message) {
        assertThat(faults(() -> formulas("A").condition(text)))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void warnsOfANumberThatIsAlsoACode() throws Exception {
        assertThat(criterion("A + 7").warnings()).containsExactly(Text.of("formula.code", "7"));
        assertThat(criterion("[7] + 7").warnings()).isEmpty();
    }

    @Test
    void aNameIsFoundHoweverItsLettersAreEncoded() {
        Names names = Names.of(List.of("Клей «Момент»", "Café"));

        assertThat(names.indexOf("клеи\u0306 \"момент\"")).isZero();
        assertThat(names.indexOf("\u200eCAFE\u0301\u00a0")).isOne();
    }

    @Test
    void findsEveryUnknownNameAtOnce() {
        assertThat(faults(() -> criterion("Foo + total(Bar) + Baz"))).hasSize(3);
    }

    @Test
    void aCycleIsReportedOnce() {
        Formulas formulas = new Formulas(SmallPlant.with(List.of("X", "Y")), List.of("Y + A", "2 * X"));

        assertThat(faults(() -> formulas.criterion(0))).isEmpty();
        assertThat(faults(() -> formulas.criterion(1)))
                .singleElement()
                .asString()
                .startsWith("At character 5")
                .contains("Y → X → Y");
    }

    @Test
    void aCriterionMayShareTheNameOfWhatItMeasures() throws Exception {
        Formulas same = new Formulas(SmallPlant.with(List.of("Labour")), List.of("Labour"));
        Formulas other = new Formulas(SmallPlant.with(List.of("Labour")), List.of("2 * Labour"));

        assertThat(same.condition("Labour <= 9").left()).isEqualTo(new Formula.Use(0));
        assertThat(other.criterion(0).expression().at(PLAN)).isEqualTo(16);
        assertThat(faults(() -> other.condition("Labour <= 9")))
                .singleElement()
                .asString()
                .contains("a resource, a criterion");
    }

    @Test
    void nestsToTheStatedDepthAndNoFurther() throws Exception {
        assertThat(criterion("(".repeat(64) + "A" + ")".repeat(64)).expression().at(PLAN))
                .isEqualTo(2);
        assertThat(faults(() -> criterion("(".repeat(65) + "A" + ")".repeat(65))))
                .singleElement()
                .asString()
                .contains("more than 64 deep");
        assertThat(faults(() -> criterion("(".repeat(100_000)))).hasSize(1);
    }

    @Test
    void takesLongFormulasAndLongChains() throws Exception {
        assertThat(criterion("-".repeat(50_000) + "A" + " + 2 * A".repeat(20_000))
                        .expression()
                        .at(PLAN))
                .isEqualTo(80_002);

        List<String> names = IntStream.range(0, 20).mapToObj(k -> "K" + k).toList();
        List<String> texts = IntStream.range(0, 20)
                .mapToObj(k -> k == 19
                        ? "A"
                        : "(1 * ".repeat(63) + ("K" + (k + 1) + " / 10 + ").repeat(10) + "0" + " + 0)".repeat(63))
                .toList();
        assertThat(new Formulas(SmallPlant.with(names), texts)
                        .criterion(0)
                        .expression()
                        .at(PLAN))
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void anyTextGivesAValueOrAFaultInBothLanguages() {
        String[] pieces = {
            "A", "Labour", "Cost", "Margin", "total(", "setups(", "Price", "[", "]", "(", ")", "+", "-", "*", "/", "<=",
            "=", ">", "0", "2", "1e", "%", " ", "\u00a0", "\u200b", "\ud83d", "😀", ",", "[A-100]", "{0}", "$1", "\\",
            "Tested", "max(", "abs(", "sum(", "sales(", ";", "1"
        };
        Random random = new Random(5);
        int values = 0;
        for (int run = 0; run < 20_000; run++) {
            String text = random.ints(1 + random.nextInt(7), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            try {
                Compiled compiled =
                        run % 2 == 0 ? criterion(text) : formulas("A").condition(text);
                assertThat(compiled.expression().numerator().at(new Plan(Arrays.copyOf(PLAN.toArray(), 20))))
                        .as(text)
                        .isFinite();
                values++;
            } catch (FormulaException e) {
                assertThat(e.faults())
                        .as(text)
                        .isNotEmpty()
                        .allMatch(fault -> !fault.in(Language.EN).equals(fault.in(Language.RU)));
            }
        }
        assertThat(values).isGreaterThan(100);
    }

    @Test
    void aRandomFormulaThatReducesKeepsItsValue() {
        Random random = new Random(11);
        int reduced = 0;
        for (int run = 0; run < 5_000; run++) {
            Sample sample = sample(random, 4);
            try {
                double value = value(sample.text());
                if (Double.isFinite(sample.value()) && Double.isFinite(value)) {
                    assertThat(value).as(sample.text()).isCloseTo(sample.value(), within(1e-7 * (1 + Math.abs(value))));
                    reduced++;
                }
            } catch (FormulaException e) {
                assertThat(e.faults().get(0).in(Language.EN))
                        .as(sample.text())
                        .containsPattern("second value|a ratio can|by zero|no ratio|denominator is 0");
            }
        }
        assertThat(reduced).isGreaterThan(1_500);
    }

    /** Gives each variable that max, min and abs have added its value: the largest of 0 and its terms. */
    private static double value(String text) throws FormulaException {
        Formulas formulas = formulas(text);
        Expression expression = formulas.criterion(TEXTS.size()).expression();
        double[] values =
                Arrays.copyOf(PLAN.toArray(), PLAN.size() + formulas.extremes().size());
        for (int e = 0; e < formulas.extremes().size(); e++) {
            values[PLAN.size() + e] = formulas.extremes().get(e).stream()
                    .mapToDouble(term -> term.at(new Plan(values)))
                    .reduce(0, Math::max);
        }
        return expression.at(new Plan(values));
    }

    private record Sample(String text, double value) {}

    private static Sample sample(Random random, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            List<Sample> leaves = List.of(
                    new Sample("A", 2),
                    new Sample("Cost", 43),
                    new Sample("Margin", 37.0 / 43),
                    new Sample("3", 3),
                    new Sample("-0.5", -0.5),
                    new Sample("25%", 0.25),
                    new Sample("total(Price)", 80),
                    new Sample("total(1)", 15),
                    new Sample("setups(1)", 5),
                    new Sample("setups(A)", 1),
                    new Sample("sales(Price; A)", 20),
                    new Sample("sum(A, Labour, 1)", 11));
            return leaves.get(random.nextInt(leaves.size()));
        }
        Sample a = sample(random, depth - 1);
        Sample b = sample(random, depth - 1);
        int sign = random.nextInt(7);
        if (sign > 3) {
            String both = "(" + a.text() + (random.nextBoolean() ? ", " : ";") + b.text() + ")";
            return List.of(
                            new Sample("max" + both, Math.max(a.value(), b.value())),
                            new Sample("МИН" + both, Math.min(a.value(), b.value())),
                            new Sample("abs(" + a.text() + ")", Math.abs(a.value())))
                    .get(sign - 4);
        }
        double quotient = Math.abs(b.value()) < 1e-9 ? Double.NaN : a.value() / b.value();
        double[] results = {a.value() + b.value(), a.value() - b.value(), a.value() * b.value(), quotient};
        return new Sample("(" + a.text() + " " + "+-*/".charAt(sign) + " " + b.text() + ")", results[sign]);
    }

    private static Compiled criterion(String text) throws FormulaException {
        return formulas(text).criterion(TEXTS.size());
    }

    private static Formulas formulas(String tested) {
        return new Formulas(
                SmallPlant.with(NAMES),
                Stream.concat(TEXTS.stream(), Stream.of(tested)).toList());
    }

    private static List<String> faults(Callable<Compiled> compile) {
        return catchThrowableOfType(FormulaException.class, compile::call).faults().stream()
                .map(fault -> fault.in(Language.EN))
                .toList();
    }
}

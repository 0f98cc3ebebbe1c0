package mixplan.cellmodel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.method.Proof;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests, roundings and products of variables, which are linear once they have yes-or-no variables of their own. */
class DisguisedModelsTest {
    private static final List<String> PARTS = List.of(
            "IF(X>0,K,0)",
            "IF(X>=K,2*X,3*X)",
            "IF(X+Y>K,K,Y)",
            "IF(X=Y,K,0)",
            "IF(X-Y<>1,X,K)",
            "IF(AND(X>1,Y<K),K,0)",
            "IF(OR(X>K,Y>K),Y,0)",
            "C1*X",
            "C1*D1*K",
            "(1-D1)*(X-Y)",
            "(X*0.5<1.7)*K",
            "SIGN(X-K)",
            "ROUNDUP(X/3,0)",
            "CEILING(X+Y,4)",
            "FLOOR(X-Y,3)",
            "INT((X-K)/4)",
            "ROUND((X-Y)/4,0)",
            "MOD(X+K,3)",
            "MAX(0,X-K)*C1",
            "SUMIF(C1:D1,1,A1:B1)",
            "COUNTIF(A1:B1,\">2\")",
            "IF(X>4,1,IF(X>2,2,K))*Y",
            "ROUNDUP(ABS(X-Y)/2,0)",
            "VLOOKUP(X+2,{0,5;3,4;6,1},2)*Y",
            "IF(ROUNDUP(X/2,0)>Y,K,0)",
            "X/IF(C1=1,2,4)");

    @TempDir
    Path folder;

    private static String sum(Random random) {
        return IntStream.range(0, 3)
                .mapToObj(i -> {
                    boolean turned = random.nextBoolean();
                    return (random.nextInt(9) - 4) + "*"
                            + PARTS.get(random.nextInt(PARTS.size()))
                                    .replaceAll("\\bX\\b", turned ? "B1" : "A1")
                                    .replaceAll("\\bY\\b", turned ? "A1" : "B1")
                                    .replaceAll("\\bK\\b", "" + (1 + random.nextInt(5)));
                })
                .collect(Collectors.joining("+", "=", "+" + random.nextInt(3) + "*A1-B1"));
    }

    /** POI works out the formulas at every whole plan there is. Divisible quantities can only do better. */
    @Test
    void wholeModelsGiveTheBestOfAllTheirPlans() throws Exception {
        for (int seed = 0; seed < Integer.getInteger("models", 60); seed++) {
            Random random = new Random(seed);
            int lowest = random.nextBoolean() ? 0 : -2;
            int sign = random.nextBoolean() ? 1 : -1;
            int cap = random.nextInt(12);
            ModelDraft draft = new ModelDraft()
                    .row("F1", sum(random), sum(random))
                    .model(sign > 0 ? "max" : "min", "F1", "A1:D1")
                    .limit("G1", "<=", "" + cap)
                    .limit("A1:B1", "<=", "7")
                    .limit("A1:B1", ">=", "" + lowest)
                    .limit("C1:D1", "bin", "1");
            Path divisible = draft.save(folder);
            Path file = draft.limit("A1:B1", "int", "1").save(folder);
            double best = Double.NEGATIVE_INFINITY;
            for (int plan = 0; plan < 400; plan++) {
                draft.row(
                                "A1",
                                Math.max(lowest, plan % 10 - 2),
                                Math.max(lowest, plan / 10 % 10 - 2),
                                plan / 100 % 2,
                                plan / 200)
                        .calculated();
                if (draft.cell("G1").getNumericCellValue() <= cap) {
                    best = Math.max(best, sign * draft.cell("F1").getNumericCellValue());
                }
            }
            String model = seed + ": " + draft.cell("F1") + " with " + draft.cell("G1");
            try {
                Answer answer = Answer.of(file, null);
                assertThat(sign * answer.best()).as(model).isCloseTo(best, within(1e-9));
                assertThat(answer.report().result().recommended().proof().kind())
                        .as(model)
                        .isEqualTo(Proof.Kind.OPTIMAL);
                Answer free = Answer.of(divisible, null);
                assertThat(sign * free.best()).as(model).isGreaterThanOrEqualTo(best - 1e-4 * Math.abs(best) - 1e-9);
                assertThat(free.report().result().recommended().proof().kind())
                        .as(model)
                        .isEqualTo(Proof.Kind.OPTIMAL);
            } catch (NoResult none) {
                assertThat(none.reason()).as(model + none.getMessage()).isEqualTo(NoResult.Reason.INFEASIBLE);
                assertThat(best).as(model).isInfinite();
            }
        }
    }

    /** The best plan of continuous quantities lies on an edge, where a last digit decides what the formula gives. */
    @Test
    void continuousModelsEndOnTheRightSideOfAnEdge() throws Exception {
        for (int seed = 0; seed < Integer.getInteger("models", 20); seed++) {
            Random random = new Random(seed);
            double[] f = random.ints(6, 11, 999).mapToDouble(n -> n / 70.0).toArray();
            ModelDraft draft = new ModelDraft()
                    .row("A2", f[0], f[1], f[2])
                    .row("A3", f[3], f[4], f[5])
                    .row("E1", "=SUMPRODUCT(A1:C1,A2:C2)", "=A1*A3-B1*B3", "=B1*B3-C1*C3-1")
                    .row("E2", "=E1-90*ROUNDUP(E1/100,0)+IF(E1>=300,50,0)-IF(E1>400,500,0)")
                    .model("max", "E2", "A1:C1")
                    .limit("F1:G1", "=", "0")
                    .limit("E1", "<=", "950");
            Answer answer = draft.solve(folder);
            assertThat(answer.best()).as("seed " + seed).isCloseTo(90, within(1e-6));
            assertThat(answer.at("Model!E2").getNumericCellValue()).isCloseTo(90, within(1e-6));
        }
    }

    @Test
    void moreThanAContinuousNumberIsPassedByAHairAndSaysSo() throws Exception {
        Answer answer = new ModelDraft()
                .row("B1", "=IF(A1>100,500,0)-A1")
                .model("max", "B1", "A1")
                .limit("A1", "<=", "1000")
                .solve(folder);
        assertThat(answer.cell("Model!A1")).isGreaterThan(100).isLessThan(100.001);
        assertThat(answer.text("Summary")).contains("in B1 by a hair");
        assertThat(answer.text("As read")).contains("the test in B1");
    }

    /** The limit also gives the bound that ties the formula to its yes-or-no variable. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"=15*A1-IF(A1>0,450,0)", "=15*A1*B1-450*B1", "=10*A1+5*MAX(A1,50)"})
    void theUsersLimitKeepsItsPrice(String profit) throws Exception {
        Answer answer = new ModelDraft()
                .row("C1", profit, "=3*A1")
                .model("max", "C1", "A1:B1")
                .limit("D1", "<=", "600")
                .limit("B1", "bin", "1")
                .solve(folder);
        assertThat(answer.report()
                        .result()
                        .sensitivity()
                        .get(0)
                        .resources()
                        .get(0)
                        .shadowPrice())
                .isEqualTo(5);
    }

    @Test
    void aTestOfAVariableWithoutABoundAsksForOne() {
        assertThat(new ModelDraft()
                        .row("B1", "=IF(A1>0,500,0)+A1")
                        .model("min", "B1", "A1")
                        .limit("A1", ">=", "3")
                        .refusal(folder)
                        .getMessage())
                .startsWith("Model!B1: To follow the test")
                .contains("A1");
    }

    @Test
    void aPlanWithFractionsInItsBinaryCellsIsNoMismatch() throws Exception {
        ModelDraft draft = new ModelDraft()
                .row("A1", 0.5, 4, "=IF(A1=1,9,0)+A1*B1")
                .calculated()
                .model("max", "C1", "A1:B1")
                .limit("B1", "<=", "5")
                .limit("A1", "<=", "1")
                .limit("A1", "int", "1");
        assertThat(draft.solve(folder).best()).isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource({"C1+A2-B2", "SUM(A$1:A2)-SUM(B$1:B2)"})
    void aRunningBalanceIsWrittenOutInProportionToItsLength(String formula) throws Exception {
        int rows = 1000;
        ModelDraft draft = new ModelDraft()
                .row("C1", "=A1-B1")
                .shared("C2:C" + rows, formula)
                .row("F1", "=SUMPRODUCT(A1:A" + rows + ",D1:D" + rows + ")+SUM(C1:C" + rows + ")")
                .model("min", "F1", "A1:A" + rows)
                .limit("C1:C" + rows, ">=", "0");
        Random random = new Random(1);
        double price = Double.POSITIVE_INFINITY;
        double cost = 0;
        for (int row = 1; row <= rows; row++) {
            int demand = random.nextInt(100);
            int today = 5 + random.nextInt(20);
            draft.row("B" + row, demand).row("D" + row, today);
            price = Math.min(price + 1, today);
            cost += price * demand;
        }
        Answer answer = draft.solve(folder);
        assertThat(answer.best()).isCloseTo(cost, within(1e-4));
        assertThat(answer.at("Model!F1").getNumericCellValue()).isCloseTo(cost, within(1e-4));
        assertThat(answer.report().problem().rules().stream()
                        .mapToInt(rule -> rule.difference().perUnit().size())
                        .sum())
                .isLessThan(15 * rows);
    }

    @Test
    void aConflictInARunningBalanceStartsAtTheRowThatFallsShort() {
        NoResult none = new ModelDraft()
                .row("C1", "=A1-B1")
                .shared("C2:C3000", "C1+A2-B2")
                .row("B200", 2001)
                .model("min", "C3000", "A1:A3000")
                .limit("C1:C3000", ">=", "0")
                .limit("A1:A3000", "<=", "10")
                .refusal(folder);
        assertThat(none.problems()).hasSize(201).first().extracting(Note::cell).isEqualTo("C200");
    }

    @Test
    void theTimeLimitEndsAReadingThatWouldTakeLong() {
        NoResult late = new ModelDraft()
                .row("C1", "=SUMPRODUCT(MMULT(A1:A9000*1,TRANSPOSE(B1:B9000*1)))")
                .model("max", "C1", "A1:A3")
                .on("Settings")
                .row("A1", "Setting", "Value")
                .row("A2", "Time limit", 0.1)
                .refusal(folder);
        assertThat(late.reason()).isEqualTo(NoResult.Reason.TIMEOUT);
        assertThat(late.getMessage()).startsWith("Model!C1: The time limit of 0.1 s");
    }
}

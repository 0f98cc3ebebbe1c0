package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import mixplan.problem.NoResult;
import mixplan.report.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks whose names or limits invite a wrong plan, with the answers by hand. */
class MisreadCasesTest {
    private static final Path CASES = Path.of("src/test/resources/faults");

    private static final String KILN = """
    Products
    Product|Price|Kiln|Max
    Mug|%s|1|%d

    Resources
    Resource|Available|At least|Overtime|Rate|Sign
    Kiln|100|110|%d|2|%s

    Criteria
    Criterion|Goal|Formula
    Profit|max|total(Price) - overtime(Rate)""";

    @TempDir
    Path folder;

    private static double best(Solved solved) {
        ScoredPlan best = solved.report().result().best().get(0);
        assertThat(best.proof().kind()).isEqualTo(Proof.Kind.OPTIMAL);
        return best.criteria()[0];
    }

    private String ending(String tables) {
        return catchThrowableOfType(NoResult.class, () -> Solved.ofTables(folder, tables))
                .getMessage();
    }

    @ParameterizedTest
    @CsvSource({
        "assumed-lot-optimum, 1000",
        "assumed-lot-no-plan, -90",
        "at-least-with-overtime, 3240",
        "product-named-average, 1395",
        "resources-named-like-figures, 1746"
    })
    void givesTheOptimum(String name, double optimum) throws Exception {
        assertThat(best(Solved.of(CASES.resolve(name + ".xlsx")))).isCloseTo(optimum, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"10, <=, 1320", "1, <=, 90", "1, =, 90", "-1, <=, -130"})
    void overtimeReachesAnAtLeastAboveAvailable(int price, String sign, double optimum) throws Exception {
        assertThat(best(Solved.ofTables(folder, KILN.formatted(price, 200, 40, sign))))
                .isCloseTo(optimum, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "total(Cost) + setups(Fixed) + 0 * sales(Chair); 245",
                "total(Cost) + sales(Chair) + sales(Table); 105"
            })
    void aTableWhoseProductsAFunctionNamesIsNotTurned(String formula, double optimum) throws Exception {
        assertThat(best(Solved.ofTables(folder, """
                Products
                Product|Cost|Fixed
                Chair|5|100
                Table|8|55

                Periods
                Name|Figure|Jan
                Chair|Orders|10
                Table|Orders|5

                Criteria
                Criterion|Goal|Formula
                Total|min|""" + formula))).isEqualTo(optimum);
    }

    @Test
    void anAtLeastBeyondOvertimeIsAFault() {
        assertThat(ending(KILN.formatted(10, 200, 5, "<="))).startsWith("Resources!C2");
    }

    @Test
    void anAtLeastBeyondWhatAPeriodHasIsAFaultAtThatPeriod() throws Exception {
        String tables = KILN.formatted(10, 200, 40, "<=") + "\n\nPeriods\nName|Figure|Jan|Feb\nKiln|Available||";

        assertThat(ending(tables + 69))
                .startsWith("Periods!D2")
                .contains("In Feb, At least (110) is above Available (69)");
        assertThat(best(Solved.ofTables(folder, tables + 70))).isCloseTo(1320 + 1100 - 80, within(1e-6));
    }

    @Test
    void anAtLeastWithinOvertimeConflictsWithWhatReallyStopsIt() {
        assertThat(ending(KILN.formatted(10, 105, 40, "<=")))
                .contains("lower At least of Kiln from 110 to 105", "raise Max of Mug from 105 to 110")
                .doesNotContain("Available");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Last year plus 10%; Mug >= 55; from 55 to 40",
                "Half; Mug / (Mug + 60) >= 50%; from 50 % to 40 %",
                "; Mug / (Mug + 60) >= 50%; from 50 % to 40 %"
            })
    void aRuleIsInPerCentWhereItsConditionIs(String name, String condition, String remedy) {
        assertThat(ending("""
    Products
    Product|Price|Max
    Mug|10|40

    Rules
    Rule|Condition
    %s|%s

    Criteria
    Criterion|Goal|Formula
    Profit|max|total(Price)""".formatted(name == null ? "" : name, condition)).replace('\u00a0', ' '))
                .contains(remedy);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"Total, 1 l; Sum", "Среднее (0,5 л); Итого по печи", "All products; Average"})
    void namesLikeTotalsKeepTheirRowsByPeriod(String product, String resource) throws Exception {
        Solved solved = Solved.ofTables(folder, """
    Products
    Product|Price|Whole
    Soap|5|yes
    %1$s|9|yes

    Resources
    Resource|Available
    %2$s|1000

    Usage
    Product|Resource|Amount
    Soap|%2$s|1

    Periods
    Name|Figure|Jan|Feb
    %2$s|Available|7|8

    Demand
    Name|Jan|Feb
    Soap|50|60
    %1$s|10|20
    Grand total|60|80

    Criteria
    Criterion|Goal|Formula
    Revenue|max|sales(Price)""".formatted(product, resource));
        assertThat(best(solved)).isEqualTo(5 * 15 + 9 * 30);
    }
}

package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.report.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the length of a period comes from, what is converted by it, and how dates are gathered. */
class PeriodLengthTest {
    private static final String WEEKS = "2027-03-01|2027-03-08|2027-03-15|2027-03-22";

    @TempDir
    Path folder;

    private Draft plant(String periods, String setting) {
        return Draft.empty(folder)
                .sheet("Products", "Product|Price|Kiln", "Tile|1|1")
                .sheet("Resources", "Resource|Available", "Kiln|70")
                .sheet("Criteria", "Criterion|Goal|Formula", "Profit|max|sales(Price)")
                .sheet("Periods", "Name|Figure|" + periods)
                .sheet("Settings", "Setting|Value", "Period length|" + setting);
    }

    private static double[] available(Draft draft) throws Exception {
        return draft.problem().program().limits(Role.RESOURCE).stream()
                .mapToDouble(Limit::upper)
                .toArray();
    }

    private static double[] orders(Draft draft) throws Exception {
        return draft.problem().program().variables().stream()
                .filter(variable -> variable.origin().role() == Role.SOLD)
                .mapToDouble(Variable::min)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Available (h a day); " + WEEKS + "; ; 490",
                "Available, h/week; 2027-03-01|2027-03-02; ; 10",
                "Available (h/week); 2027-03-04|2027-03-05|2027-03-08; ; 14",
                "Available (h/week); Feb|Mar; ; 280",
                "Available (h/week); 2027-01-31|2027-02-28; ; 310",
                "Available (h per month); Jan|Apr|Jul; ; 210",
                "Available (h/week); 2027-03-01|2027-03-15; ; 140",
                "Available (h per month); P1|P2; week; 16.0986",
                "В наличии, ч в месяц; 1|2; квартал; 210",
                "Available (weekly); P1|P2; day; 10",
                "Available (h per working day); " + WEEKS + "; ; 350",
                "Available (h/week); 2027-03-05|2027-03-06|2027-03-08; ; 11.6667",
                "Available (h/week); W1|W2; ; 70"
            })
    void aRateIsInProportionToThePeriod(String header, String periods, String setting, double first) throws Exception {
        Draft draft = plant(periods, setting == null ? "" : setting).set("Resources!B1", header);

        assertThat(available(draft)[0]).isCloseTo(first, within(1e-4));
        assertThat(draft.warnings()).isEmpty();
    }

    @Test
    void soIsOneInTheUnitColumnAndTheResultDoesNotConvertItTwice() throws Exception {
        Draft draft = plant("Jan|Feb", "").sheet("Resources", "Resource|Unit|Available each|Count", "Kiln|h/week|70|2");
        Solved solved = Solved.of(draft.save());

        assertThat(solved.report().result().best().get(0).criteria()).containsExactly(1180);
        assertThat(Solved.of(Files.write(folder.resolve("result.xlsx"), solved.workbook()))
                        .report()
                        .result()
                        .best()
                        .get(0)
                        .criteria())
                .containsExactly(1180);
    }

    @ParameterizedTest
    @CsvSource({
        "Lead time (days), 1, 0",
        "Lead time (days), 2, 1",
        "Lead time (days), 8, 1",
        "Lead time (days), 9, 2",
        "Lead time in days, 14, 2",
        "Lead time (working days), 7, 2",
        "Lead time (h), 168, 1",
        "Срок поставки (нед.), 1.5, 2",
        "Shelf life (days), 13, 1",
        "Срок годности (сут.), 14, 2",
        "Shelf life (months), 0.5, 2"
    })
    void timesBecomeWholePeriods(String header, String time, int periods) throws Exception {
        Balance balance = plant(WEEKS, "")
                .set("Products!D1", header)
                .set("Products!D2", time)
                .problem()
                .program()
                .balances()
                .get(0);

        assertThat(balance.life() == Balance.KEEPS ? balance.arrival().leadTime() : balance.life())
                .isEqualTo(periods);
    }

    @Test
    void aFigureThatNeedsAnUnknownLengthAsksForIt() throws Exception {
        assertThat(plant("W1|W2", "")
                        .set("Products!D1", "Lead time (days)")
                        .set("Products!D2", "5")
                        .faults())
                .singleElement()
                .asString()
                .startsWith("Products!D1")
                .contains("Period length");
        assertThat(plant("W1|W2", "")
                        .set("Resources!B1", "Available (h per month)")
                        .faults())
                .singleElement()
                .asString()
                .startsWith("Resources!B1")
                .contains("Period length");
        assertThat(plant("1|2", "")
                        .set("Resources!B1", "Available (h per month)")
                        .warnings())
                .singleElement()
                .asString()
                .contains("taken for a month", "Period length");
        assertThat(plant(WEEKS, "")
                        .set("Resources!B1", "Available (h per shift)")
                        .warnings())
                .singleElement()
                .asString()
                .contains("that of a whole period");
        assertThat(plant("", "")
                        .without("Periods")
                        .set("Resources!B1", "Available (h/week)")
                        .set("Products!D1", "Max (per month)")
                        .set("Products!D2", "500")
                        .warnings())
                .singleElement()
                .asString()
                .contains("week, month", "Period length");
    }

    @Test
    void daysThatSkipTheWeekendsAreToldOf() throws Exception {
        Draft draft = plant("2027-03-04|2027-03-05|2027-03-08|2027-03-09|2027-03-10|2027-03-11", "")
                .set("Products!D1", "Lead time (days)")
                .set("Products!D2", "7");

        assertThat(draft.problem().program().balances().get(0).arrival().leadTime())
                .isEqualTo(5);
        assertThat(draft.set("Products!D1", "Shelf life (days)").warnings())
                .singleElement()
                .asString()
                .contains("skip the weekends");
        assertThat(draft.set("Products!D1", "Lead time")
                        .set("Products!D2", "14 days")
                        .faults())
                .singleElement()
                .asString()
                .endsWith("Lead time (days)");
        assertThat(plant("Mon|Tue|Wed|Thu|Fri", "day")
                        .set("Resources!B1", "Available (h/week)")
                        .warnings())
                .singleElement()
                .asString()
                .contains("seven days");
    }

    @Test
    void theOrdersOfSeveralCustomersAddUp() throws Exception {
        assertThat(orders(
                        plant("W1|W2", "").sheet("Orders", "Customer|Product|Week|Qty", "A|Tile|W1|5", "B|Tile|W1|4")))
                .containsExactly(9, 0);
    }

    @Test
    void theSettingMustBeALengthAndAgreeWithThePeriods() throws Exception {
        assertThat(plant("P1|P2", "fortnight").faults())
                .singleElement()
                .asString()
                .startsWith("Settings!B2")
                .contains("day, week, month, quarter");
        assertThat(plant("Jan|Feb", "week").faults())
                .singleElement()
                .asString()
                .startsWith("Settings!B2")
                .contains("\"month\"");
        assertThat(plant("Jan|Feb", "7")
                        .set("Criteria!C2", "sales(Price) / Period length")
                        .warnings())
                .as("a constant of that name")
                .isEmpty();
    }

    @Test
    void datesAreGatheredWhereTheLengthIsSet() throws Exception {
        Draft draft = plant("", "week")
                .sheet(
                        "Periods",
                        "Product|Date|Orders|Price",
                        "Tile|2027-03-23|20|2",
                        "Tile|2027-03-02|9|1",
                        "Tile|2027-03-07|8|1");

        assertThat(orders(draft)).containsExactly(17, 0, 0, 20);
        assertThat(new Ledger(draft.problem()).periods())
                .extracting(Period::name)
                .containsExactly(WEEKS.split("\\|", -1));
        assertThat(draft.set("Periods!D4", "3").faults())
                .singleElement()
                .asString()
                .startsWith("Periods!D4")
                .contains("Periods!D3");
        assertThat(draft.set("Periods!D4", "1").set("Settings!B2", "").faults())
                .singleElement()
                .asString()
                .contains("unevenly spaced", "Period length");
    }

    @Test
    void aSheetOfOneFigureMayBeLongAndIsGatheredToo() throws Exception {
        Draft draft = plant(WEEKS, "week")
                .sheet("Заказы", "Продукт|Дата|Количество", "Tile|2027-03-09|5", "Tile|'10.03.2027|6");

        assertThat(orders(draft)).containsExactly(0, 11, 0, 0);
        assertThat(draft.set("Settings!B2", "").faults()).hasSize(2).allMatch(fault -> fault.contains("Period length"));
    }

    @Test
    void ordersOfAWholeProductStayWholeAndLoseNothing() throws Exception {
        assertThat(orders(plant(WEEKS, "")
                        .set("Products!D1", "Orders (per month)")
                        .set("Products!D2", "10")))
                .containsExactly(2, 3, 2, 2);
    }

    @ParameterizedTest
    @CsvSource({"Jan-Feb, 170", "February – March, 170", "Jan..Mar, 100", "Feb-Feb, 210"})
    void aRuleHoldsForTheSumOverARun(String run, double best) throws Exception {
        Draft draft = plant("Jan|Feb|Mar", "").sheet("Rules", "Condition|Period", "Tile + 10 <= 110|" + run);
        Solved solved = Solved.of(draft.save());

        assertThat(solved.report().result().best().get(0).criteria()).containsExactly(best);
        assertThat(Draft.meaning(WorkbookReader.read(Files.write(folder.resolve("result.xlsx"), solved.workbook()))
                        .problem()))
                .isEqualTo(Draft.meaning(solved.input().problem()));
        assertThat(draft.set("Rules!B2", "Mar-Jan").faults())
                .singleElement()
                .asString()
                .startsWith("Rules!B2");
    }
}

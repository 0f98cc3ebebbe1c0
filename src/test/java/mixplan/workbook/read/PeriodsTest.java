package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.problem.Problem;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.workbook.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms in which figures are given by period, and the faults in them. */
class PeriodsTest {
    @TempDir
    Path folder;

    private Draft yard(String... periods) {
        return Draft.empty(folder)
                .sheet("Products", "Product|Price|Unit cost", "Boat|500|300", "Raft|90|40")
                .sheet("Resources", "Resource|Available", "Yard|40")
                .sheet("Usage", "Product|Resource|Amount", "Boat|Yard|1", "Raft|Yard|0.5")
                .sheet("Criteria", "Criterion|Goal|Formula", "Profit|max|sales(Price) - total(Unit cost) - stock(1)")
                .sheet("Periods", periods);
    }

    private Draft wide() {
        return yard(
                "Name|Figure|Jan|Feb|Mar",
                "Boat|Demand|40|60|75",
                "Raft|Demand|5|0|8",
                "Boat|Price|||520",
                "Yard|Available|||30");
    }

    /** The variables, limits and criteria, without their names and cells. */
    private static List<Object> model(Draft draft) throws Exception {
        Input input = draft.read();
        assertThat(input.warnings()).isEmpty();
        Program program = input.problem().program();
        return List.of(
                program.variables().stream()
                        .map(variable -> List.of(variable.min(), variable.max()))
                        .toList(),
                program.limits().stream()
                        .map(limit -> List.of(limit.term(), limit.lower(), limit.upper()))
                        .toList(),
                input.problem().criteria().get(0).expression());
    }

    private static List<String> periods(Draft draft) throws Exception {
        return new Ledger(draft.problem()).periods().stream().map(Period::name).toList();
    }

    private static List<Double> most(Draft draft, Role role, int item) throws Exception {
        Problem problem = draft.problem();
        Ledger ledger = new Ledger(problem);
        return ledger.periods().stream()
                .map(period -> role == Role.RESOURCE
                        ? ledger.limit(item, period.index()).upper()
                        : problem.program()
                                .variable(ledger.index(role, item, period.index()))
                                .max())
                .toList();
    }

    @Test
    void aBlankMeansTheUsualFigure() throws Exception {
        assertThat(periods(wide())).containsExactly("Jan", "Feb", "Mar");
        assertThat(most(wide(), Role.RESOURCE, 0)).containsExactly(40.0, 40.0, 30.0);
        assertThat(most(wide(), Role.SOLD, 0)).containsExactly(40.0, 60.0, 75.0);
        Draft odd = yard("Name|Figure|1|2|3", "Boat|Demand|no limit||-", "Raft|Orders||4|", "Yard|Available|-|'1 200|");
        assertThat(most(odd, Role.SOLD, 0)).containsExactly(Double.POSITIVE_INFINITY, 0.0, 0.0);
        assertThat(most(odd, Role.SOLD, 1)).containsExactly(0.0, 4.0, 0.0);
        assertThat(most(odd, Role.RESOURCE, 0)).containsExactly(0.0, 1200.0, 40.0);
    }

    @Test
    void theLongFormIsTheWideOneHoweverItsMonthsAreTyped() throws Exception {
        assertThat(model(yard(
                        "Name|Figure|Period|Value",
                        "Yard|Available|March|30",
                        "Boat|Demand|Jan|40",
                        "Boat|Demand|Feb|60",
                        "Boat|Demand|Mar|75",
                        "Raft|Demand|january|5",
                        "Raft|Demand|2027-03-01|8",
                        "Boat|Price|Mar|520")))
                .isEqualTo(model(wide()));
        Draft dated = yard(
                "Period|Name|Figure|Value",
                "2027-03-01|Boat|Demand|75",
                "2027-01-01|Boat|Demand|40",
                "2027-02-01|Boat|Demand|60",
                "2027-01-01|Raft|Demand|5",
                "2027-03-01|Raft|Demand|8",
                "2027-03-01|Boat|Price|520",
                "2027-03-01|Yard|Available|30");
        assertThat(model(dated)).isEqualTo(model(wide()));
        assertThat(periods(dated)).containsExactly("2027-01", "2027-02", "2027-03");
        assertThat(periods(yard("Name|Figure|Period|Value", "Boat|Demand|2027-01-04|1", "Boat|Demand|2027-01-11|1")))
                .containsExactly("2027-01-04", "2027-01-11");
    }

    @Test
    void aSheetMayBeNamedAfterItsFigure() throws Exception {
        assertThat(model(yard("Name|Figure|2027-01-01|2027-02-01|2027-03-01")
                        .sheet("Demand", "Forecast for 2027", "", "Product|Mar|Jan|Feb", "Boat|75|40|60", "Raft|8|5|0")
                        .sheet("Price", "|January 2027|February 2027|March 2027", "Boat|||520")
                        .sheet("Available", "Resource|Jan|Feb|Mar", "Yard|||30")))
                .isEqualTo(model(wide()));
    }

    @Test
    void readsRussian() throws Exception {
        Draft draft = Draft.empty(folder)
                .sheet("Продукция", "Продукт|Цена|Себестоимость", "Лодка|500|300", "Плот|90|40")
                .sheet("Ресурсы", "Ресурс|В наличии", "Верфь|40")
                .sheet("Нормы расхода", "Продукт|Ресурс|Количество", "Лодка|Верфь|1", "Плот|Верфь|'0,5")
                .sheet(
                        "Критерии",
                        "Критерий|Цель|Формула",
                        "Прибыль|макс|продажи(Цена) - сумма(Себестоимость) - запас(1)")
                .sheet(
                        "Периоды",
                        "Название|Показатель|январь 2027|февраль 2027|март 2027",
                        "лодка|цена|||520",
                        "Верфь|В наличии|||30")
                .sheet("Спрос", "Продукт|янв.|фев.|мар.", "Лодка|40|60|75", "Плот|5|0|8");
        assertThat(model(draft)).isEqualTo(model(wide()));
        assertThat(draft.set("Спрос!C1", "апр.").faults()).anyMatch(fault -> fault.startsWith("Спрос!C1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Periods!D1; Jan; second time
            Periods!D1; ''; has no name
            Periods!A2; Boot; Boat
            Periods!B2; Demnad; Demand
            Periods!B2; Lead time; same in all periods
            Periods!B5; Demand; another sheet
            Periods!D2; many; many
            Periods!D2; -3; -3
            Periods!D2; 60%; per cent
            """)
    void aFaultStandsAtItsCell(String cell, String typed, String words) throws Exception {
        assertThat(wide().set(cell, typed).faults())
                .anyMatch(fault -> fault.startsWith(cell + ":") && fault.contains(words));
    }

    @Test
    void aFiguresSheetMustHaveTheSamePeriods() throws Exception {
        Draft draft = yard("Name|Figure|Jan|Feb|Mar");
        assertThat(draft.sheet("Demand", "Product|Jan|Feb|Apr", "Boat|1|2|3").faults())
                .hasSize(2)
                .anyMatch(fault -> fault.startsWith("Demand!D1") && fault.contains("none of the periods"))
                .anyMatch(fault -> fault.startsWith("Demand!A1") && fault.contains("Mar"));
        assertThat(draft.sheet("Demand", "Product|Jan|Feb|Mar|March", "Boat|1|2|3|4")
                        .faults())
                .singleElement()
                .asString()
                .startsWith("Demand!E1");
        assertThat(wide().sheet("Demand", "Product|Jan|Feb|Mar", "Boat||2|").faults())
                .singleElement()
                .asString()
                .startsWith("Demand!C2")
                .contains("Periods!D2");
    }

    @Test
    void aSlipInTheLongFormIsNoPeriod() throws Exception {
        assertThat(yard(
                                "Name|Figure|Period|Value",
                                "Boat|Demand|Jan|1",
                                "Boat|Demand|Feb|1",
                                "Boat|Demand|Mar|1",
                                "Raft|Demand|Jan|1",
                                "Raft|Demand|Fbe|1",
                                "Raft|Demand|Mar|1")
                        .faults())
                .singleElement()
                .asString()
                .startsWith("Periods!C6")
                .contains("Fbe");
        assertThat(yard(
                                "Name|Figure|Period|Value",
                                "Boat|Demand|Spring|1",
                                "Boat|Demand|Summer|1",
                                "Raft|Demand|Spring|1",
                                "Raft|Demand|Sumer|1")
                        .warnings())
                .anyMatch(warning -> warning.startsWith("Periods!C5"));
    }

    @Test
    void warnsOfAGapAndOfASheetInAnotherShape() throws Exception {
        assertThat(wide().set("Periods!E1", "Apr").warnings())
                .singleElement()
                .asString()
                .startsWith("Periods!E1");
        assertThat(yard("Name|Figure|1|2|4").warnings())
                .singleElement()
                .asString()
                .startsWith("Periods!E1");
        assertThat(yard("Name|Figure|51|52|1|2").warnings()).isEmpty();
        Draft other = Draft.plant(folder).sheet("Periods", "Month|Working days", "Jan|20");
        assertThat(other.warnings()).singleElement().asString().contains("plan is for one period");
        assertThat(new Ledger(other.problem()).hasPeriods()).isFalse();
    }

    @Test
    void limitsOfOnePeriodMustAgree() throws Exception {
        assertThat(yard("Name|Figure|Jan|Feb", "Boat|Demand|4|4", "Boat|Orders|4|5")
                        .faults())
                .containsExactly(
                        "Periods!D3: In Feb, Orders (5) is above Demand (4). Lower the one or raise the other.");
        assertThat(yard("Name|Figure|Jan|Feb", "Boat|Multiple|2|2.5").faults())
                .singleElement()
                .asString()
                .startsWith("Periods!D2");
    }

    @Test
    void aCycleOfComponentsIsAFaultAtEachOfItsRows() throws Exception {
        assertThat(wide().sheet("Usage", "Product|Resource|Amount", "Boat|Yard|1", "Boat|Raft|1", "Raft|Boat|2")
                        .faults())
                .allMatch(fault -> fault.contains("Boat → Raft → Boat"))
                .extracting(fault -> fault.substring(0, fault.indexOf(':')))
                .containsExactlyInAnyOrder("Usage!B3", "Usage!B4");
    }

    @Test
    void anOrderThatNoLeadTimeCanMeetIsAFault() throws Exception {
        Draft draft = yard("Name|Figure|Jan|Feb|Mar", "Boat|Orders|2|3|4")
                .sheet(
                        "Products",
                        "Product|Price|Unit cost|Lead time|Opening stock|May be late",
                        "Boat|500|300|1|4",
                        "Raft|90|40|1")
                .sheet("Usage", "Product|Resource|Amount", "Boat|Yard|1", "Boat|Raft|1");
        assertThat(draft.faults())
                .singleElement()
                .asString()
                .startsWith("Periods!D2")
                .contains("Feb");
        assertThat(draft.set("Products!E2", "5").warnings()).isEmpty();
        assertThat(draft.set("Products!E2", "0").set("Products!F2", "yes").warnings())
                .singleElement()
                .asString()
                .contains("Lateness is allowed and costs nothing");
    }

    @Test
    void saysWhereALeadTimeRulesOutAMinOrAMinStock() throws Exception {
        assertThat(wide().sheet(
                                "Products",
                                "Product|Price|Unit cost|Lead time|Min|Min stock",
                                "Boat|500|300|1|2",
                                "Raft|90|40|1||3")
                        .warnings())
                .anyMatch(warning -> warning.startsWith("Products!D2") && warning.contains("after the last period"))
                .anyMatch(
                        warning -> warning.startsWith("Products!D3") && warning.contains("nothing can arrive in Jan"));
    }

    @Test
    void aRuleHoldsInEachPeriodInOneOrOverAll() throws Exception {
        Draft draft = wide().sheet(
                        "Rules",
                        "Rule|Condition|Period",
                        "Each|Boat <= 30",
                        "One|Raft >= 1|february",
                        "Sum|Boat <= 70|all",
                        "Whole|Profit >= 0");
        assertThat(draft.problem().program().limits(Role.RULE))
                .extracting(limit -> limit.origin().name())
                .containsExactly("Each (Jan)", "Each (Feb)", "Each (Mar)", "One (Feb)", "Sum", "Whole");
        assertThat(draft.set("Rules!C3", "June").faults())
                .singleElement()
                .asString()
                .startsWith("Rules!C3")
                .contains("Jan, Feb, Mar");
    }

    @Test
    void refusesWhatIsPastTheLimits() throws Exception {
        IntFunction<String> header = count -> IntStream.rangeClosed(1, count)
                .mapToObj(t -> "|" + t)
                .collect(Collectors.joining("", "Name|Figure", ""));
        assertThat(Draft.faults(yard(header.apply(401)).save()))
                .singleElement()
                .asString()
                .contains("the limit is 400");
        String[] products = IntStream.rangeClosed(0, 301)
                .mapToObj(j -> j == 0 ? "Product|Price|Unit cost" : "P" + j + "|2|1")
                .toArray(String[]::new);
        assertThat(Draft.faults(
                        yard(header.apply(400)).sheet("Products", products).save()))
                .singleElement()
                .asString()
                .contains("limit of 120,000");
    }
}

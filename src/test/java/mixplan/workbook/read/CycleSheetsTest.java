package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.harness.Slow;
import mixplan.problem.Problem;
import mixplan.problem.internal.Cycle;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.OrderLine;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import mixplan.report.Solved;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.workbook.Input;
import mixplan.workbook.plain.PlainWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders, Receipts, Stock and Previous plan, as they are typed and exported. */
class CycleSheetsTest {
    @TempDir
    Path folder;

    private Draft shop() {
        return Draft.empty(folder)
                .sheet("Products", "Product|Price", "Mug|7", "Vase|26")
                .sheet("Criteria", "Criterion|Goal|Formula", "Profit|max|sales(Price) - total(1)")
                .sheet("Settings", "Setting|Value", "First day|2027-03-01", "Period length|week", "Number of periods|3")
                .sheet("Orders", "Order|Product|Quantity|Due|Priority", "A|Mug|5|2027-03-09|1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "B2;Mugg;Mug",
                "D2;soon;no date",
                "D2;31.02.2027;no date",
                "D2;;no date",
                "C2;0;above 0",
                "C2;-3;above 0",
                "C2;;above 0",
                "C2;2.5;whole",
                "E2;high;whole number"
            })
    void aBadCellOfAnOrderIsAFaultThere(String cell, String typed, String remedy) throws Exception {
        assertThat(shop().set("Orders!" + cell, typed == null ? "" : typed).faults())
                .singleElement()
                .asString()
                .startsWith("Orders!" + cell)
                .contains(remedy);
    }

    @Test
    void soAreThoseOfTheOtherSheets() throws Exception {
        assertThat(shop().sheet("Receipts", "Product|Quantity|Due", "Vase|0|2027-03-02", "Cup|1|later")
                        .sheet("Stock", "Product|On hand", "Cup|3")
                        .sheet("Previous plan", "Product|2027-03-01", "Mug|many")
                        .faults())
                .map(fault -> fault.substring(0, fault.indexOf(':')))
                .containsExactlyInAnyOrder("Receipts!B2", "Receipts!A3", "Receipts!C3", "Stock!A2", "Previous plan!B2");
    }

    @Test
    void aDateBelongsToThePeriodThatHoldsIt() throws Exception {
        Draft draft = shop().sheet(
                        "Заказы",
                        "Продукт|Количество|Срок",
                        "Mug|1|2027-02-28",
                        "Mug|2|07.03.2027",
                        "Mug|3|2027-03-08",
                        "Mug|4|2027-03-21",
                        "Mug|5|2027-03-22")
                .without("Orders");

        assertThat(draft.problem().program().cycle().orders())
                .map(line -> line.due().period() + (line.due().overdue() ? " overdue" : ""))
                .containsExactly("0 overdue", "0", "1", "2");
        assertThat(draft.warnings())
                .singleElement()
                .asString()
                .startsWith("Заказы!C6")
                .contains("2027-03-21");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Quantity|Open quantity", "Qty ordered|Qty open", "Количество|Осталось отгрузить"})
    void whatIsStillOpenCountsAndNotWhatWasOrdered(String headers) throws Exception {
        Draft draft = shop().sheet(
                        "Orders",
                        "Line|Item|" + headers + "|Order date|Delivery date",
                        "10|Mug|40|15|2027-01-05|2027-03-09");

        assertThat(draft.problem().program().cycle().orders())
                .map(line -> line.quantity() + " in " + line.due().period())
                .containsExactly("15.0 in 1");
        assertThat(draft.warnings()).allMatch(warning -> warning.startsWith("Orders!C1"));
    }

    @Test
    void aBareDateIsNotDueBesideAnotherDate() throws Exception {
        assertThat(shop().sheet("Receipts", "Product|Quantity|Date|Gate", "Mug|5|2027-02-01|2027-03-16")
                        .faults())
                .singleElement()
                .asString()
                .startsWith("Receipts!D1")
                .contains("Head that one Due");
        for (String row : List.of("Date|Promised", "Order date|Date", "Дата|Отгрузить до")) {
            assertThat(shop().sheet("Orders", "Product|Quantity|" + row, "Mug|5|2027-02-01|2027-03-16")
                            .problem()
                            .program()
                            .cycle()
                            .orders()
                            .get(0)
                            .due()
                            .period())
                    .as(row)
                    .isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Date|On hand;2027-02-28|4;",
                "Opening stock|Closing stock;90|4;taken for the stock",
                "Начальный остаток|Конечный остаток;90|4;taken for the stock",
                "Status|On hand;Blocked|4;every row counts",
                "Expiry|On hand;2027-01-05|4;counts as usable"
            })
    void aStockExportIsReadWithItsDoubtsTold(String headers, String cells, String doubt) throws Exception {
        Draft draft = shop().sheet("Stock", "Product|" + headers, "Mug|" + cells);

        assertThat(new Ledger(draft.problem()).balance(0).opening()).isEqualTo(4);
        assertThat(draft.warnings().stream().findFirst().orElse("nothing")).contains(doubt == null ? "nothing" : doubt);
    }

    @Test
    void aLineWithNothingOpenIsLeftOut() throws Exception {
        assertThat(shop().sheet("Orders", "Product|Open quantity|Due", "Mug|0|2027-03-02", "Vase|2|2027-03-02")
                        .problem()
                        .program()
                        .cycle()
                        .orders())
                .map(OrderLine::product)
                .containsExactly(1);
    }

    @Test
    void aMonthlyForecastInAWeeklyPlanIsDoubted() throws Exception {
        assertThat(shop().set("Settings!B4", "6")
                        .sheet("Forecast", "Product|Date|Quantity", "Mug|2027-03-01|40", "Mug|2027-04-01|40")
                        .warnings())
                .singleElement()
                .asString()
                .contains("a month apart");
    }

    @Test
    void thePreviousPlanGoesByDaysWhereBothHaveThem() throws Exception {
        Draft named = shop().sheet("Criteria", "Criterion|Goal|Formula", "Cost|min|stock(1)")
                .sheet("Periods", "Name|Figure|W1|W2|W3");
        Path result =
                Files.write(folder.resolve("last.xlsx"), Solved.of(named.save()).workbook());

        assertThat(WorkbookReader.read(named.set("Settings!B2", "2027-03-08").save(), result)
                        .problem()
                        .program()
                        .cycle()
                        .previous()
                        .get(0))
                .containsExactly(5, 0, Double.NaN);
        for (String length : List.of("day", "month")) {
            Input other = WorkbookReader.read(shop().set("Settings!B3", length).save(), result);
            assertThat(other.problem().program().cycle().previous()).isEmpty();
            assertThat(other.warnings()).anyMatch(note -> note.text().key().equals("cycle.previousApart"));
        }
    }

    @Test
    void aLoneWeekThatStartsAMonthIsAWeek() throws Exception {
        assertThat(new Ledger(shop().set("Settings!B4", "1").problem()).periods())
                .map(Period::name)
                .containsExactly("2027-03-01");
    }

    @Test
    void receiptsAndStockAddUp() throws Exception {
        Draft draft = shop().sheet("Receipts", "Product|Quantity|Due", "Mug|2|2027-03-02")
                .sheet("Purchase orders", "Supplier|Item|Qty|Due", "Acme|Mug|3|2027-03-03")
                .sheet("Stock", "Product|On hand", "Mug|4", "Vase|1", "Mug|6", "Vase|-2");

        Ledger ledger = new Ledger(draft.problem());
        assertThat(ledger.balance(0).receipts()).containsExactly(5, 0, 0);
        assertThat(List.of(ledger.balance(0).opening(), ledger.balance(1).opening()))
                .containsExactly(10.0, 0.0);
        assertThat(draft.warnings())
                .singleElement()
                .asString()
                .startsWith("Stock!B5")
                .contains("taken as 0");
    }

    @Test
    void theFigureOrdersBesideABookIsAFault() throws Exception {
        assertThat(shop().sheet("Products", "Product|Price|Orders", "Mug|7|3", "Vase|26")
                        .faults())
                .singleElement()
                .asString()
                .startsWith("Products!C2");
    }

    @ParameterizedTest
    @CsvSource({"Safety stock,,0,true", "Safety stock,limit,4,false", "Min stock,target,4,false"})
    void safetyStockIsATargetBesideABook(String header, String setting, double least, boolean warned) throws Exception {
        Draft draft = shop().sheet("Products", "Product|Price|" + header, "Mug|7|4", "Vase|26")
                .set("Settings!A5", "Safety stock")
                .set("Settings!B5", setting == null ? "" : setting);

        Problem problem = draft.problem();
        assertThat(problem.program()
                        .variable(new Ledger(problem).index(Role.STOCK, 0, 1))
                        .min())
                .isEqualTo(least);
        assertThat(draft.warnings().stream().anyMatch(line -> line.contains("short(")))
                .isEqualTo(warned);
    }

    @Test
    void aResultBesideTheWorkbookIsThePreviousPlan() throws Exception {
        Path result = Files.write(
                folder.resolve("last.xlsx"),
                Solved.of(shop().sheet("Criteria", "Criterion|Goal|Formula", "Cost|min|stock(1)")
                                .save())
                        .workbook());

        Cycle cycle = WorkbookReader.read(
                        shop().set("Settings!B2", "2027-03-08").save(), result)
                .problem()
                .program()
                .cycle();

        assertThat(cycle.previous().get(0)).containsExactly(5, 0, Double.NaN);
    }

    @Slow
    @Test
    void linesPastTheLimitAreRefusedAtTheFirstOfThem() throws Exception {
        List<List<Object>> lines = new ArrayList<>(List.of(List.of("Order", "Product", "Quantity", "Due")));
        IntStream.rangeClosed(0, ReadLimits.LINES)
                .forEach(n -> lines.add(List.of("SO-" + n, "Mug", 1 + n % 9, "W" + (1 + n % 2))));
        Map<String, List<List<Object>>> sheets = Map.of(
                "Orders",
                lines,
                "Products",
                List.of(List.of("Product", "Price"), List.of("Mug", 7)),
                "Periods",
                List.of(List.of("Name", "Figure", "W1", "W2")),
                "Criteria",
                List.of(List.of("Criterion", "Goal", "Formula"), List.of("Profit", "max", "sales(Price) - total(1)")));
        Path file = folder.resolve("long.xlsx");
        PlainWorkbook.write(sheets, file);
        assertThat(Draft.faults(file))
                .singleElement()
                .asString()
                .startsWith("Orders!B200002")
                .contains("200,000");

        lines.remove(lines.size() - 1);
        PlainWorkbook.write(sheets, file);
        assertThat(Solved.of(file).report().brief().get(0)).contains("200,000 of 200,000");
    }
}

package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mixplan.text.Language;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each check, in both languages: what it warns of, what it leaves alone, and the plan that its remedy leads to. */
class ChecksTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aRateIsNoUsePerUnit(Language language) throws Exception {

        Pottery.of(folder, language).retype("Gain|Kiln", "Gain|Kiln, pcs/h").warns("Products!D1 check.rate");
        Pottery.of(folder, language).retype("Gain|Kiln", "Gain|Kiln (kg per h)").warns("Products!D1 check.rate");
        for (String unit : List.of("h/pcs", "man/h", "kg per pcs")) {
            Pottery.of(folder, language)
                    .retype("Gain|Kiln", "Gain|Kiln, " + unit)
                    .isQuiet();
        }
        Pottery.of(folder, language, "Resources: Resource|Available|Unit; Kiln|433|kg/day")
                .retype("Gain|Kiln", "Gain|Kiln, kg/day")
                .isQuiet();
        Pottery plant = Pottery.of(
                folder,
                language,
                "Products: Product|Max|Gain; Mug|90|7; Bowl|70|11; Vase|40|26",
                "Usage: Product|Resource|Amount, pcs/h; Mug|Kiln|0.5; Bowl|Kiln|0.25; Vase|Kiln|0.2");
        plant.warns("Usage!C2 check.rateInUsage");
        plant.with("Usage: Product|Resource|Amount, pcs/h|Per; Mug|Kiln|1|0.5; Bowl|Kiln|1|0.25; Vase|Kiln|1|0.2")
                .gives(1813);
    }

    @ParameterizedTest
    @EnumSource
    void figuresPerHundred(Language language) throws Exception {

        assertThat(Pottery.of(folder, language)
                        .retype("Gain|Kiln", "Gain|Kiln, h per 100 pcs")
                        .warns("Products!D1 check.perHundred"))
                .singleElement()
                .asString()
                .contains("100");
        Pottery prices = Pottery.of(folder, language).retype("Max|Gain", "Max|Gain (per 1000)");
        prices.warns("Products!C1 check.perHundred");
        prices.retype("total(Gain)", "total(Gain) / 1000").gives(1.89);
        Pottery.of(folder, language).retype("Max|Gain", "Max|Gain, per 2026").isQuiet();
        Pottery.of(folder, language, "Products: Product|Unit|Gain|Kiln, h per 1000 pcs; Mug|k pcs|7|2")
                .isQuiet();
        Pottery plant = Pottery.of(
                folder,
                language,
                "Products: Product|Max|Gain; Mug|90|7; Bowl|70|11; Vase|40|26",
                "Usage: Product|Resource|Amount, h/100 pcs|Per; Mug|Kiln|200|; Bowl|Kiln|300|; Vase|Kiln|500|");
        plant.warns("Usage!C2 check.perHundredInUsage");
        plant.retype("00|", "00|100").gives(1890);
    }

    @ParameterizedTest
    @EnumSource
    void aBarePercentageNamesTheRuleToType(Language language) throws Exception {

        for (String rule : List.of("Mug >= 40%", "40 % <= Mug", "Mug >= 0.4", "40% <= Mug <= 90%")) {
            Pottery plant = Pottery.of(folder, language, "Rules: Condition; " + rule);
            plant.with("Rules: Condition; " + plant.remedy("Rules!A2 check.shareInRule"))
                    .gives(1876);
        }
        Pottery load = Pottery.of(folder, language, "Rules: Condition; Kiln <= 50%");
        load.with("Rules: Condition; " + load.remedy("Rules!A2 check.shareInRule"))
                .gives(1098);
        Pottery.of(folder, language, "Rules: Condition; Margin >= 15%").warns("Rules!A2 check.shareOfWhat");
        for (String rule :
                List.of("Mug / total(1) >= 40%", "Mug >= 25% * Bowl", "Kiln / 433 <= 80%", "Mug - 25% * Bowl >= 0")) {
            Pottery.of(folder, language, "Rules: Condition; " + rule).isQuiet();
        }
        Pottery.of(
                        folder,
                        language,
                        "Products: Product|Whole|Gain|Kiln; Mug|no|7|2; Bowl|no|11|3",
                        "Rules: Condition; total(1) = 1; Mug >= 40%")
                .isQuiet();
    }

    @ParameterizedTest
    @EnumSource
    void soDoesAPercentageUnderMinOrMax(Language language) throws Exception {

        String rows = "|Gain|Kiln|Max; Mug|40|7|2|90; Bowl||11|3|70; Vase||26|5|40";
        Map<String, String> warnings = Map.of(
                "Min, %" + rows,
                "Products!B1 check.shareColumn",
                "Min" + rows.replace("Mug|40", "Mug|40%"),
                "Products!B2 read.percentQuantity",
                "Min (%)" + rows.replace("Mug|40", "Mug|0.4"),
                "Products!B1 check.shareColumn");
        for (Map.Entry<String, String> each : warnings.entrySet()) {
            Pottery.of(
                            folder,
                            language,
                            "Rules: Condition; "
                                    + Pottery.of(folder, language, "Products: Product|" + each.getKey())
                                            .remedy(each.getValue()))
                    .gives(1876);
        }
        Pottery unread = Pottery.of(folder, language, "Products: Product|Gain|Kiln|Max share; Mug|7|2; Vase|26|5|25%");
        assertThat(unread.remedy("Products!D1 check.unusedShare")).isEqualTo(unread.say("Vase <= 25% * total(1)"));
    }

    @ParameterizedTest
    @EnumSource
    void excelsSumOfAColumn(Language language) throws Exception {

        Pottery plant = Pottery.of(
                        folder,
                        language,
                        "Products: Product|Max|Gain|Kiln|Fixed cost; Mug|90|7|2|2; Bowl|70|11|3|10; Vase|40|26|5|12")
                .retype("total(Gain)", "SUM(Gain) - SUM(Fixed cost)");
        assertThat(plant.warns("Criteria!C2 check.plainSum"))
                .singleElement()
                .asString()
                .contains(" 24");
        plant.retype("SUM(Gain) - SUM(Fixed cost)", "total(Gain) - total(Fixed cost)")
                .isQuiet();
        plant.retype("Fixed cost", "Cost").retype("total(Cost)", "SUM(Cost)").warns("Criteria!C2 check.plainSum");
        plant.retype("total(Gain)", "SUM(Gain)").isQuiet();
        Pottery.of(folder, language, "Rules: Condition; SUM(Mug, Bowl) <= total(1)")
                .retype("total(Gain)", "SUM(Gain)")
                .isQuiet();
    }

    @ParameterizedTest
    @EnumSource
    void tonnesInWholeUnitsByDefault(Language language) throws Exception {

        Pottery plant = Pottery.of(folder, language, "Products: Product|Unit|Whole|Gain|Kiln; Mug|t||7|2");
        plant.warns("Products!C2 check.bulk");
        plant.retype("|t||", "|t|no|").gives(1515.5);
        plant.retype("|t|no|", "|l|yes|").gives(1512);
        Pottery.of(folder, language).retype("Product|Max", "Product|Max, t").warns("Products!A2 check.bulk");
        Pottery.of(
                        folder,
                        language,
                        "Products: Product|Unit|Gain|Kiln; Mug|25 kg bag|7|2; Bowl|pcs|11|3; Vase|25 kg|1|1")
                .isQuiet();
        Pottery.of(folder, language, "Products: Product|Unit|Multiple|Gain|Kiln; Mug|t|5|7|2")
                .isQuiet();
    }

    @ParameterizedTest
    @EnumSource
    void aProductWithNoRecipe(Language language) throws Exception {

        Pottery plant = Pottery.of(
                folder,
                language,
                "Products: Product|Max|Gain; Mug|90|7; Bowl|70|11; Vase|40|26",
                "Usage: Product|Resource|Amount; Mug|Kiln|2; Bowl|Kiln|3");
        assertThat(plant.warns("Products!A4 check.noUsage"))
                .singleElement()
                .asString()
                .contains(plant.say("Vase"));
        plant.retype("Bowl|Kiln|3", "Bowl|Kiln|3; Vase|Kiln|0").gives(2440);
        Pottery.of(folder, language).retype("26|5", "26|").warns("Products!A4 check.noUseInColumns");
        Pottery.of(
                        folder,
                        language,
                        "Resources: Resource|Available; Kiln|433; Clay|900",
                        "Usage: Product|Resource|Amount; Mug|Clay|2")
                .isQuiet();
    }

    @ParameterizedTest
    @EnumSource
    void aHeadingWithALimit(Language language) throws Exception {

        Pottery plant = Pottery.of(folder, language)
                .retype("Mug|90", "Tableware|50; Mug|90")
                .retype("Vase|40", "Decor|30; Vase|40");
        List<String> rules = plant
                .warns("Products!C2 read.blankFigures", "Products!B2 check.heading", "Products!B5 check.heading")
                .stream()
                .skip(1)
                .map(text -> text.substring(text.lastIndexOf(": ") + 2))
                .toList();
        Pottery.of(
                        folder,
                        language,
                        "Products: Product|Max|Gain|Kiln|Group; Mug|90|7|2|Tableware; Bowl|70|11|3|Tableware; Vase|40|26|5|Decor",
                        "Rules: Condition; " + String.join("; ", rules))
                .gives(1330);
        Pottery.of(folder, language, "Rules: Condition; Tableware <= 50")
                .retype("Mug|90", "Tableware; Mug|90")
                .warns("Products!C2 read.blankFigures", "Products!A2 check.namedHeading");
        Pottery.of(folder, language).retype("Mug|90", "Tray|50|0|0; Mug|90").isQuiet();
        Pottery.of(folder, language).retype("26|5", "26|5; Available||0|433").warns("Products!A5 check.limitsRow");
    }

    @ParameterizedTest
    @EnumSource
    void aTotalThatIsNone(Language language) throws Exception {

        Pottery.of(
                        folder,
                        language,
                        "Rules: Condition; "
                                + Pottery.of(folder, language)
                                        .retype("26|5", "26|5; Total|100")
                                        .remedy("Products!B5 check.totalAsLimit"))
                .gives(1700);
        Pottery.of(folder, language).retype("26|5", "26|5; Total|||433").warns("Products!A5 check.totalOfNothing");
        Pottery.of(folder, language).retype("26|5", "26|5; Total|200|44|10").warns("Products!A5 read.totalRow");
        Pottery both = Pottery.of(
                folder,
                language,
                "Resources: Resource|Available; Kiln|433; Clay|500; Total|600",
                "Usage: Product|Resource|Amount; Mug|Clay|2");
        assertThat(both.remedy("Resources!B4 check.totalAsLimit")).isEqualTo(both.say("Kiln + Clay <= 600"));
    }

    @ParameterizedTest
    @EnumSource
    void aComponentThatIsAlsoSold(Language language) throws Exception {

        Pottery plant = Pottery.of(
                        folder,
                        language,
                        "Products: Product|Max|Gain; Frame|30|20; Cart|25|150",
                        "Resources: Resource|Available; Kiln|200",
                        "Usage: Product|Resource|Amount; Frame|Kiln|2; Cart|Kiln|3; Cart|Frame|2")
                .retype("Kiln|200", "Kiln|200; Frame|0");
        plant.warns("Resources!A3 check.sharedName");
        plant.retype("; Frame|0", "").warns("Criteria!C2 check.usedNotSold");
        plant.retype("total(Gain)", "sales(Gain)").warns("Products!B2 check.unsoldComponent");
        plant.retype("Product|Max", "Product|Demand").gives(3990);
        Pottery.of(
                        folder,
                        language,
                        "Products: Product|Max|Gain; Frame|30|20; Cart|25|150",
                        "Resources: Resource|Available; Kiln|200",
                        "Usage: Product|Resource|Amount; Frame|Kiln|2; Cart|Kiln|3; Cart|Frame|2")
                .retype("30|20", "|0")
                .isQuiet();
        Pottery.of(
                        folder,
                        language,
                        "Products: Product|Max|Gain; Frame|30|20; Cart|25|150",
                        "Resources: Resource|Available; Kiln|200",
                        "Usage: Product|Resource|Amount; Frame|Kiln|2; Cart|Kiln|3; Cart|Frame|2")
                .retype("max|total(Gain)", "max|200 * Cart - total(Gain)")
                .isQuiet();
    }

    @ParameterizedTest
    @EnumSource
    void earningFromStockThatIsNeverSold(Language language) throws Exception {

        Pottery plant = Pottery.of(
                        folder,
                        language,
                        "Products: Product|Gain|Cost|Kiln; Mug|7|1|2",
                        "Periods: Name|Figure|Jan|Feb; Mug|Demand|10|20")
                .retype("total(Gain)", "total(Gain - Cost)");
        assertThat(plant.warns("Criteria!C2 check.madeNotSold"))
                .singleElement()
                .asString()
                .contains(plant.say("sales(Gain)"));
        plant.retype("total(Gain - Cost)", "sales(Gain) - total(Cost)").gives(180);
        Pottery.of(folder, language, "Periods: Name|Figure|Jan|Feb; Kiln|Available|10|20")
                .isQuiet();
        Pottery.of(folder, language).retype("Product|Max", "Product|Demand").isQuiet();
    }

    @ParameterizedTest
    @EnumSource
    void demandUnderACostAlone(Language language) throws Exception {

        Pottery plant = Pottery.of(folder, language, "Criteria: Criterion|Goal|Formula; Margin|min|total(Cost)")
                .retype("Max|Gain", "Demand|Cost")
                .retype("433", "900");
        plant.warns("Products!B2 check.demandNotOrders");
        plant.retype("Demand", "Orders").gives(2440);
        plant.retype("Orders", "Demand")
                .with("Rules: Condition; total(1) >= 100")
                .gives(740);
        Pottery.of(
                        folder,
                        language,
                        "Products: Product|Cost|Kiln; Mug|1|2",
                        "Periods: Name|Figure|Jan|Feb; Mug|Demand|10|20")
                .retype("max|total(Gain)", "min|total(Cost)")
                .warns("Periods!C2 check.demandNotOrders");
    }

    @ParameterizedTest
    @EnumSource
    void aWholeComponentUsedInFractionsIsOrdinary(Language language) throws Exception {
        Pottery.of(
                        folder,
                        language,
                        "Products: Product|Max|Gain; Mug|9|7; Clay||0",
                        "Usage: Product|Resource|Amount; Mug|Kiln|2; Mug|Clay|0.25")
                .gives(63);
    }

    @ParameterizedTest
    @EnumSource
    void overtimeThatIsNoneOrIsFree(Language language) throws Exception {

        Pottery plant = Pottery.of(
                folder, language, "Resources: Resource|Available|Could add|Cost of extra hour; Kiln|250|150|3");
        plant.warns("Resources!D1 check.costOfExtra");
        plant.retype("total(Gain)", "total(Gain) - overtime(Cost of extra hour)")
                .warns("Criteria!C2 check.noOvertime");
        plant.retype("Could add", "Overtime").gives(1323);
        Pottery free = Pottery.of(folder, language, "Resources: Resource|Available|Overtime; Kiln|250|150");
        free.warns("Resources!C2 check.freeOvertime");
        free.retype("total(Gain)", "total(Gain) - 3 * overtime(Kiln)").gives(1323);
        free.retype("overtime(Kiln)", "max(0, Kiln - 250)").isQuiet();
    }

    @ParameterizedTest
    @EnumSource
    void blanksInAPriceOfResources(Language language) throws Exception {

        Pottery plant = Pottery.of(
                        folder,
                        language,
                        "Resources: Resource|Available|Cost|Overtime; Kiln|433||; Clay|500|1|10",
                        "Usage: Product|Resource|Amount; Mug|Clay|2")
                .retype("total(Gain)", "total(Gain) - overtime(Cost)");
        plant.isQuiet();
        plant.retype("- overtime(Cost)", "- overtime(Cost) - total(Cost)").warns("Resources!C2 read.blankFigures");
    }

    @ParameterizedTest
    @EnumSource
    void checksGoOnBesideAFault(Language language) throws Exception {

        Pottery plant = Pottery.of(folder, language, "Rules: Condition; Mug >= 40%; Mugg <= 3")
                .retype("Gain|Kiln", "Gain|Kiln, pcs/h")
                .retype("total(Gain)", "total(Gain) +");
        assertThat(plant.draft().faults()).hasSize(2);
        plant.warns("Products!D1 check.rate", "Rules!A2 check.shareInRule");
    }
}

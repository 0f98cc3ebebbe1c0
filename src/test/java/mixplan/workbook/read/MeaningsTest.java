package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import mixplan.report.Solved;
import mixplan.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Headers with a usual meaning, and plans that no planner would accept: each is read, or its remedy leads to the right plan. */
class MeaningsTest {
    private static final String SALES = "Criteria: Criterion|Goal|Formula; Margin|max|sales(Gain) - total(Cost)";
    private static final String TWO_MONTHS = "Periods: Name|Figure|Jan|Feb; Mug|Demand|10|30";

    @TempDir
    Path folder;

    private Pottery mugs(Language language, String header, String cells) {
        return Pottery.of(
                folder,
                language,
                "Products: Product|Gain|Cost|Kiln" + header + "; Mug|7|1|2" + cells,
                SALES,
                TWO_MONTHS);
    }

    private static List<String> keys(Pottery plant) throws Exception {
        return Solved.of(plant.draft().save()).report().warnings().stream()
                .map(note -> note.text().key())
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void aLeastOrderIsALot(Language language) throws Exception {
        mugs(language, "|Min Order Qty", "|50").gives(230);
        mugs(language, "|Min run", "|50").gives(230);
        Pottery doubtful = mugs(language, "|Min order", "|50");
        assertThat(doubtful.warns("Products!E1 check.unused"))
                .singleElement()
                .asString()
                .contains(doubtful.say("Min lot"), doubtful.say("Orders"));
        doubtful.retype("Min order", "Min lot").gives(230);
    }

    @ParameterizedTest
    @EnumSource
    void aCapacityIsAMaxAndABalanceTheOpeningStock(Language language) throws Exception {
        mugs(language, "", "").with(TWO_MONTHS + "; Mug|Capacity|15|5").gives(120);
        mugs(language, "|Stock balance", "|25").gives(265);
        Pottery row = mugs(language, "", "").with(TWO_MONTHS + "; Mug|Stock|25|");
        assertThat(row.warns("Periods!C3 plant.unreadMeaning"))
                .singleElement()
                .asString()
                .contains(row.say("Opening stock"));
    }

    @ParameterizedTest
    @EnumSource
    void aLossAndACostGoToTheirOwnTerms(Language language) throws Exception {
        Pottery loss = mugs(language, "|Firing loss", "|20%");
        assertThat(loss.warns("Products!E1 check.unused"))
                .singleElement()
                .asString()
                .contains(loss.say("Loss"))
                .doesNotContain(loss.say("total("));
        loss.retype("Firing loss", "Loss").gives(230);
        mugs(language, "|Scrap", "|20%").gives(230);
        Pottery holding = mugs(language, "|Holding cost", "|2").retype("433", "40");
        String term = holding.remedy("Products!E1 check.unused");
        holding.retype("- total(Cost)", "- total(Cost) - " + term).gives(220);
    }

    @ParameterizedTest
    @EnumSource
    void aHiringCostLeadsToACrew(Language language) throws Exception {
        Pottery plant = mugs(language, "", "").with("Resources: Resource|Available|Hiring cost; Kiln|20|9");
        String term = plant.remedy("Resources!C1 check.unused");
        plant.with("Resources: Resource|Available|Count|Hiring cost; Kiln|20|1|9")
                .retype("- total(Cost)", "- total(Cost) - " + term)
                .warns("Resources!C2 plant.idleCount");
        plant.with("Resources: Resource|Available each|Count|Max count|Hiring cost; Kiln|20|1|5|9")
                .gives(231);
        plant.retype(" - " + term, "")
                .retype("|Hiring cost; Kiln|20|1|5|9", "; Kiln|20|1|5")
                .warns("Resources!D2 check.freeCount");
        mugs(language, "", "")
                .retype("- total(Cost)", "- total(Cost) - count(Kiln)")
                .warns("Criteria!C2 check.noCount");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Available each|Count; 20|1.5; Resources!C1",
                "Available each|Min count; 20|1.5; Resources!C2",
                "Available each|Min count|Max count; 20|3|2; Resources!C2",
                "Available|Available each; 20|20; Resources!B2",
                "Count|Available each; 2|-1; Resources!C2",
                "Count|Overtime each; 2|1; Resources!C2"
            })
    void aBadCountIsToldAtItsCell(String header, String cells, String place) throws Exception {
        Draft draft = Pottery.of(folder, Language.EN, "Resources: Resource|" + header + "; Kiln|" + cells)
                .draft();

        assertThat(place.endsWith("1") ? draft.warnings() : draft.faults())
                .singleElement()
                .asString()
                .startsWith(place);
    }

    @ParameterizedTest
    @EnumSource
    void aStockIsThereOnceUnlessItIsGivenByPeriod(Language language) throws Exception {
        Pottery plant = mugs(language, "", "").with("Resources: Resource|Stock; Kiln|40");
        plant.gives(120);
        plant.with("Resources: Resource|Available|On hand; Kiln|30|70").gives(180);
        plant.with("Resources: Resource|Unit|Stock; Kiln|h|40").warns("Resources!C2 check.hoursOnHand");
        plant.with("Resources: Resource|Stock; Kiln|40", TWO_MONTHS + "; Kiln|Stock|20|")
                .gives(180);
    }

    @ParameterizedTest
    @EnumSource
    void aProductWithNoDemandThatTakesThePlant(Language language) throws Exception {
        Pottery plant = Pottery.of(folder, language, "Products: Product|Demand|Gain|Kiln; Mug|90|7|2; Vase||26|5");
        assertThat(keys(plant)).containsExactly("check.noDemand");
        assertThat(keys(plant.retype("Vase||", "Vase|∞|"))).isEmpty();
        assertThat(keys(plant.retype("Vase|∞|26", "Vase||1").retype("433", "200")))
                .as("it only fills what is spare")
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void freeLatenessAndOvertimeOfNothing(Language language) throws Exception {
        Pottery late = mugs(language, "|May be late", "|yes");
        late.warns("Products!E2 check.freeLateness");
        late.retype("- total(Cost)", "- total(Cost) - late(1)").gives(240);
        Pottery shut = mugs(language, "", "")
                .with("Resources: Resource|Available|Overtime; Kiln|20|10", TWO_MONTHS + "; Kiln|Available||0")
                .retype("- total(Cost)", "- total(Cost) - overtime(Kiln)");
        assertThat(keys(shut)).containsExactly("check.overtimeOfNothing");
        assertThat(keys(shut.retype("Available||0", "Available||0; Kiln|Overtime||0")))
                .isEmpty();
        shut.gives(80);
    }

    @ParameterizedTest
    @EnumSource
    void theRestOfALot(Language language) throws Exception {
        Pottery plant = Pottery.of(
                folder,
                language,
                "Products: Product|Gain|Cost|Min lot|Max|Rest; Mug|7|1|||0; Clay|0|3|100|100|2.9",
                "Usage: Product|Resource|Amount; Mug|Kiln|2; Mug|Clay|1",
                SALES,
                TWO_MONTHS);
        assertThat(keys(plant)).contains("check.lastLot");
        assertThat(keys(plant.retype("- total(Cost)", "- total(Cost) + closing(Rest)")))
                .isEmpty();
        plant.gives(114);
        assertThat(keys(plant.retype(" + closing(Rest)", "").retype("Mug|7|", "Mug|3|")))
                .as("mugs that would not pay anyway")
                .doesNotContain("check.lastLot");
    }

    @ParameterizedTest
    @EnumSource
    void aBlendInPerCent(Language language) throws Exception {
        Pottery blend = new Pottery(folder, language)
                .with(
                        "Ingredients: Ingredient|Cost|Protein, %; Mug|2|10; Bowl|5|40",
                        "Criteria: Criterion|Goal|Formula; Margin|min|total(Cost)",
                        "Rules: Condition; total(1) = 1; total(Protein) / total(1) >= 25");
        blend.warns("Ingredients!A2 check.wholeShares");
        blend.retype("%; Mug|2|10; Bowl|5|40", "%|Whole; Mug|2|10|no; Bowl|5|40|no")
                .retype("total(1) = 1", "total(1) = 100")
                .gives(350);
        String points = blend.retype(">= 25", ">= 25%").remedy("Rules!A3 check.percentAgainstPoints");
        blend.with("Rules: Condition; total(1) = 100; " + points).gives(350);
        String percent =
                blend.retype("|10|", "|10%|").retype("|40|", "|40%|").remedy("Rules!A3 check.pointsAgainstPercent");
        blend.with("Rules: Condition; total(1) = 100; " + percent).gives(350);
        String content = blend.with("Rules: Condition; total(1) = 100", "Nutrients: Nutrient|At least; Protein|25%")
                .remedy("Nutrients!B2 check.contentAsTotal");
        blend.with("Rules: Condition; total(1) = 100; " + content, "Nutrients: Nutrient; Protein")
                .gives(350);
        assertThat(Solved.of(blend.draft().save())
                        .json()
                        .at("/recommended/shares/" + blend.say("Mug"))
                        .asDouble())
                .isCloseTo(0.5, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void materialsAndPartsAreOrdinary(Language language) throws Exception {
        Pottery plant = Pottery.of(
                folder,
                language,
                "Products: Product|Source|Demand|Gain|Cost|Multiple; Mug||10|7|1; Clay||||1|4; Bowl||||2; Vase|buy|||3",
                "Usage: Product|Resource|Amount|Scrap; Mug|Kiln|2; Mug|Clay|1|10%; Bowl|Kiln|1",
                SALES);
        plant.gives(48);
        JsonNode json = Solved.of(plant.draft().save()).json();

        assertThat(json.get("bought"))
                .extracting(JsonNode::asText)
                .containsExactly(plant.say("Clay"), plant.say("Vase"));
        assertThat(json.at("/recommended/left").toString()).isEqualTo(plant.say("{\"Clay\":1}"));
    }

    @ParameterizedTest
    @EnumSource
    void aResourceBesideAProductIsNotWhatThatTakes(Language language) throws Exception {
        Pottery plant = Pottery.of(
                folder,
                language,
                "Products: Product|Max|Gain; Mug|90|7; Bowl|70|1",
                "Usage: Product|Resource|Amount; Mug|Kiln|2; Bowl|Kiln|3",
                "Rules: Condition; total(Kiln, Mug) <= 100");
        plant.warns("Rules!A2 check.addedPair");
        plant.with("Resources: Resource|Available|Fired; Kiln|433|1")
                .retype("total(Kiln,", "total(Fired,")
                .gives(420);
    }

    @ParameterizedTest
    @EnumSource
    void aRunForItsByProductsNeedsNoMax(Language language) throws Exception {
        new Pottery(folder, language)
                .with(
                        "Products: Product|Demand|Gain|Cost|Fixed cost; Clay||0|70|100; Mug|700|12|0|0; Bowl|2000|0.5|0|0",
                        "Usage: Product|Resource|Amount; Clay|Mug|-10; Clay|Bowl|-80",
                        SALES)
                .retype("- total(Cost)", "- total(Cost) - setups(Fixed cost)")
                .gives(4400);
    }

    @Test
    void whatWouldBeMisreadIsToldOf() throws Exception {
        Pottery waste = Pottery.of(
                folder,
                Language.EN,
                "Products: Product|Gain; Mug|1",
                "Usage: Product|Resource|Amount|Waste; Mug|Kiln|2|0.5");
        assertThat(waste.warns("Usage!D1 check.unused"))
                .singleElement()
                .asString()
                .contains("add it to Amount");
        waste.retype("0.5", "50%").gives(144);
        Pottery crew = mugs(Language.EN, "", "")
                .with(
                        "Resources: Resource|Available each|Count|Max count; Kiln|20|1|5",
                        "Rules: Condition; count(Kiln) - previous(count(Kiln)) <= 0");
        crew.warns("Rules!A2 check.firstPeriod");
        crew.retype("previous(count(Kiln))", "previous(count(Kiln), 1)").gives(120);
        mugs(Language.EN, "", "")
                .with("Resources: Resource|On hand; Kiln|20", TWO_MONTHS + "; Kiln|Available|30|30")
                .warns("Resources!B2 plant.bothLimits");
        mugs(Language.EN, "", "")
                .with(
                        "Products: Product|Gain|Cost|Opening stock; Mug|7|1; Kiln|0|0|20",
                        "Resources: Resource|Available",
                        "Usage: Product|Resource|Amount; Mug|Kiln|2",
                        TWO_MONTHS + "; Kiln|Max|30|30")
                .gives(240);
    }
}

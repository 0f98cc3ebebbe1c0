package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import mixplan.problem.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks that read without a hitch, and would give a plan for another plant than the one meant. */
class DoubtsTest {
    @TempDir
    Path folder;

    @Test
    void aSecondHeaderWithOtherColumnsIsAFault() {
        Draft draft = Draft.plant(folder)
                .sheet("Resources", "Resource|Available", "Labour|48", "", "Resource|At least", "Price|100");

        assertThatThrownBy(draft::problem)
                .hasMessageStartingWith(
                        "Resources!B4: A second header starts here, with \"At least\" in the column of \"Available\".");
    }

    @Test
    void theSameHeaderInOtherLettersIsPassedOver() throws Exception {
        Draft draft = Draft.plant(folder)
                .sheet("Resources", "Resource|Available", "Labour|48", "RESOURCE|available", "Price|100");

        assertThat(draft.problem().resources()).extracting(Resource::available).containsExactly(48.0, 100.0);
    }

    @Test
    void aRowOfFiguresAboveTheHeaderIsPointedOut() throws Exception {
        Draft draft = Draft.plant(folder).sheet("Resources", "Price|100", "Resource|Available", "Labour|48");

        assertThat(draft.warnings())
                .singleElement()
                .asString()
                .startsWith("Resources!A1: The row \"Price\" stands above the header");
    }

    @Test
    void aColumnThatOpensWithMinimalIsPointedOut() throws Exception {
        assertThat(Draft.plant(folder).set("Products!B1", "Минимальная норма").warnings())
                .singleElement()
                .asString()
                .startsWith("Products!B1: The column \"Минимальная норма\" was not read as Min.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"l|kg|1", "тыс. руб.|руб.|1", "days|h|1", "hours|ч/шт.|0", "kg|kg per t|0", "person-years|h|1"})
    void aLimitInUnitsThatCannotBeConvertedGetsAWarning(String limit, String use, int warnings) throws Exception {
        Draft draft =
                Draft.plant(folder).set("Resources!B1", "Available, " + limit).set("Products!F1", "Labour, " + use);

        assertThat(draft.warnings())
                .hasSize(warnings)
                .allMatch(warning -> warning.startsWith(
                        "Resources!B2: Figures in \"" + limit + "\" and in \"" + use + "\" meet here"));
    }

    @Test
    void soDoesAUsageRow() throws Exception {
        Draft draft = Draft.plant(folder)
                .sheet("Resources", "Resource|Available|Unit", "Labour|48", "Steel|60|kg")
                .sheet("Usage", "Product|Resource|Amount|Unit", "Rollers|Steel|2|kg", "Gears|Steel|5|m");

        assertThat(draft.warnings()).singleElement().asString().startsWith("Usage!C3: Figures in \"kg\" and in \"m\"");
    }

    @Test
    void soDoesASumUnlessItConverts() throws Exception {
        Draft draft = Draft.plant(folder)
                .set("Products!E1", "Price, k RUB")
                .set("Products!G1", "Cost, RUB")
                .set("Products!G2", "1")
                .set("Products!G3", "2");

        assertThat(draft.set("Criteria!C3", "Revenue - total(Cost)").warnings())
                .singleElement()
                .asString()
                .startsWith("Criteria!C3: Figures in \"k RUB\" and in \"RUB\"");
        assertThat(draft.set("Criteria!C3", "Revenue - total(Cost) / 1000").warnings())
                .isEmpty();
    }

    @Test
    void aColumnThatSeemsToSwitchARowOffIsPointedOut() throws Exception {
        Draft draft = Draft.plant(folder).set("Rules!C1", "Active").set("Rules!C2", "no");

        assertThat(draft.warnings())
                .singleElement()
                .asString()
                .startsWith("Rules!C2: The column \"Active\" switches nothing off");
    }
}

package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import mixplan.report.Solved;
import mixplan.text.Language;
import mixplan.workbook.Input;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A sheet that nothing reads, and that names our products, resources or periods, gets a warning that says what it might be. */
class UnreadSheetsTest {
    private static final String PERIODS = "Periods: Name|Figure|Jan|Feb; Kiln|Available|200|233";

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 30));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whereverTheNameStandsAndWhateverTheSheetIsCalled(int seed) throws Exception {
        Random random = new Random(7907L * seed + 11);
        Pottery plant = Pottery.of(folder, seed % 2 == 0 ? Language.EN : Language.RU, PERIODS);
        String sheet = List.of("Sheet1", "Data", "Лист3", "Old plan", "Summary", "Source", "Stock", "Forecast")
                .get(random.nextInt(8));
        String[] rows = IntStream.range(0, 2 + random.nextInt(120))
                .mapToObj(row -> "x" + row + "|" + random.nextInt(50) + "|y")
                .toArray(String[]::new);
        Draft draft = plant.draft().sheet(sheet, rows);

        Input quiet = draft.read();
        String name = plant.say(List.of("Mug", "Vase", "Kiln", "Feb").get(random.nextInt(4)));
        String typed = random.nextBoolean() ? " " + name.toUpperCase(Locale.ROOT) : name;
        Input warned = draft.set(
                        sheet + "!" + (char) ('A' + random.nextInt(5)) + (1 + random.nextInt(rows.length)), typed)
                .read();

        assertThat(quiet.warnings()).isEmpty();
        assertThat(List.of(quiet, warned))
                .allMatch(input -> input.asRead().unread().equals(List.of(sheet)));
        assertThat(warned.warnings())
                .singleElement()
                .satisfies(note ->
                        assertThat(note.line(Language.EN)).startsWith(sheet).contains(typed.strip(), "It may"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Changeover: From|Mug|Bowl; Mug|0|5; Bowl|7|0 # changeovers",
                "Sheet2: Item|Part|Qty; Mug|Kiln|2 # what the products take",
                "Plan: Item|Jan|Feb; Mug|1|2 # a figure by period",
                "Balance of stock: Item|Qty; Mug|5 # call it Stock",
                "Store: Item|In stock; Kiln|5 # On hand",
                "Book: Order|Item|Qty; 17|Mug|5 # orders or a forecast",
                "Purchase list: Item|Qty|Due; Mug|5|Feb # open purchases",
                "List: Item|EUR; Mug|5 # prices, costs or limits",
                "Days: Jan|21; Feb|20 # a calendar"
            })
    void theGuessFitsWhatItHolds(String sheet, String guess) throws Exception {
        assertThat(Pottery.of(folder, Language.EN, PERIODS, sheet).draft().warnings())
                .singleElement()
                .asString()
                .contains(guess);
    }

    @Test
    void aSheetThatCellFormulasReadCounts() throws Exception {
        Input input = Pottery.of(folder, Language.EN)
                .draft()
                .sheet("Raw", "Mug|3", "Bowl|4")
                .sheet("My prices", "Mug|=Raw!B1+4", "Bowl|11")
                .set("Products!C2", "='My prices'!B1")
                .read();

        assertThat(input.warnings()).isEmpty();
        assertThat(input.asRead().unread()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void ofAResultThatIsSentInAgainWithCopiesOfItsSheetsOnlyWhatTheUserAddedIsUnread(Language language)
            throws Exception {
        Pottery plant = Pottery.of(folder, language);
        Path file = folder.resolve("result.xlsx");
        try (XSSFWorkbook result = new XSSFWorkbook(
                        new ByteArrayInputStream(Solved.of(plant.draft().save()).workbook()));
                OutputStream out = Files.newOutputStream(file)) {
            Row row = result.createSheet("Rush").createRow(0);
            row.createCell(0).setCellValue(plant.say("Mug"));
            row.createCell(1).setCellValue(20);
            result.cloneSheet(0);
            result.cloneSheet(0, "Summary (Mixplan 2)_2");
            result.cloneSheet(1, "March");
            result.write(out);
        }
        JsonNode json = Solved.of(file).json();

        assertThat(json.get("unread")).extracting(JsonNode::asText).containsExactly("Rush");
        assertThat(json.get("warnings").findValuesAsText("sheet")).containsExactly("Rush");
    }
}

package mixplan.web;

import static mixplan.harness.Client.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import mixplan.harness.Client;
import mixplan.harness.Desktop;
import mixplan.harness.Embedded;
import mixplan.harness.Samples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser. */
@Desktop
class PageTest {
    private static Embedded service;
    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        service = Embedded.start(folder.resolve("data"), Embedded.limits(10), new Access(null, null));
        browser = Browser.open(folder, true);
    }

    @AfterAll
    static void stop() throws IOException {
        try {
            browser.close();
        } finally {
            service.close();
        }
    }

    @BeforeEach
    void openThePage() {
        browser.driver().get(service.client().address() + "?lang=en");
    }

    @AfterEach
    void theBrowserHasNoComplaint() {
        assertThat(browser.complaints()).isEmpty();
    }

    private static Object script(String code, Object... arguments) {
        return browser.driver().executeScript(code, arguments);
    }

    @Test
    void uploadsTheExampleSeesTheScenariosAndDownloadsTheResult() throws IOException {
        browser.upload("paper.xlsx", Samples.paper("en"));
        browser.find(".chart.drawn");
        assertThat(browser.texts(".scenario h2")).containsExactly("Compromise", "Mandatory", "Optimistic");
        assertThat(browser.texts("#recommended .makes dd")).containsExactly("5 k pcs", "3 k pcs", "2 k pcs");
        assertThat(browser.texts("#recommended h3"))
                .containsExactly("What to make", "What it gives", "What holds it back", "How sure we are");
        assertThat(browser.texts("#products tbody td:nth-child(3)")).containsExactly("2", "1", "2");
        assertThat(browser.texts(".optimistic .figures").get(0)).contains("33,750");
        assertThat(script("return Chart.getChart(document.querySelector('#mix canvas')).data.datasets[3].data"))
                .isEqualTo(List.of(6L, 5L, 3L));
        assertThat(browser.texts("#bottlenecks h3")).hasSize(4);
        assertThat(Samples.sheets(browser.download("#download", "paper.result.xlsx")))
                .contains("Summary");

        browser.find("a[lang=ru]").click();
        browser.awaitText(".scenario h2", "Компромисс");
        assertThat(browser.texts(".remarks li")).isNotEmpty().allMatch(line -> line.matches(".*\\p{IsCyrillic}.*"));
        browser.find(".brand").click();
        browser.awaitText("#recent", "paper.xlsx");
        browser.awaitText("h1", "Что и сколько выпускать");
    }

    @Test
    void aWeekGoesFromOrdersToListsToARushOrderAndOnToTheNext() throws IOException {
        browser.upload("week.xlsx", Files.readAllBytes(Path.of("templates/orders-en.xlsx")));
        browser.awaitText("#morning", "11 of 12");
        byte[] next = browser.download("#next", "week.next.xlsx");
        browser.download("#download", "week.result.xlsx");
        Map.of("PRODUCT", "Table", "QUANTITY", "5", "DUE", "2027-03-09", "PRIORITY", "1")
                .forEach((field, typed) ->
                        browser.find("[name=LINE-0-" + field + "]").sendKeys(typed));
        browser.find("#try").click();
        browser.awaitText("#tried .shifts", "SO-104");

        browser.find("#list-purchases .ways a").click();
        browser.awaitText(".handout h2", "Purchases: Metal Supply\nPurchases: Northern Timber");
        browser.find(".filter option[value='2']").click();
        browser.find(".filter button").sendKeys(Keys.ENTER);
        Client.await()
                .ignoreExceptions()
                .untilAsserted(
                        () -> assertThat(browser.texts(".handout h2")).containsExactly("Purchases: Northern Timber"));

        openThePage();
        browser.find(".again summary").click();
        browser.find("[name=previous]")
                .sendKeys(browser.downloads().resolve("week.result.xlsx").toString());
        browser.upload("second.xlsx", next);
        browser.awaitText("#morning", "Since the last plan");
        assertThat(browser.texts("#morning .verdict").get(0)).contains("8 of 9");
    }

    @Test
    void theExampleIsOneKeyAwayAndAPointShowsItsPlan() {
        browser.find("#example").sendKeys(Keys.ENTER);
        browser.awaitText(".scenario h2", "Best case");
        browser.find(".slider input").sendKeys(Keys.HOME);
        browser.awaitText(".point h4", "Point 1 of");
        assertThat(browser.texts(".point tbody + tbody strong")).containsExactly("1", "0", "13");

        String chart = "const canvas = document.querySelector('.curve canvas'), chart = Chart.getChart(canvas);";
        assertThat(script(chart + "return chart.data.datasets.map(set => set.label).join()")
                        .toString())
                .contains("Compromise = Mandatory", "Optimistic");
        script(chart + "canvas.scrollIntoView({block: 'center'})");
        List<?> last = (List<?>)
                script(chart + "const dot = chart.getDatasetMeta(0).data.at(-1), box = canvas.getBoundingClientRect();"
                        + "return [Math.round(box.x + dot.x), Math.round(box.y + dot.y)]");
        new Actions(browser.driver())
                .moveToLocation(((Number) last.get(0)).intValue(), ((Number) last.get(1)).intValue())
                .click()
                .perform();
        browser.awaitText(".point", "46,500");

        browser.find(".chips input:checked").sendKeys(Keys.ARROW_RIGHT);
        browser.awaitText(".curve h3", "Revenue against Profit");
    }

    @Test
    void aDroppedFileIsSolvedAndUsersTextStaysText() throws IOException {
        String product = "=1+1 <b>x</b> a\"b'";
        script(
                "const files = new DataTransfer();"
                        + "files.items.add(new File([Uint8Array.from(atob(arguments[0]), c => c.charCodeAt(0))], '<i>\"a\".xlsx'));"
                        + "document.body.dispatchEvent(new DragEvent('drop', {dataTransfer: files, bubbles: true}))",
                Base64.getEncoder().encodeToString(Samples.single(product, 0, 5)));
        browser.awaitText("#products tbody th", product);
        assertThat(browser.texts("h1")).containsExactly("<i>\"a\".xlsx");
        assertThat(browser.texts("main b, main i")).isEmpty();
    }

    @Test
    void faultsAreListedBySheetAndCellInEitherLanguage() throws IOException {
        browser.upload("bad.xlsx", Samples.single("Gears", 0, "plenty"));
        browser.awaitText("#faults", "plenty");
        assertThat(browser.texts("#faults td")).startsWith("Products", "C2");
        assertThat(Samples.sheets(browser.download("#marked", "bad.marked.xlsx")))
                .contains("Products");
        browser.find("a[lang=ru]").click();
        browser.awaitText(".faults h2", "Книгу нужно исправить");
        assertThat(browser.texts("#faults td").get(2)).containsPattern("\\p{IsCyrillic}");
    }

    @Test
    void aPlanOverPeriodsHasItsChartHeatMapAndSchedule() throws IOException {
        browser.awaitText("main", "Seasons");
        browser.upload("seasons.xlsx", Files.readAllBytes(Path.of("templates/seasons-en.xlsx")));
        browser.awaitText("#schedule", "Ceiling fan");
        assertThat(browser.texts("#schedule .heat tbody th")).containsExactly("Press", "Assembly", "Winding");
        assertThat(browser.texts("#schedule .shade-5")).isNotEmpty().allMatch(load -> load.endsWith(" hours"));
        assertThat(browser.texts("#schedule .master tbody:nth-of-type(1) tr:nth-child(2) td"))
                .containsExactly("1,500", "2,500", "4,500", "8,000", "9,000", "4,000", "29,500");
        String demand = "return Chart.getChart(document.querySelector('#schedule canvas')).data.datasets[0].data[0]";
        assertThat(script(demand)).isEqualTo(2900L);
        browser.find("#schedule select").sendKeys(Keys.ARROW_DOWN);
        assertThat(script(demand)).isEqualTo(1500L);
    }

    @Test
    void showsProgressAndCancels() throws IOException {
        browser.upload("endless.xlsx", Samples.endless());
        browser.awaitText("#progress", " left");
        browser.find("#cancel").click();
        browser.awaitText("main", "The job was cancelled");
    }

    @Test
    void showsTheBestPlanSoFarAndTakesIt() throws IOException {
        browser.upload("endless.xlsx", Samples.endless());
        browser.awaitText(".so-far", "The best plan so far");
        browser.find("#stop button").click();
        browser.awaitText("main", "The search was stopped on request");
        assertThat(browser.find("#recommended").isDisplayed()).isTrue();
    }

    @Test
    void twoThousandProductsFitAPhoneAndCanBeSearched() throws IOException {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try {
            browser.upload("plant.xlsx", Samples.plant(2000, 3));
            browser.awaitText(".pager", "1–15 of 2,000");
            browser.awaitText(".point", "of 2,000 that differ most");
            assertThat(script("return document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
            assertThat(
                            script(
                                    "const box = document.querySelector('#products .scroll'); return box.scrollWidth <= box.clientWidth"))
                    .isEqualTo(true);
            browser.find("a[rel=next]").sendKeys(Keys.ENTER);
            browser.awaitText(".pager", "16–30 of 2,000");
            browser.find("#mix [type=search]").sendKeys("part 1999");
            await().ignoreExceptions()
                    .until(() -> browser.texts("#products tbody th").equals(List.of("Part 1999")));
            browser.find("#what-if [type=search]").sendKeys("part 1998");
            browser.find("[aria-label='Part 1998: Price']").sendKeys("0");
            browser.find("#what-if [type=search]").sendKeys(Keys.BACK_SPACE, "7");
            await().ignoreExceptions()
                    .until(() -> browser.texts("#change-products tbody th").equals(List.of("Part 1998", "Part 1997")));
        } finally {
            browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void triesChangesByKeyboardWithoutLeavingThePage() {
        browser.find("#example").sendKeys(Keys.ENTER);
        browser.find("[aria-label='Machines: Available']").sendKeys(Keys.chord(Keys.CONTROL, "a"), "36");
        String address = browser.driver().getCurrentUrl();
        browser.find("[aria-label^='Target for Profit,']").sendKeys(Keys.END);
        assertThat(browser.find("[aria-label='Profit: Target']").getDomProperty("value"))
                .isEqualTo("33700");
        browser.find("#try").sendKeys(Keys.ENTER);
        browser.awaitText("#tried .gives", "Profit");
        awaitEndOfTry();
        assertThat(browser.texts("#tried .changes li"))
                .containsExactly(
                        "Machines, Available: 30 → 36",
                        "Profit, Target: none → 33,700",
                        "Profit, Target share: 60 % → none");
        assertThat(browser.texts("#tried .gives tbody tr:nth-child(3) td"))
                .startsWith("21,500")
                .last()
                .asString()
                .startsWith("+");

        browser.find("#bottlenecks .offer button").sendKeys(Keys.ENTER);
        browser.awaitText("#tried .changes", "Machines, Available: 30 → 33");
        awaitEndOfTry();

        browser.find(".slider input").sendKeys(Keys.HOME);
        browser.awaitText(".point h4", "Point 1 of");
        browser.find(".point button").sendKeys(Keys.ENTER);
        browser.awaitText("#tried .gives", "235,000");
        awaitEndOfTry();
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(address);
        browser.find(".open-try").sendKeys(Keys.ENTER);
        browser.awaitText("h1", "(what if)");
        browser.awaitText("#recommended .makes", "k pcs");
        assertThat(browser.texts("#recommended .makes dd")).containsExactly("1 k pcs", "0 k pcs", "13 k pcs");
    }

    /** Until then, each better plan takes the place of the elements shown. */
    private void awaitEndOfTry() {
        await().ignoreExceptions().until(() -> browser.texts("#tried .go a").size() == 2);
    }

    @Test
    void aTryShowsItsPlanWhileItsJobStillRuns() throws IOException {
        browser.upload("curve.xlsx", Samples.endlessWithoutHours());
        browser.find("[aria-label='Hours: Available']").sendKeys(Keys.chord(Keys.CONTROL, "a"), "2100300", Keys.ENTER);

        browser.awaitText("#tried .gives", "Revenue");

        await().ignoreExceptions().untilAsserted(() -> {
            assertThat(browser.texts("#tried .waiting"))
                    .singleElement()
                    .asString()
                    .startsWith("The best plan so far");
            assertThat(browser.texts("#tried .gives .better")).hasSize(2);
            assertThat(browser.texts("#tried .go a")).containsExactly("Open this try in full");
            browser.find(".open-try").sendKeys(Keys.ENTER);
        });
        browser.find("#cancel").click();
        browser.awaitText("main", "The job was cancelled");
    }

    @Test
    void worksWithoutScripts(@TempDir Path folder) throws Exception {
        String blocker = service.client().submit(Samples.endless());
        try (Browser plain = Browser.open(folder, false)) {
            plain.driver().get(service.client().address());
            plain.upload("paper.xlsx", Samples.paper("en"));
            plain.awaitText("#progress", "Waiting for its turn");
            service.client().delete(blocker);
            plain.awaitText(".scenario h2", "Compromise");
            assertThat(plain.texts(".chart.drawn")).isEmpty();
            assertThat(Samples.sheets(plain.download("#download", "paper.result.xlsx")))
                    .contains("Summary");

            plain.find("#change-products summary").sendKeys(Keys.ENTER);
            plain.find("[aria-label='Gears: Min']").sendKeys("x", Keys.ENTER);
            plain.awaitText("[role=alert]", "Min of \"Gears\" is given as \"2x\"");
            plain.find("[aria-label='Gears: Min']").sendKeys(Keys.chord(Keys.CONTROL, "a"), "4", Keys.ENTER);
            plain.awaitText(".trial .changes", "Gears, Min: 2 → 4");
            assertThat(plain.texts(".trial .makes tbody tr:last-child td")).containsExactly("2", "4", "+2");
            plain.find(".trial .back").click();
            await().until(() -> plain.texts(".trial").isEmpty());
            plain.find(".curve .offer button").click();
            plain.awaitText(".trial .gives", "235,000");
        }
    }
}

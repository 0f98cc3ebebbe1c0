package mixplan.web;

import static mixplan.harness.Client.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import mixplan.harness.Desktop;
import mixplan.harness.Embedded;
import mixplan.harness.Samples;
import mixplan.job.Job;
import mixplan.job.Limits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The task pane in a real browser against a real service, framed 320 pixels wide by a stand-in for Excel. */
@Desktop
class ExcelPaneTest {
    private static final String TOKEN = "open-sesame-0123456789";
    private static final String EXCEL = "https://excel.cloud.microsoft";

    private static final Map<Object, Object> HELD = Map.of("B5", 0.1, "C5", "=B5*2", "D5", "", "F8", 900L);

    private static Path data;
    private static Embedded service;
    private static StandInOffice office;
    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        data = folder.resolve("data");
        service = Embedded.start(data, Embedded.limits(10), new Access(null, null));
        office = StandInOffice.start(folder);
        browser = office.browser(folder);
    }

    @AfterAll
    static void stop() throws IOException {
        try {
            browser.close();
        } finally {
            office.close();
            service.close();
        }
    }

    @AfterEach
    void theBrowserHasNoComplaintButOfRefusedRequests() {
        assertThat(browser.complaints()).allMatch(line -> line.matches(".*/api/jobs.* Failed to load resource.*"));
    }

    private static Object script(String code, Object... arguments) {
        return browser.driver().executeScript(code, arguments);
    }

    private static void frame(String site, String address) {
        browser.driver().get(site + "/frame?" + address);
        browser.driver().switchTo().frame(0);
    }

    private static void open(Embedded at, String language, byte[] workbook) throws IOException {
        frame(EXCEL, at.client().address() + "add-in/?lang=" + language);
        await().until(() -> browser.find("#solve").isDisplayed());
        script(
                "excel.file = arguments[0]; arguments[1].forEach(name => excel.add(name))",
                Base64.getEncoder().encodeToString(workbook),
                Samples.sheets(workbook));
    }

    private static void press(String button, String where, String outcome) {
        browser.find(button).click();
        browser.awaitText(where, outcome);
    }

    private static void solve(byte[] workbook) throws IOException {
        open(service, "en", workbook);
        press("#solve", ".plan summary", "Recommended plan");
    }

    private static List<String> sheets() {
        return List.of(script("return excel.sheets.map(sheet => sheet.name).join('/')")
                .toString()
                .split("/", -1));
    }

    private static List<String> sheetsOf(String file) throws IOException {
        return Samples.sheets(
                Base64.getDecoder().decode(script("return excel." + file).toString()));
    }

    @Test
    void onePressShowsThePlansAndAnotherInsertsTheirSheets() throws IOException {
        solve(Samples.paper("en"));
        assertThat(browser.texts(".plan summary"))
                .containsExactly("Recommended plan", "Compromise", "Mandatory", "Optimistic");
        assertThat(browser.texts(".plan[open] table:first-of-type td"))
                .containsExactly("5 k pcs", "3 k pcs", "2 k pcs");
        browser.find(".plan:nth-of-type(2) summary").click();
        assertThat(browser.texts(".plan:nth-of-type(2) table:first-of-type td"))
                .containsExactly("2 k pcs", "1 k pcs", "2 k pcs");
        assertThat(script("return [innerWidth, document.documentElement.scrollWidth <= innerWidth, excel.openFiles]"))
                .isEqualTo(List.of(320L, true, 0L));
        assertThat(job().name()).isEqualTo("План 100%.xlsx");

        List<String> theirs = sheets();
        press(".put", "#said", "Sheets inserted");
        assertThat(sheets().subList(0, theirs.size())).isEqualTo(theirs);
        assertThat(sheets().subList(theirs.size(), sheets().size()))
                .isEqualTo(sheetsOf("inserted"))
                .startsWith("Summary (Mixplan)", "Recommended (Mixplan)");
        assertThat(script("return excel.active")).isEqualTo("Summary (Mixplan)");
        assertThat(job().resultWorkbook().resolveSibling("1-sheets.xlsx"))
                .as("kept for the next time")
                .isNotEmptyFile();
    }

    private static Job job() {
        String page = script("return document.getElementById('page').pathname").toString();
        return service.jobs().find(page.substring("/jobs/".length())).orElseThrow();
    }

    @Test
    void onlyTheSheetsThatWeInsertedAreReplaced() throws IOException {
        solve(Samples.single("Gears", 0, 5));
        press(".put", "#said", "Sheets inserted");
        List<String> once = sheets();
        script(
                "excel.sheet('Summary (Mixplan)').cells.A1 = 'old'; excel.sheet('Recommended (Mixplan)').name = 'March'");
        press(".put", "#said", "Sheets inserted");
        assertThat(sheets()).containsAll(once).contains("March").hasSize(once.size() + 1);
        assertThat(script("return excel.sheet('Summary (Mixplan)').cells")).isEqualTo(Map.of());

        script("Object.assign(excel.sheet('Summary (Mixplan)'), {names: {}, cells: {A1: 'mine'}})");
        press(".put", "#said", "Sheets inserted");
        assertThat(script("return excel.sheet('Summary (Mixplan)').cells")).isEqualTo(Map.of("A1", "mine"));
        assertThat(sheets()).contains("Summary (Mixplan 2)", "March").hasSize(once.size() + 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"version = 12", "platform = 'OfficeOnline'", "refusesSheets = true"})
    void whereExcelCannotInsertTheResultOpensByItself(String lack) throws IOException {
        solve(Samples.single("Gears", 0, 5));
        script("excel." + lack);
        press(".put", "#said", "a workbook of its own");
        assertThat(sheetsOf("opened")).contains("Summary", "Products");
        assertThat(sheets()).containsExactly("Products", "Criteria");
    }

    @Test
    void anOldExcelIsOfferedTheDownload() throws IOException {
        solve(Samples.single("Gears", 0, 5));
        script("excel.version = 4");
        press(".put", "#alert", "Download it instead");
        assertThat(Samples.sheets(browser.download("#download", "План 100%.result.xlsx")))
                .contains("Summary");
    }

    /** The template, of which the stand-in holds the variable cells, a limit and Solver's name for the former. */
    private static void solveModel() throws IOException {
        open(service, "en", Files.readAllBytes(Path.of("templates/solver-en.xlsx")));
        script(
                "Object.assign(excel.sheet('Model'), {cells: arguments[0], names: {solver_adj: 'Model!$B$5:$D$5'}})",
                HELD);
        press("#solve", ".plan summary", "Recommended plan");
    }

    private static void type(String sheet, String cell, Object content) {
        script("excel.sheet(arguments[0]).cells[arguments[1]] = arguments[2]", sheet, cell, content);
    }

    private static Map<Object, Object> cells(String sheet) {
        return Map.copyOf((Map<?, ?>) script("return excel.sheet(arguments[0]).cells", sheet));
    }

    @Test
    void aSolverModelGetsItsPlanInItsCellsAndHasAWayBack() throws IOException {
        solveModel();
        List<String> theirs = sheets();
        script("excel.sheet('Model').protected = true");
        press(".put", "#alert", "is protected");
        script("excel.sheet('Model').protected = false");
        assertThat(cells("Model")).isEqualTo(HELD);

        for (long times = 1; times <= 2; times++) {
            press(".put", "#said", "Cells written: 3");
            assertThat(cells("Model")).isEqualTo(Map.of("B5", 60L, "C5", 43L, "D5", 5L, "F8", 900L));
            assertThat(script("return excel.writes")).as("one range").isEqualTo(times);
        }
        press("#back", "#said", "what they held before");
        assertThat(cells("Model")).isEqualTo(HELD);
        assertThat(sheets()).isEqualTo(theirs);
    }

    @Test
    void aChangedLimitStopsAPlanAndANoteDoesNot() throws IOException {
        solveModel();
        type("Model", "F8", 450);
        press(".put", "#alert", "Model!F8 has changed");
        type("Model", "F8", 900);
        script("excel.sheet('Model').names.solver_rhs1 = 5");
        press(".put", "#alert", "the Solver model");
        script("delete excel.sheet('Model').names.solver_rhs1");
        assertThat(cells("Model")).isEqualTo(HELD);

        type("Model", "K20", "ask sales");
        press(".put", "#said", "Cells written");
        type("Model", "L30", "asked");
        press("#solve", ".plan summary", "Recommended plan");
        press(".put", "#said", "Cells written");
        press("#back", "#said", "what they held before.");
        assertThat(cells("Model")).containsAllEntriesOf(HELD).hasSize(HELD.size() + 2);
    }

    @Test
    void theWayBackLeadsPastAnotherModelAndAnotherLanguage() throws IOException {
        solveModel();
        press(".put", "#said", "Cells written: 3");
        script(
                "excel.file = arguments[0]; excel.add('M', {A2: 7})",
                Base64.getEncoder()
                        .encodeToString(
                                Files.readAllBytes(Path.of("src/test/resources/cells/cases/date1904-year.xlsx"))));
        press("#solve", ".plan", "Output");
        press(".put", "#said", "Cells written: 5");

        Object workbook = script("return excel.sheets");
        press("#language", "#solve", "Рассчитать");
        script("excel.sheets = arguments[0]", workbook);
        press("#back", "#said", "прежние значения.");
        assertThat(cells("Model")).isEqualTo(HELD);
        assertThat(cells("M")).containsEntry("A2", 7L).containsEntry("A3", "");
    }

    @Test
    void restoringSparesWhatWasTypedSinceAndCellsThatHaveMoved() throws IOException {
        solveModel();
        press(".put", "#said", "Cells written");
        type("Model", "D5", 8);
        script("excel.sheet('Model').names.solver_adj = 'Model!$B$6:$D$6'");
        press("#back", "#alert", "have moved");
        script("excel.sheet('Model').names.solver_adj = 'Model!$B$5:$D$5'");
        press("#back", "#said", "typed over");
        assertThat(cells("Model")).containsEntry("C5", "=B5*2").containsEntry("D5", 8L);
    }

    @Test
    void anInsertThatFailsLeavesTheOldSheetsAndSaysWhy() throws IOException {
        solve(Samples.single("Gears", 0, 5));
        press(".put", "#said", "Sheets inserted");
        List<String> once = sheets();
        type("Summary (Mixplan)", "A1", "old");
        script("excel.failsAfterSheets = 2");
        press(".put", "#alert", "GeneralException");
        assertThat(sheets()).isEqualTo(once);
        assertThat(cells("Summary (Mixplan)")).containsEntry("A1", "old");

        script("excel.failsAfterSheets = null");
        type("Products", "C2", 9);
        press(".put", "#alert", "Products!C2 has changed");
        assertThat(sheets()).isEqualTo(once);
    }

    @Test
    void cancelEndsTheWaitForAServiceThatHangs() throws IOException {
        solve(Samples.single("Gears", 0, 5));
        script("window.fetch = () => new Promise(() => {})");
        for (String button : List.of(".put", "#download", "#solve")) {
            browser.find(button).click();
            await().until(() -> browser.find("#cancel").isDisplayed());
            press("#cancel", "#said", "Cancelled");
        }
        assertThat(sheets()).containsExactly("Products", "Criteria");
    }

    @Test
    void aMacDownloadsInTheBrowserAndMacrosAreSaidToBeLeftOut() throws IOException {
        open(service, "en", Samples.single("Gears", 0, 5));
        script("excel.platform = 'Mac'; Office.context.document.url = '/Users/plan.xlsm'");
        press("#solve", "#no-macros", "without its macros");
        browser.find("#download").click();
        await().until(() -> String.valueOf(script("return excel.browsed")).matches("http.*/api/jobs/\\w+/result.xlsx"));
        browser.find("#page").click();
        assertThat(script("return excel.browsed")).asString().endsWith("?lang=en");
    }

    @Test
    void aFaultIsToldInThePanesLanguageStaysTextAndSelectsItsCell() throws IOException {
        open(service, "ru", Samples.single("<b>Gears</b>", 0, "many"));
        press("#solve", "#problems", "Щёлкните по строке");
        assertThat(browser.find("#problems button").getText()).matches("Products!C2: .*<b>Gears</b>.*[а-я].*");
        browser.find("#problems button").click();
        await().until(() -> "Products!C2".equals(script("return excel.selected")));
        script("excel.sheets.shift()");
        press("#problems button", "#alert", "больше нет листа «Products»");
        press("#language", "#solve", "Solve");
    }

    @Test
    void aWarningSelectsItsCellToo() throws IOException {
        open(service, "ru", Files.readAllBytes(Path.of("src/test/resources/planners/unused-resource.xlsx")));
        press("#solve", "#warnings", "Resources!");
        String place = browser.find("#warnings button").getText().split(":", -1)[0];
        browser.find("#warnings button").click();
        await().until(() -> place.equals(script("return excel.selected")));
    }

    @Test
    void aLongJobShowsItsStepsAndCancelRemovesIt() throws IOException {
        List<String> before = Samples.names(data.resolve("jobs"));
        open(service, "en", Samples.endless());
        press("#solve", "#step", "(step ");
        assertThat(Samples.names(data.resolve("jobs"))).hasSize(before.size() + 1);
        press("#cancel", "#said", "Cancelled");
        await().until(() -> Samples.names(data.resolve("jobs")).size() == before.size());
    }

    @Test
    void aLongJobShowsItsBestPlanAndStopTakesIt() throws IOException {
        open(service, "en", Samples.endless());
        press("#solve", "#so-far", "Best so far");
        press("#stop", "#result", "stopped on request");
    }

    @Test
    void whatExcelWillNotHandOverIsToldPlainly() throws IOException {
        open(service, "en", Samples.single("Gears", 0, 5));
        script("excel.editing = true");
        press("#solve", "#alert", "A cell is being edited");
        script("excel.editing = false; excel.size = arguments[0]", Limits.FILE_BYTES + 1);
        press("#solve", "#alert", "larger than 50 MB");
        assertThat(script("return excel.openFiles")).isEqualTo(0L);
        script("excel.file = ''");
        press("#solve", "#alert", "does not hand the workbook");
    }

    @Test
    void theTokenIsAskedForOnceAndAServiceThatIsDownIsToldPlainly(@TempDir Path folder) throws IOException {
        try (Embedded guarded = Embedded.start(folder, Embedded.limits(10), new Access(TOKEN, null))) {
            open(guarded, "en", Samples.single("Gears", 0, 5));
            press("#solve", "#alert", "needs its access token");
            browser.find("#token").sendKeys("ыускуе");
            press("#sign-in button", "#alert", "That is not the access token");
            browser.find("#token").sendKeys(TOKEN);
            press("#sign-in button", ".plan", "Gears");
            open(guarded, "en", Samples.single("Rollers", 0, 5));
            press("#solve", ".plan", "Rollers");
        }
        press("#solve", "#alert", "Mixplan does not answer at http://localhost:");
    }

    @Test
    void onlyOfficeMayFrameThePaneAndNobodyThePage() {
        frame("https://other.invalid", service.client().address() + "add-in/");
        assertThat(browser.texts("#solve")).isEmpty();
        assertThat(browser.complaints()).anyMatch(line -> line.contains("frame-ancestors"));
        frame(EXCEL, service.client().address());
        assertThat(browser.texts("#example")).isEmpty();
        assertThat(browser.complaints()).anyMatch(line -> line.contains("frame-ancestors"));
    }
}

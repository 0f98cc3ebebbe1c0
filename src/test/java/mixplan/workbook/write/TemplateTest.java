package mixplan.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import mixplan.problem.Field;
import mixplan.problem.Plan;
import mixplan.problem.Settings;
import mixplan.report.Solved;
import mixplan.report.internal.cycle.ListKind;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Setting;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TemplateTest {
    private static Path committed(Template template, Language language) {
        return Path.of("templates", template.fileName(language));
    }

    @ParameterizedTest
    @EnumSource(Template.class)
    void theCommittedFilesAreWhatItWrites(Template template) throws IOException {
        for (Language language : Language.values()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            template.write(language, out);
            assertThat(Workbooks.parts(Files.readAllBytes(committed(template, language))))
                    .as("%s is out of date: write it again with ./mixplan template", committed(template, language))
                    .isEqualTo(Workbooks.parts(out.toByteArray()));
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theExampleIsThePapersWithABestCaseAdded(Language language) throws Exception {
        JsonNode example = Solved.of(committed(Template.EXAMPLE, language)).json();
        JsonNode paper = Solved.ofCase("paper-" + language.code()).json();
        for (String part : List.of(
                "/best",
                "/combinations",
                "/scenarios/compromise",
                "/scenarios/mandatory",
                "/scenarios/optimistic",
                "/exactCompromise",
                "/mainCriterion",
                "/concessions",
                "/curves",
                "/sensitivity")) {
            assertThat(example.requiredAt(part)).as(part).isEqualTo(paper.requiredAt(part));
        }
        assertThat(example.at("/scenarios/bestCase/quantities"))
                .isNotEmpty()
                .isNotEqualTo(example.at("/scenarios/optimistic/quantities"));
    }

    @ParameterizedTest
    @EnumSource(names = {"EXAMPLE", "BAKERY", "WORKSHOP", "SEASONS"})
    void solvesWithoutWarningsToOnePlanInBothLanguages(Template template) throws Exception {
        List<Plan> plans = new ArrayList<>();
        for (Language language : Language.values()) {
            Solved solved = Solved.of(committed(template, language));
            assertThat(solved.report().language()).isEqualTo(language);
            assertThat(solved.report().warningLines()).isEmpty();
            assertThat(solved.report().result().scenarios()).hasSize(4);
            plans.add(solved.report().result().best().get(0).plan());
        }
        assertThat(plans.get(0).sameAs(plans.get(1))).as(plans.toString()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void ordersHasADozenLinesOfWhichOneIsLateForAProvenCause(Language language) throws Exception {
        Solved solved = Solved.of(committed(Template.ORDERS, language));
        JsonNode orders = solved.json().get("orders");

        assertThat(solved.report().warningLines()).isEmpty();
        assertThat(orders)
                .hasSize(12)
                .filteredOn(line -> line.get("periodsLate").asInt() > 0)
                .singleElement()
                .satisfies(line -> assertThat(line.get("because").asText())
                        .startsWith(
                                language == Language.EN
                                        ? "Because Oak board is short by 8"
                                        : "Причина: продукта «Доска дубовая» не хватает на 8"));
        try (XSSFWorkbook result = Workbooks.open(solved.workbook())) {
            assertThat(Workbooks.texts(result.getSheetAt(0)).subList(1, 3))
                    .containsExactly(
                            Text.of("cycle.morning.DELIVERIES").in(language),
                            solved.report().brief().get(0));
            XSSFSheet purchases = result.getSheet(ListKind.PURCHASES.title().in(language));
            assertThat(purchases.getCTWorksheet().getAutoFilter().getRef()).startsWith("A1:");
            assertThat(purchases.getRowBreaks())
                    .as("a page for each of two suppliers")
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theBlankShowsEverySettingAndEveryColumnOfOnePeriod(Language language) throws IOException {
        try (XSSFWorkbook workbook = Workbooks.open(Files.readAllBytes(committed(Template.BLANK, language)))) {
            List<String> texts = EnumSet.range(InputSheet.PRODUCTS, InputSheet.SETTINGS).stream()
                    .flatMap(sheet ->
                            Workbooks.texts(workbook.getSheet(sheet.title().in(language))).stream())
                    .toList();
            assertThat(texts)
                    .containsAll(EnumSet.range(Field.PRODUCT, Field.ROUTE).stream()
                            .map(field -> field.title().in(language))
                            .toList())
                    .containsAll(EnumSet.range(Setting.METHOD, Setting.FORMAT_VERSION).stream()
                            .map(setting -> setting.title().in(language))
                            .toList());
        }
    }

    @Test
    void theBlankSolvesOnceAProductAndACriterionAreTypedIn(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("filled.xlsx");
        try (XSSFWorkbook workbook = Workbooks.open(Files.readAllBytes(committed(Template.BLANK, Language.EN)));
                OutputStream out = Files.newOutputStream(file)) {
            var product = workbook.getSheet("Products").createRow(1);
            product.createCell(0).setCellValue("Nails");
            product.createCell(3).setCellValue(7);
            product.createCell(6).setCellValue(3);
            var criterion = workbook.getSheet("Criteria").createRow(1);
            criterion.createCell(0).setCellValue("Sales");
            criterion.createCell(1).setCellValue("max");
            criterion.createCell(2).setCellValue("total(Price)");
            workbook.write(out);
        }
        Solved solved = Solved.of(file);
        assertThat(solved.input().problem().settings()).isEqualTo(Settings.defaults(Language.EN));
        try (XSSFWorkbook result = Workbooks.open(solved.workbook())) {
            assertThat(Workbooks.values(result.getSheet("Summary"), "Sales")).endsWith(21.0);
        }
    }
}

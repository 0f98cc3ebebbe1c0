package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.internal.AsRead;
import mixplan.report.Solved;
import mixplan.text.Language;

/**
 * A small plant for a test, typed in English and made in either language. A sheet is its name, a colon and its rows,
 * parted by semicolons. At its best it earns 1890.
 */
final class Pottery {
    private static final Map<String, String> RUSSIAN = dictionary("""
            Products=Продукция Resources=Ресурсы Usage=Нормы_расхода Criteria=Критерии Rules=Условия Settings=Настройки
            Periods=Периоды Product=Продукт Resource=Ресурс Criterion=Критерий Goal=Цель Formula=Формула Condition=Формула
            Setting=Параметр Value=Значение Name=Название Figure=Показатель Period=Период Unit=Ед._изм. Min=Мин Max=Макс
            Whole=Целое Min_lot=Мин._партия Demand=Спрос Orders=Заказы Multiple=Кратность Available=В_наличии Amount=Норма
            Could_add=Можно_добавить Overtime=Сверхурочно Per=На_количество Route=Маршрут Opening_stock=Начальный_запас
            Mug=Кружка Bowl=Миска Vase=Ваза Kiln=Печь Clay=Глина Gain=Доход Margin=Маржа Cost=Затраты Group=Группа
            Tableware=Посуда Decor=Декор Total=Итого Fixed_cost=Постоянные_затраты Batch_size=Размер_партии Rent=Аренда
            Cost_of_extra_hour=Стоимость_доп._часа Item_ID=Код_изделия Max_share=Макс_доля Machines=Число_станков Jan=Янв Feb=Фев
            Limit=Лимит Market_demand=Объем_спроса No.=№ max=макс min=мин total=сумма SUM=СУММ sales=продажи setups=наладки
            overtime=сверхурочно yes=да no=нет all=все pcs=шт h=ч kg=кг t=т l=л per=на man=чел k=тыс. bag=мешок day=день Count=Численность Min_count=Мин._численность Max_count=Макс._численность
            Available_each=В_наличии_на_одного Hiring_cost=Стоимость_найма Wage=Зарплата count=численность hired=приём
            closing=остаток stock=запас late=опоздание May_be_late=Можно_с_опозданием Source=Источник buy=закупка
            Scrap=Потери Min_Order_Qty=Мин._партия_заказа Min_run=Мин._запуск Min_order=Мин._заказ Capacity=Мощность
            Stock_balance=Остаток_на_складе Stock=Запас Holding_cost=Затраты_на_хранение Loss=Брак
            Firing_loss=Потери_при_обжиге Protein=Протеин Ingredients=Ингредиенты Ingredient=Ингредиент
            Nutrients=Питательные_вещества Nutrient=Нутриент At_least=Не_менее On_hand=На_складе""");
    private static final Pattern WORDS = Pattern.compile(RUSSIAN.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?<!\\p{L})(?:", ")(?!\\p{L})")));

    private final Path folder;
    private final Language language;
    private final Map<String, String> sheets = new LinkedHashMap<>();

    Pottery(Path folder, Language language) {
        this.folder = folder;
        this.language = language;
    }

    static Pottery of(Path folder, Language language, String... sheets) {
        return new Pottery(folder, language)
                .with(
                        "Products: Product|Max|Gain|Kiln; Mug|90|7|2; Bowl|70|11|3; Vase|40|26|5",
                        "Resources: Resource|Available; Kiln|433",
                        "Criteria: Criterion|Goal|Formula; Margin|max|total(Gain)")
                .with(sheets);
    }

    private static Map<String, String> dictionary(String pairs) {
        return Stream.of(pairs.split("\\s+"))
                .map(pair -> pair.replace('_', ' ').split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    /** Adds or replaces sheets. */
    Pottery with(String... more) {
        Stream.of(more).map(sheet -> sheet.split(": ", 2)).forEach(sheet -> sheets.put(sheet[0], sheet[1]));
        return this;
    }

    /** Retypes something that must be there. */
    Pottery retype(String old, String typed) {
        assertThat(sheets.values()).anyMatch(rows -> rows.contains(old));
        sheets.replaceAll((name, rows) -> rows.replace(old, typed));
        return this;
    }

    String say(String english) {
        return language == Language.EN
                ? english
                : WORDS.matcher(english).replaceAll(word -> RUSSIAN.getOrDefault(word.group(), ""));
    }

    Draft draft() {
        Draft draft = Draft.empty(folder);
        sheets.forEach((name, rows) -> draft.sheet(say(name), say(rows).split("; ", -1)));
        return draft;
    }

    /** Those of the reader, with faults or without. */
    List<Note> warnings() throws IOException {
        try {
            return WorkbookReader.read(draft().save()).warnings();
        } catch (NoResult faults) {
            return faults.warnings();
        }
    }

    AsRead asRead() throws IOException {
        try {
            return WorkbookReader.read(draft().save()).asRead();
        } catch (NoResult faults) {
            return faults.asRead();
        }
    }

    /** Asserts that these are all of the warnings, each as its cell and its key, and returns their texts. */
    List<String> warns(String... expected) throws IOException {
        List<Note> warnings = warnings();
        assertThat(warnings.stream()
                        .map(note -> note.sheet() + "!" + note.cell() + " "
                                + note.text().key()))
                .containsExactlyInAnyOrderElementsOf(Stream.of(expected)
                        .map(each -> say(each.split("!", 2)[0]) + "!" + each.split("!", 2)[1])
                        .toList());
        return warnings.stream().map(note -> note.text().in(language)).toList();
    }

    /** What the one warning tells the user to type, after its last colon. */
    String remedy(String expected) throws IOException {
        String text = warns(expected).get(0);
        return text.substring(text.lastIndexOf(": ") + 2);
    }

    void isQuiet() throws IOException, NoResult {
        assertThat(WorkbookReader.read(draft().save()).warnings().stream().map(note -> note.line(language)))
                .isEmpty();
    }

    /** Asserts that it is read without a warning, and has this best value. */
    void gives(double best) throws IOException, NoResult {
        Solved solved = Solved.of(draft().save());
        assertThat(solved.input().warnings().stream().map(note -> note.line(language)))
                .isEmpty();
        assertThat(solved.report().result().yardsticks().get(0).best()).isCloseTo(best, within(1e-4));
    }
}

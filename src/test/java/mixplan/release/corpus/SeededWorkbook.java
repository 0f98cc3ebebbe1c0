package mixplan.release.corpus;

import static mixplan.release.corpus.Naming.inFormula;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mixplan.workbook.read.Draft;

/**
 * A plant of a few products, named and laid out as its seed has it. Every column of the user's own is read by a formula
 * or a resource. Nothing here knows the right answer, or whether there is one: the releases say that.
 */
final class SeededWorkbook {
    private enum UsageForm {
        COLUMNS_ON_PRODUCTS,
        LONG,
        MATRIX_ON_RESOURCES,
        RESOURCES_DOWN,
        PRODUCTS_DOWN
    }

    private final Dice dice;
    private final Naming naming;
    /** Whether it keeps to what the first release reads, so that every release has a word on it. */
    private final boolean basic;

    private final boolean overPeriods;
    private final UsageForm form;
    private final List<String> products;
    private final List<String> resources;
    private final String income;
    private final TypedTable productTable;
    private final TypedTable resourceTable;
    private final TypedTable settings;
    private final List<TypedTable> tables = new ArrayList<>();
    private final List<String> charges = new ArrayList<>();
    private boolean hasComponent;

    private SeededWorkbook(long seed) {
        dice = new Dice(seed);
        naming = new Naming(dice);
        basic = dice.chance(0.5);
        overPeriods = !basic && dice.chance(0.35);
        form = basic
                ? dice.oneOf(List.of(UsageForm.COLUMNS_ON_PRODUCTS, UsageForm.COLUMNS_ON_PRODUCTS, UsageForm.LONG))
                : dice.chance(0.25) ? UsageForm.LONG : dice.oneOf(List.of(UsageForm.values()));
        income = naming.column();
        products = Stream.generate(naming::product)
                .limit(dice.between(2, overPeriods ? 3 : 5))
                .toList();
        resources = Stream.generate(naming::resource)
                .limit(dice.between(1, overPeriods ? 2 : 6))
                .toList();
        productTable = TypedTable.of(
                dice, dice.word("Products|Items|Goods", "Продукция|Изделия|Товары"), productHeader(), products);
        resourceTable =
                TypedTable.of(dice, dice.word("Resources|Capacity", "Ресурсы|Мощности"), resourceHeader(), resources);
        settings = new TypedTable(
                dice,
                dice.word("Settings|Options", "Настройки|Параметры"),
                dice.word("Setting", "Параметр"),
                dice.word("Value", "Значение"));
        tables.addAll(List.of(productTable, resourceTable, settings));
    }

    /** Writes a new file in the folder. */
    static Path write(long seed, Path folder) throws IOException {
        SeededWorkbook workbook = new SeededWorkbook(seed);
        workbook.addProducts();
        workbook.addResources();
        workbook.addUsage();
        workbook.addPeriods();
        workbook.addCriteria();
        workbook.addRules();
        workbook.addSettings();
        return workbook.laidOut(folder).save();
    }

    private String productHeader() {
        return dice.word("Product|Name|Item|Product name", "Продукт|Наименование|Изделие|Товар");
    }

    private String resourceHeader() {
        return dice.word("Resource|Resource name|Material", "Ресурс|Вид ресурса|Материал");
    }

    private String usageSheet() {
        return dice.word("Usage|BOM|Consumption", "Нормы расхода|Нормы|Расход");
    }

    private String sometimes(double share, int least, int most) {
        return dice.chance(share) ? dice.figure(least, most) : "";
    }

    private void addProducts() {
        String unit = dice.chance(0.15) ? dice.word(", USD| (EUR)", ", руб.| (руб)") : "";
        productTable.column(income + unit, p -> dice.figure(12, 60) + (dice.chance(0.2) ? ".5" : ""));
        boolean setups = dice.chance(0.2);
        boolean lots = dice.chance(0.2);
        if (setups || lots || dice.chance(0.7)) {
            productTable.column(
                    dice.word("Max|Maximum|At most|Max (pcs)", "Макс|Максимум|Не более|Макс, шт"),
                    p -> sometimes(setups ? 1 : 0.85, 10, 40));
        }
        if (lots) {
            productTable.column(dice.word("Min lot|MOQ", "Мин. партия|Минимальная партия"), p -> sometimes(0.6, 4, 9));
        }
        if (setups) {
            charge(dice.word("setups", "наладки"), 20, 90);
        }
        if (dice.chance(0.6)) {
            charge(total(), 1, 11);
        }
        if (dice.chance(0.35)) {
            productTable.column(dice.word("Min|Minimum|At least", "Мин|Минимум|Не менее"), p -> sometimes(0.6, 1, 3));
        }
        if (dice.chance(0.4)) {
            productTable.column(
                    dice.word("Whole|Integer", "Целое|Целые"), p -> dice.oneOf(dice.words("yes|no|no", "да|нет|нет")));
        }
        if (dice.chance(0.25)) {
            productTable.column(dice.word("Unit|UoM", "Ед. изм.|Единица измерения"), p -> dice.word("pcs", "шт"));
        }
        if (!basic && dice.chance(0.15)) {
            productTable.column(dice.word("Pack size", "Размер упаковки"), p -> sometimes(0.6, 2, 4));
        }
        if (!basic && !overPeriods && dice.chance(0.2)) {
            productTable.column(dice.word("Market demand", "Объём спроса"), p -> dice.figure(5, 25));
        }
    }

    /** Adds a column of costs, which the first criterion takes off the income. */
    private void charge(String function, int least, int most) {
        String name = naming.column();
        productTable.column(name, p -> dice.figure(least, most));
        charges.add(call(function, name));
    }

    private void addResources() {
        resourceTable.column(
                dice.word("Available|Capacity|Limit|Stock|Max", "В наличии|Лимит|Мощность|Запас|Макс"),
                r -> dice.figure(70, 260));
        if (dice.chance(0.3)) {
            resourceTable.column(dice.word("At least|Min", "Не менее|Мин"), r -> sometimes(0.3, 5, 20));
        }
        if (dice.chance(0.15)) {
            resourceTable.column(dice.word("Could add", "Можно добавить"), r -> sometimes(0.6, 5, 30));
        }
        if (!basic && dice.chance(0.2)) {
            resourceTable.column(dice.word("Max overtime", "Лимит сверхурочных"), r -> dice.figure(5, 30));
            String rate = naming.column();
            resourceTable.column(rate, r -> dice.figure(1, 6));
            charges.add(call(dice.word("overtime", "сверхурочно"), rate));
        }
    }

    private void addUsage() {
        switch (form) {
            case COLUMNS_ON_PRODUCTS -> addUses(productTable, resources);
            case MATRIX_ON_RESOURCES -> addUses(resourceTable, products);
            case RESOURCES_DOWN ->
                addUses(added(TypedTable.of(dice, usageSheet(), resourceHeader(), resources)), products);
            case PRODUCTS_DOWN ->
                addUses(added(TypedTable.of(dice, usageSheet(), productHeader(), products)), resources);
            case LONG -> addPairs();
        }
    }

    private void addUses(TypedTable table, List<String> across) {
        across.forEach(name -> table.column(name, row -> dice.figure(1, 7)));
    }

    private void addPairs() {
        TypedTable usage = added(new TypedTable(
                dice,
                usageSheet(),
                dice.word("Product", "Продукт"),
                resourceHeader(),
                dice.word("Amount|Quantity|Rate", "Норма|Расход|Количество")));
        for (String product : products) {
            for (String resource : resources) {
                if (product.equals(products.get(0)) || resource.equals(resources.get(0)) || dice.chance(0.7)) {
                    usage.row(product, resource, dice.figure(1, 7));
                }
            }
        }
        hasComponent = !basic && dice.chance(0.6);
        if (hasComponent) {
            usage.row(products.get(0), products.get(1), dice.figure(1, 2));
        }
        if (!basic && dice.chance(0.2)) {
            usage.column(dice.word("Per", "На количество"), row -> sometimes(0.4, 2, 2));
        }
        usage.shuffleColumns(dice.chance(0.3) ? 0 : 3);
    }

    private void addPeriods() {
        if (!overPeriods) {
            return;
        }
        List<String> periods = dice.oneOf(List.of(
                dice.words("Jan|Feb|Mar", "Январь|Февраль|Март"),
                dice.words("Week 1|Week 2", "Неделя 1|Неделя 2"),
                List.of("1", "2", "3")));
        List<List<String>> figures = new ArrayList<>();
        products.forEach(
                product -> figures.add(List.of(product, dice.word("Market demand|Demand", "Объём спроса|Спрос"))));
        if (dice.chance(0.4)) {
            figures.add(List.of(products.get(0), income));
        }
        if (dice.chance(0.4)) {
            figures.add(List.of(resources.get(0), dice.word("Available", "В наличии")));
        }
        TypedTable table = added(new TypedTable(
                dice,
                dice.word("Periods", "Периоды"),
                dice.word("Name", "Название"),
                dice.word("Figure", "Показатель")));
        if (dice.chance(0.7)) {
            figures.forEach(figure -> table.row(figure.get(0), figure.get(1)));
            periods.forEach(period -> table.column(period, row -> dice.figure(4, 45)));
        } else {
            figures.forEach(figure -> periods.forEach(period -> table.row(figure.get(0), figure.get(1))));
            table.column(dice.word("Period", "Период"), row -> periods.get(row % periods.size()));
            table.column(dice.word("Value", "Значение"), row -> dice.figure(4, 45));
        }
        charge(dice.word("stock", "запас"), 1, 3);
        if (dice.chance(0.4)) {
            productTable.column(dice.word("Initial stock", "Остаток на начало"), p -> dice.figure(0, 8));
        }
        if (dice.chance(0.3)) {
            productTable.column(dice.word("Max stock", "Макс. запас"), p -> dice.figure(8, 15));
        }
    }

    private void addCriteria() {
        TypedTable criteria = added(new TypedTable(
                dice,
                dice.word("Criteria|Objectives", "Критерии|Цели"),
                dice.word("Criterion", "Критерий"),
                dice.word("Goal|Direction", "Цель|Направление"),
                dice.word("Formula", "Формула")));
        String max = dice.word("max|maximise", "макс|max|максимум");
        String min = dice.word("min|minimise", "мин|min|минимум");
        String earned = call(overPeriods || hasComponent ? dice.word("sales", "продажи") : total(), income);
        String first = naming.criterion();
        criteria.row(
                first,
                max,
                String.join(
                        " - ",
                        Stream.concat(Stream.of(earned), charges.stream()).toList()));
        for (String resource : dice.shuffled(resources).subList(0, dice.between(0, Math.min(3, resources.size())))) {
            boolean summed = form == UsageForm.COLUMNS_ON_PRODUCTS && dice.chance(0.8);
            criteria.row(
                    naming.criterion(),
                    dice.chance(0.6) ? max : min,
                    summed ? call(total(), resource) : inFormula(resource));
        }
        if (!overPeriods && dice.chance(0.15)) {
            criteria.row(naming.criterion(), max, first + " / (" + inFormula(resources.get(0)) + " + 10)");
        }
        if (dice.chance(0.2)) {
            criteria.column(dice.word("Weight", "Вес"), k -> dice.figure(1, 3));
        }
    }

    private void addRules() {
        TypedTable rules = new TypedTable(
                dice, dice.word("Rules|Constraints", "Условия|Ограничения"), dice.word("Condition", "Формула"));
        String one = inFormula(products.get(0));
        String other = inFormula(products.get(products.size() - 1));
        if (dice.chance(0.3)) {
            rules.row(dice.oneOf(
                    List.of(one + " <= 2 * " + other, one + " + " + other + " ≤ 14", other + " - 1 >= " + one)));
        }
        if (dice.chance(0.2)) {
            String capped = naming.column();
            productTable.column(capped, p -> dice.figure(1, 9));
            rules.row(call(total(), capped) + " <= " + dice.figure(60, 140));
        }
        if (!basic && dice.chance(0.15)) {
            String constant = naming.column();
            settings.row(constant, dice.figure(5, 12));
            rules.row(one + " <= " + inFormula(constant));
        }
        if (!basic && dice.chance(0.15)) {
            String group = naming.product();
            productTable.column(dice.word("Kind", "Группа"), p -> p % 2 == 0 ? group : dice.word("Others", "Прочее"));
            rules.row(call(total(), group) + " <= " + dice.figure(10, 20));
        }
        if (!rules.isEmpty()) {
            rules.column(dice.word("Rule", "Условие"), r -> dice.word("Contract ", "Договор ") + (r + 1));
            added(rules).shuffleColumns(0);
        }
    }

    /** Exact optima are the same on any machine, and curves would only take time. */
    private void addSettings() {
        settings.row(dice.word("Gap", "Допуск"), "0");
        settings.row(dice.word("Curve points", "Точек на кривой"), "0");
    }

    private Draft laidOut(Path folder) {
        for (TypedTable table : List.of(productTable, resourceTable)) {
            boolean totals = dice.chance(0.12);
            table.shuffleColumns(totals || dice.chance(0.85) ? 1 : 0);
            if (totals) {
                table.addTotals();
            } else if (!basic && dice.chance(0.2)) {
                table.turn();
            }
        }
        Draft draft = Draft.empty(folder);
        dice.shuffled(tables).forEach(table -> draft.sheet(table.sheet(), table.laidOut()));
        return draft;
    }

    private TypedTable added(TypedTable table) {
        tables.add(table);
        return table;
    }

    private String total() {
        return dice.word("total", "сумма");
    }

    private static String call(String function, String name) {
        return function + "(" + inFormula(name) + ")";
    }
}

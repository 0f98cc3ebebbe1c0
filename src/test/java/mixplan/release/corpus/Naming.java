package mixplan.release.corpus;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives a workbook its names, each once. Many are words that mean something to the reader, or may come to. */
final class Naming {
    private final Dice dice;
    private final double awkwardShare;
    private final Set<String> taken = new HashSet<>();

    Naming(Dice dice) {
        this.dice = dice;
        awkwardShare = dice.oneOf(List.of(0.1, 0.4, 0.7, 1.0));
    }

    String product() {
        return item(dice.words(
                "Mug|Bowl|Vase|Gear 12|A-100|Rollers (modified)|Rye loaf|Crème brûlée|1001|007|Average (500 g)|Total care",
                "Кружка|Миска|Ваза|Вал 12|А-100|Ролики (мод.)|Хлеб ржаной|Ёрш|1001|007|Среднее (500 г)|Итого плюс"));
    }

    String resource() {
        return item(dice.words(
                "Kiln|Clay|Labour|Press 2|Steel|Paint shop|CO2|Energy|Line A|Machine time",
                "Печь|Глина|Труд|Пресс 2|Сталь|Цех окраски|CO2|Энергия|Линия А|Время станков"));
    }

    /** A Products column of the user's own, for a formula to sum. */
    String column() {
        return fresh(dice.chance(awkwardShare) ? dice.oneOf(List.of(trade(), trade(), optionalHeaders())) : figures());
    }

    String criterion() {
        return fresh(dice.words(
                "Profit|Revenue|Spend|Smoke|Output|Load|Score|Result|Income|Effort",
                "Прибыль|Выручка|Издержки|Дым|Выпуск|Загрузка|Балл|Результат|Доход|Усилия"));
    }

    /** The name as a formula has it. */
    static String inFormula(String name) {
        return name.matches("\\p{L}[\\p{L}\\d ]*") ? name : "[" + name + "]";
    }

    private String item(List<String> plain) {
        return fresh(
                dice.chance(awkwardShare)
                        ? dice.oneOf(List.of(figures(), figures(), trade(), trade(), optionalHeaders(), formatWords()))
                        : plain);
    }

    private List<String> figures() {
        return dice.words(
                "Price|Cost|Margin|Emissions|Unit cost|Hours|Weight|Value|Rate|Holding cost|Water|Volume",
                "Цена|Себестоимость|Маржа|Выбросы|Затраты|Часы|Вес|Стоимость|Ставка|Хранение|Вода|Объём");
    }

    /** Words of the trade, which a new feature is likely to want for its own columns. */
    private List<String> trade() {
        return dice.words(
                "Yield|Loss|Shelf life|Waste|Good|Scrap|Expiry|Batch|Receipts|Family",
                "Выход годного|Брак|Срок годности|Потери|Отходы|Годные|Выход|Срок хранения|Партия|Поступления");
    }

    private List<String> optionalHeaders() {
        return dice.words(
                "Demand|Stock|Orders|Overtime|Multiple|Period|Lead time|Opening stock|Setup|Average|Total",
                "Спрос|Запас|Заказы|Сверхурочно|Кратность|Период|Срок изготовления|Начальный запас|Наладка|Среднее|Итого");
    }

    private List<String> formatWords() {
        return dice.words(
                "Min|Max|Total|Average|Unit|Whole|Available|Capacity|Amount|Name|Product|Resource|May|Note",
                "Мин|Макс|Итого|Среднее|Единица|Целое|В наличии|Мощность|Норма|Название|Продукт|Ресурс|Май|Примечание");
    }

    private String fresh(List<String> choices) {
        String name = dice.shuffled(choices).stream()
                .filter(choice -> !taken.contains(choice))
                .findFirst()
                .orElse(choices.get(0) + " " + taken.size());
        taken.add(name);
        return name;
    }
}

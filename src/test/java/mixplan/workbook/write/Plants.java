package mixplan.workbook.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.method.TinyCrews;
import mixplan.problem.NoResult;
import mixplan.report.Solved;

/** Problems of every shape that the result workbook has to lay out, each solved once for all the tests. */
final class Plants {
    static final List<String> ODD_NAMES =
            List.of("=1+1", "<b>x</b>", "a\"b", "*", "_x0041_", "A", "-2+3", "@home", "R&D's 𝄞");

    private static final String EVERY_COLUMN = """
                    Products
                    Product|Min lot|Multiple|Orders|Demand|Whole|Gain|Kind
                    Mug||6|12|90||7|Tableware
                    Bowl|20|||70||11|Tableware
                    Vase|||5|||26|Decor
                    Set||||10||40|Decor
                    Glaze|||||no|0|

                    Resources
                    Resource|Sign|Available|Overtime|Could add|Rate
                    Kiln||250|100|20|2
                    Press 1||60|no limit||3
                    Press 2|=|50|||0.5
                    Crew|>=|30|||0

                    Usage
                    Product|Resource|Amount|Per|Setup|Route
                    Mug|Kiln|200|100
                    Bowl|Kiln|3||12
                    Vase|Kiln|5
                    Mug|Press 1|1|||a
                    Mug|Press 2|1.25||5|b
                    Bowl|Crew|1
                    Set|Crew|2
                    Set|Mug|2
                    Mug|Glaze|0.7|10
                    Bowl|Glaze|0.1||1.5

                    Criteria
                    Criterion|Goal|Formula
                    Margin|max|sales(Gain) - overtime(Rate) - 0.1 * total(Rate) - Rent - 2 * max(0, Bowl - 40)
                    Spread|min|abs(Mug - Bowl) + setups(1) + min(Vase, Set) + overtime(Kiln)

                    Rules
                    Rule|Condition
                    Range|20 <= total(Tableware) <= 140
                    Decor|sales(Gain, Decor) + setups(Gain, Bowl) >= 5% * total(1)

                    Settings
                    Setting|Value
                    Rent|400""";

    /** Every kind of row that a master schedule has. */
    private static final String SCHEDULE = """
Products
Product|Unit|Whole|Max|Min lot|Multiple|Opening stock|Min stock|Max stock|Closing stock|Lead time|May be late|Price|Cost|Kind|Floor
Chair|pcs|yes|40|4|2|3|1|30|2|||50|20|Seats|1
Stool|pcs|yes|||||||||yes|30|12|Seats|0.5
Leg|pcs|yes||||60||||1||1|1||0
Glue|kg|no|9|||||5||||3|2||0

Resources
Resource|Sign|Available|At least|Overtime|Could add|Rate
Saw||20||5|10|7
Laser||8||no limit||40
Floor|<=|60|2|||0
Drying|>=|1||||0
Crew|=|3|||1|0

Usage
Product|Resource|Amount|Setup|Route|Per
Chair|Leg|4
Chair|Glue|1|||3
Chair|Saw|1|2|Sawn
Chair|Laser|0.7||Cut
Stool|Leg|3
Stool|Saw|0.5
Leg|Saw|0.05
Glue|Drying|1
Glue|Crew|0.5

Periods
Name|Figure|Jan|Feb|Mar
Chair|Demand|10|30|no limit
Chair|Orders|5||
Chair|Price||55|
Chair|Max|12||
Stool|Orders|20|5|
Glue|Demand|9|9|9
Glue|Min stock||0.5|
Saw|Available||10|
Saw|Rate|||9
Crew|Available|||4

Criteria
Criterion|Goal|Formula
Profit|max|sales(Price) - total(Cost) - stock(1) / 10 - late(1) - overtime(Rate) - 3 * setups(Seats) - max(0, Chair - 20) - Rent
Stock|min|stock(1)

Rules
Rule|Condition|Period
Mix|Chair <= 3 * Stool + 25
Spring|2 <= stock(Seats) <= 20|Feb
Share|sales(Stool) / sales(1) >= 10%|all
Floor|Profit >= min(Rent, 5)

Settings
Setting|Value
Rent|100
Curve points|0""";

    private static final Map<String, Solved> SOLVED = new HashMap<>();

    private Plants() {}

    private static final String REJECTS = """
            Products
            Product|Whole|Yield|Loss|Demand|Price|Cost|Kiln
            Mug|yes|93%||90|12|4|2
            Set|yes||5%|21|40|3|
            Glaze|no|0.85||10|9|2|0.5

            Resources
            Resource|Available
            Kiln|250

            Usage
            Product|Resource|Amount
            Set|Mug|2
            Mug|Glaze|0.1

            Criteria
            Criterion|Goal|Formula
            Profit|max|sales(Price) - total(Cost)
            Mugs|max|sales(Mug)""";

    private static final String DAIRY = """
            Products
            Product|Unit|Whole|Yield|Shelf life|Lead time|Opening stock|Min lot|May be late|Price|Cost|Hold
            Kefir|l|no|96%|1||130|120|yes|7|2|
            Curd|kg|yes||2|1|10|40||30|6|1
            Whey|l|no||1|||||1||
            Milk|l|no||1||400|500|||1|0.1
            Tub|pcs|yes|93%||||||2|1|1

            Resources
            Resource|Unit|Available
            Vat|hours|20

            Usage
            Product|Resource|Amount|Setup
            Kefir|Milk|1
            Kefir|Vat|0.05|2
            Curd|Milk|5
            Curd|Whey|-4
            Curd|Vat|0.2|3

            Periods
            Name|Figure|Mon|Tue|Wed|Thu|Fri
            Kefir|Demand|50|50|60|40|200
            Curd|Demand|10|15|10|10|30
            Whey|Demand|50|50|50|50|50
            Whey|Max|0|0|0|0|0
            Curd|Loss||10%|||
            Tub|Orders|9|0|0|13|0
            Tub|Max stock|0|||0|0

            Criteria
            Criterion|Goal|Formula
            Profit|max|sales(Price) - total(Cost) - stock(Hold) - late(1) - 0.05 * waste(1)
            Waste|min|waste(1)""";

    private static final String BLEND = """
            Products
            Product|Whole|Price|Protein|Weight
            Maize|no|0.2|9%|1
            Soy|no|0.45|45%|1

            Resources
            Resource|Available|Dust
            Weight|1200|0.01

            Rules
            Condition
            total(1) = 1000
            total(Protein) / total(1) >= 18%

            Criteria
            Criterion|Goal|Formula
            Cost|min|total(Price)
            Dust of maize|min|total(Dust, Maize) + 1""";

    private static final String LINES = """
            Products
            Product|Demand|Multiple|Whole|Price|Cost|Disposal
            Crate|130|||9|1
            Nail||500|||0.01
            Offcut|40||no|0.5||0.1

            Resources
            Resource|Available each|At least each|Overtime each|Could add|Count|Min count|Max count|Rate|Fixed
            North|10|6|1|2|0|0|1|40|80
            South|10|6|||1|0|no limit|55|60

            Usage
            Product|Route|Resource|Amount|Scrap
            Crate|N|North|0.1
            Crate|S|South|0.1
            Crate||Nail|12|5%
            Crate||Offcut|-0.5

            Criteria
            Criterion|Goal|Formula
            Profit|max|sales(Price) - total(Cost) - total(Rate, Crate) - count(Fixed) - closing(Disposal) - overtime(Rate)
            Changes|min|hired(1) + released(1) + 1""";

    static List<String> names() {
        return List.of(
                "example-en",
                "example-ru",
                "bakery-en",
                "workshop-ru",
                "paper-exact",
                "trap-setups",
                "odd-names",
                "no-value",
                "every-column",
                "magnitudes",
                "long-formulas",
                "many-criteria",
                "seasons-ru",
                "schedule",
                "long-schedule",
                "rejects",
                "dairy",
                "crew-1",
                "crew-2",
                "crew-7",
                "crew-8",
                "lines",
                "blend",
                "orders-ru",
                "cycle.tiny-0",
                "cycle.tiny-1",
                "cycle.tiny-3",
                "cycle.orders-not-first",
                "cycle.orders-consume-forecast",
                "receipts.scheduled-receipts");
    }

    static synchronized Solved solved(String name, Path folder) throws IOException, NoResult {
        if (!SOLVED.containsKey(name)) {
            SOLVED.put(name, solve(name, folder));
        }
        return SOLVED.get(name);
    }

    private static Solved solve(String name, Path folder) throws IOException, NoResult {
        return switch (name) {
            case "paper-exact", "trap-setups" -> Solved.ofCase(name);
            case "odd-names" -> Solved.ofTables(folder, oddNames());
            case "every-column" -> Solved.ofTables(folder, EVERY_COLUMN);
            case "no-value" -> Solved.ofTables(folder, """
                    Products
                    Product|Max|Price|Unit cost
                    Nuts|5|9|4
                    Bolts|4|7|5

                    Criteria
                    Criterion|Goal|Formula|Unit|Weight
                    Cost|min|total(Unit cost)||9
                    Markup|max|(total(Price) - Cost) / Cost|%|0.01
                    Loss|min|-(total(Price) - Cost) / (2 * 0.5)||0.01

                    Rules
                    Condition
                    Markup >= 50%""");
            case "magnitudes" -> Solved.ofTables(folder, """
                    Products
                    Product|Min|Max|Whole|Price|Dust|Ore|Balance
                    A very long name for a kind of pellet that goes on and on, as names from an ERP do|0.00002|9000000|no|4100000.5|3e-9|0.3|1
                    Fines||7000000|no|2700000|1e-9|0.7|-3
                    Unmade||10|no||9e-9|5|

                    Resources
                    Resource|Available|At least|Could add
                    Ore|4000000.1||1000000
                    Balance||0

                    Criteria
                    Criterion|Goal|Formula
                    Sales|max|total(Price)
                    Emissions|min|total(Dust)

                    Rules
                    Rule|Condition
                    Fixed share|Fines = Ore / 7""");
            case "long-formulas" -> Solved.ofTables(folder, longFormulas());
            case "schedule" -> Solved.ofTables(folder, SCHEDULE);
            case "rejects" -> Solved.ofTables(folder, REJECTS);
            case "dairy" -> Solved.ofTables(folder, DAIRY);
            case "crew-1", "crew-2", "crew-7", "crew-8" ->
                Solved.ofTables(folder, new TinyCrews(Integer.parseInt(name.substring(5))).text());
            // A result has the sheet Stock among its products, so only from then on is it read the same.
            case "orders-ru" ->
                Solved.of(Files.write(
                        folder.resolve("week.xlsx"),
                        Solved.of(Path.of("templates/orders-ru.xlsx")).workbook()));
            case "lines" -> Solved.ofTables(folder, LINES);
            case "blend" -> Solved.ofTables(folder, BLEND);
            case "long-schedule" -> Solved.ofTables(folder, longSchedule());
            case "many-criteria" -> Solved.ofTables(folder, manyCriteria());
            default ->
                name.contains(".")
                        ? Solved.ofCase(name.replace('.', '/'))
                        : Solved.of(Path.of("templates", name + ".xlsx"));
        };
    }

    /** Usage in no order, with a repeated pair, under names that a search by name would take for patterns. */
    private static String oddNames() {
        int count = ODD_NAMES.size();
        return "Products\nProduct|Unit|Max|Price\n"
                + rows(count, j -> ODD_NAMES.get(j) + "|=A1|" + (3 + j) + "|" + (10 + j * j % 7))
                + "\nResources\nResource|Available\n?|60\n<i>&amp;_x0042_</i>|45\n\nUsage\nProduct|Resource|Amount\n"
                + rows(
                        2 * count + 1,
                        r -> ODD_NAMES.get(r * 4 % count) + "|" + (r < count ? "<i>&amp;_x0042_</i>" : "?") + "|"
                                + (1 + r % 4))
                + "\nCriteria\nCriterion|Goal|Formula\n=SUM(1)|max|total(Price)\n<u>\"{{x}}\"&</u>|min|[?] + 1";
    }

    private static String longFormulas() {
        int count = 1100;
        String sum = IntStream.range(0, count)
                .mapToObj(j -> (1 + j % 5) + " * P" + j)
                .collect(Collectors.joining(" + "));
        return "Products\nProduct|Max|Whole|Hours\n" + rows(count, j -> "P" + j + "|2|no|" + (1 + j % 7))
                + "\nResources\nResource|Available\nHours|2000\n\nCriteria\nCriterion|Goal|Formula\nOutput|max|" + sum
                + "\n\nRules\nRule|Condition\nCap|" + sum + " <= 2500";
    }

    private static String longSchedule() {
        String sum = IntStream.range(0, 900)
                .mapToObj(j -> (1 + j % 5) + " * P" + j % 3)
                .collect(Collectors.joining(" + "));
        return "Products\nProduct|Max|Whole\n" + rows(3, j -> "P" + j + "|2|no")
                + "\nPeriods\nName|Figure|1|2\nP0|Max|1|\n\n" + "Criteria\nCriterion|Goal|Formula\nOutput|max|" + sum
                + " - 7\n\nRules\nRule|Condition\nCap|" + sum + " <= 5000";
    }

    private static String manyCriteria() {
        return "Products\nProduct|Min|Max|Whole\nX|1|9|no\nY|1|9|no\n\nCriteria\nCriterion|Goal|Formula\n"
                + rows(
                        20,
                        k -> "Criterion number " + (k + 1) + "|" + (k % 3 == 0 ? "min" : "max") + "|" + (k + 1)
                                + " * X + " + (20 - k) + " * Y - 60")
                + "\nRules\nCondition\nX + Y <= 12\n\nSettings\nSetting|Value\nCurve points|3";
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(r -> row.apply(r) + "\n").collect(Collectors.joining());
    }
}

package mixplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads each proven cause as a planner would, relieves just what it names, and plans again. */
class BecauseTest {
    private static final Pattern SHORT = Pattern.compile("(\\w+) is short by ([\\d.]+)\\D* in ([\\d-]{10})");

    @TempDir
    Path folder;

    @Test
    void withWhatItNamesRelievedThePlanIsLessLate() throws Exception {
        Set<String> kinds = new TreeSet<>();
        for (int seed = 0; seed < Integer.getInteger("seeds", 25); seed++) {
            JsonNode first =
                    Solved.ofTables(folder, shop(seed, seed % 3 == 0).tables()).json();
            for (JsonNode line : first.get("orders")) {
                String because = line.get("because").asText("");
                assertThat(because.isEmpty()).isEqualTo(line.get("periodsLate").asInt() == 0);
                if (because.startsWith("Because")) {
                    JsonNode relieved = Solved.ofTables(
                                    folder, relieved(seed, because).tables())
                            .json();
                    int priority = line.get("priority").asInt();
                    assertThat(Arrays.compare(lateness(relieved, priority), lateness(first, priority)))
                            .as("seed %d: %s", seed, because)
                            .isNegative();
                    Stream.of("Bench is short", "Cable is short", "lead time", "frozen", "higher priority")
                            .filter(because::contains)
                            .forEach(kinds::add);
                }
            }
        }
        assertThat(kinds).hasSize(5);
    }

    private static LampShop shop(int seed, boolean frozen) {
        LampShop shop = new LampShop(seed, 4);
        return frozen
                ? shop.add("Previous plan", "Product|" + shop.weeks().get(0) + "\nLamp|0\nLantern|0")
                        .add("Settings", "Frozen periods|1")
                : shop;
    }

    private static LampShop relieved(int seed, String because) {
        LampShop shop = shop(seed, seed % 3 == 0 && !because.contains("is frozen"));
        SHORT.matcher(because).results().forEach(lack -> {
            if (lack.group(1).equals("Bench")) {
                shop.addHours(lack.group(3), Double.parseDouble(lack.group(2)));
            } else {
                shop.add("Receipts", lack.group(1) + "|" + lack.group(2) + "|" + lack.group(3));
            }
        });
        return shop;
    }

    /** Of this priority and those before it. */
    private static long[] lateness(JsonNode json, int priority) {
        return json.get("aims")
                .valueStream()
                .filter(aim -> aim.get("aim").asText().equals("late")
                        && aim.get("priority").asInt() <= priority)
                .mapToLong(aim -> Math.round(1000 * aim.get("value").asDouble()))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Max#99#Count|Available each|Overtime each#2|3|1#Kiln is short by 2 in W1.",
                "Min lot#12#Available#11#Kiln is short by 1 in W1; a lot of Mug is at least 12.",
                "Opening stock|Min stock|Lead time#5|5|1#Available#50#(5 must stay in stock)."
            })
    void theLimitThatBindsIsNamed(String ofMug, String mug, String ofKiln, String kiln, String cause) throws Exception {
        JsonNode json = Solved.ofTables(
                        folder,
                        "Products\nProduct|Kiln|" + ofMug + "\nMug|1|" + mug + "\n\nResources\nResource|" + ofKiln
                                + "\nKiln|" + kiln + """


    Periods
    Name|Figure|W1|W2

    Orders
    Product|Quantity|Due
    Mug|10|W1

    Criteria
    Criterion|Goal|Formula
    Stock|min|stock(1)""")
                .json();

        assertThat(json.at("/orders/0/because").asText()).startsWith("Because").endsWith(cause);
    }

    @Test
    void lostForecastGetsItsCause() throws Exception {
        JsonNode lost = Solved.ofTables(folder, """
    Products
    Product|Demand|Price|Cost|Kiln
    Mug|10|9|4|1
    Vase|10|3|5|0

    Resources
    Resource|Available
    Kiln|7

    Periods
    Name|Figure|W1

    Criteria
    Criterion|Goal|Formula
    Profit|max|sales(Price) - total(Cost)""").json().get("exceptions");

        assertThat(lost.valueStream()
                        .map(row -> row.get("name").asText() + " "
                                + row.get("quantity").asInt() + ": "
                                + row.get("because").asText()))
                .containsExactlyInAnyOrder(
                        "Mug 3: Because Kiln is short by 3 in W1.", "Vase 10: Because it does not pay.");
    }
}

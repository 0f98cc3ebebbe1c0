package mixplan.workbook.read.internal.table;

import java.util.Optional;
import java.util.function.Predicate;
import mixplan.formula.Names;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.Vocabulary.Word;

/** What the words of a header usually mean, where {@code total(...)} or a look-alike column would give a wrong plan. */
public final class UsualMeanings {
    private UsualMeanings() {}

    /**
     * The remedy for a column or a figure by period that nothing reads.
     *
     * @param periods whether the plan is over periods
     */
    public static Optional<Text> remedy(InputSheet sheet, String header, boolean periods) {
        Predicate<String> says = topic -> Vocabulary.speaksOf(topic, header);
        boolean money = Word.PRICE.isIn(header);
        String key =
                switch (sheet) {
                    case PRODUCTS ->
                        money || (says.test("HOLDING") && !says.test("CAPACITY"))
                                ? ofProductCost(says, periods)
                                : ofProduct(says, periods);
                    case RESOURCES ->
                        says.test("HIRING")
                                ? "hired"
                                : says.test("LAYOFF")
                                        ? "released"
                                        : says.test("WAGE")
                                                ? "wage"
                                                : money
                                                        ? ""
                                                        : says.test("LOSS")
                                                                ? "scrapOfResource"
                                                                : says.test("RECEIPTS") ? "deliveries" : "";
                    case USAGE -> says.test("LOSS") && !money ? "scrap" : "";
                    default -> "";
                };
        return key.isEmpty() ? Optional.empty() : Optional.of(Text.of("check.means." + key, Names.brief(header)));
    }

    private static String ofProductCost(Predicate<String> says, boolean periods) {
        if (says.test("HIRING") || says.test("LAYOFF")) {
            return "crewCost";
        }
        return says.test("CHANGEOVER")
                ? "setups"
                : !periods
                        ? ""
                        : says.test("HOLDING") || says.test("STOCK") ? "stock" : says.test("LATENESS") ? "late" : "";
    }

    private static String ofProduct(Predicate<String> says, boolean periods) {
        if ((says.test("STOCK") || says.test("HOLDING")) && periods) {
            return says.test("LEAST")
                    ? "minStock"
                    : says.test("MOST") || says.test("CAPACITY") ? "maxStock" : "opening";
        }
        return says.test("LEAST") && says.test("LOT")
                ? "lot"
                : says.test("LOSS") ? "loss" : says.test("CAPACITY") ? "max" : "";
    }
}

package mixplan.report.internal.cycle;

import java.util.List;
import mixplan.text.Text;

/** The lists that a plan hands out. Each column goes by its key in the JSON. */
public enum ListKind {
    DELIVERIES(
            "orders",
            "",
            "order",
            "customer",
            "product",
            "quantity",
            "due",
            "priority",
            "ships",
            "open",
            "periodsLate",
            "because"),
    PURCHASES(
            "purchases",
            "supplier",
            "orderBy",
            "supplier",
            "product",
            "description",
            "quantity",
            "unit",
            "period",
            "arrives",
            "value"),
    WORK("work", "resource", "period", "resource", "product", "quantity", "hours", "unit"),
    CHANGES("changes", "", "product", "period", "was", "is", "frozen"),
    EXCEPTIONS("exceptions", "", "what", "name", "order", "period", "quantity", "atStake", "because");

    private final String key;
    private final String group;
    private final String columns;

    ListKind(String key, String group, String... columns) {
        this.key = key;
        this.group = group;
        this.columns = String.join(" ", columns);
    }

    /** In the JSON and in addresses. */
    public String key() {
        return key;
    }

    public Text title() {
        return Text.of("cycle.list." + name());
    }

    public List<String> columns() {
        return List.of(columns.split(" ", -1));
    }

    public List<Text> headers() {
        return columns().stream()
                .map(column -> Text.of("cycle.column." + column))
                .toList();
    }

    /** The column by which it is handed out, one page to each; or -1. */
    public int group() {
        return columns().indexOf(group);
    }
}

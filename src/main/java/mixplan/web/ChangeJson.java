package mixplan.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import io.undertow.util.StatusCodes;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import mixplan.job.Json;
import mixplan.text.Text;
import mixplan.web.internal.Refused;
import mixplan.workbook.InputSheet;
import mixplan.workbook.internal.whatif.BadChange;
import mixplan.workbook.internal.whatif.Change;
import org.jspecify.annotations.Nullable;

/** Reads the body of a what-if: by table, by name and by column, a figure or figures by period. */
final class ChangeJson {
    private ChangeJson() {}

    static List<Change> read(byte[] body) throws IOException {
        JsonNode json;
        try {
            json = Json.MAPPER
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(body);
        } catch (JsonProcessingException | CharConversionException e) {
            throw new Refused(StatusCodes.BAD_REQUEST, "whatif.notJson");
        }
        if (!json.isObject()) {
            throw new Refused(StatusCodes.BAD_REQUEST, "whatif.notJson");
        }
        List<Change> changes = new ArrayList<>();
        for (Map.Entry<String, JsonNode> table : json.properties()) {
            InputSheet sheet = Change.SHEETS.stream()
                    .filter(each -> each.name().equalsIgnoreCase(table.getKey()))
                    .findFirst()
                    .orElseThrow(() -> new BadChange(Text.of("whatif.noTable", table.getKey())));
            for (Map.Entry<String, JsonNode> row :
                    sheet == InputSheet.ORDERS && table.getValue().isArray()
                            ? newLines(table.getValue())
                            : members(table)) {
                for (Map.Entry<String, JsonNode> column : members(row)) {
                    if (!column.getValue().isObject()) {
                        changes.add(new Change(sheet, row.getKey(), column.getKey(), null, value(column)));
                    }
                    for (Map.Entry<String, JsonNode> period : column.getValue().properties()) {
                        changes.add(new Change(sheet, row.getKey(), column.getKey(), period.getKey(), value(period)));
                    }
                }
            }
        }
        return changes;
    }

    private static List<Map.Entry<String, JsonNode>> newLines(JsonNode lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(at -> Map.entry("+" + (at + 1), lines.get(at)))
                .toList();
    }

    private static Set<Map.Entry<String, JsonNode>> members(Map.Entry<String, JsonNode> entry) throws BadChange {
        if (!entry.getValue().isObject()) {
            throw new BadChange(Text.of("whatif.notAnObject", entry.getKey()));
        }
        return entry.getValue().properties();
    }

    private static @Nullable Object value(Map.Entry<String, JsonNode> entry) throws BadChange {
        JsonNode value = entry.getValue();
        return switch (value.getNodeType()) {
            case NULL -> null;
            case NUMBER -> value.doubleValue();
            case BOOLEAN -> value.booleanValue();
            case STRING -> value.textValue();
            default -> throw new BadChange(Text.of("whatif.notOneFigure", entry.getKey()));
        };
    }
}

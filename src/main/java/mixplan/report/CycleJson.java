package mixplan.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import mixplan.problem.internal.FirstAim;
import mixplan.problem.internal.OrderLine;
import mixplan.report.internal.cycle.Handout;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** The keys of the result JSON that tell of the week: the lists, and the aims that came before the criteria. */
record CycleJson(Report report, JsonGenerator json) {
    void write() throws IOException {
        for (Handout list : report.week().lists()) {
            List<String> columns = list.kind().columns();
            json.writeArrayFieldStart(list.kind().key());
            for (@Nullable Object[] row : list.rows()) {
                json.writeStartObject();
                for (int c = 0; c < row.length; c++) {
                    field(columns.get(c), row[c]);
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        if (report.ledger().cycle().isUsed()) {
            aims();
        }
    }

    private void aims() throws IOException {
        json.writeArrayFieldStart("aims");
        for (FirstAim aim : report.problem().program().aims()) {
            json.writeStartObject();
            field("aim", aim.isFrozen() ? "frozen" : "late");
            field(
                    "priority",
                    aim.isFrozen() || aim.priority() == OrderLine.NO_PRIORITY ? null : Double.valueOf(aim.priority()));
            field("value", aim.term().at(report.result().recommended().plan()));
            field("held", aim.level());
            field("bound", aim.bound());
            field("gap", aim.gap());
            field("proven", aim.isProven(report.problem().settings()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void field(String key, @Nullable Object cell) throws IOException {
        JsonFields fields = new JsonFields(json);
        if (cell instanceof Double number) {
            fields.number(key, number);
        } else if (cell instanceof Boolean truth) {
            json.writeBooleanField(key, truth);
        } else if (cell instanceof Handout.Shipments ships) {
            List<Double> parts = List.copyOf(ships.parts().values());
            fields.numbers(key, List.copyOf(ships.parts().keySet()), parts::get);
        } else if (cell == null || cell.equals("")) {
            json.writeNullField(key);
        } else {
            json.writeStringField(key, cell instanceof Text text ? report.say(text) : cell.toString());
        }
    }
}

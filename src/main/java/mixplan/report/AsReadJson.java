package mixplan.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import mixplan.problem.internal.AsRead;
import mixplan.text.Language;

/** The keys {@code unused}, {@code unread} and {@code asRead}, which an answer has whether it is solved or not. */
final class AsReadJson {
    private AsReadJson() {}

    static void write(AsRead asRead, Language language, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("unused");
        for (AsRead.Column column : asRead.unused()) {
            json.writeStartObject();
            json.writeStringField("sheet", column.sheet());
            json.writeStringField("column", column.column());
            json.writeEndObject();
        }
        json.writeEndArray();
        new JsonFields(json).strings("unread", asRead.unread());
        json.writeArrayFieldStart("asRead");
        for (AsRead.Section section : asRead.sections()) {
            for (AsRead.Line line : section.lines()) {
                json.writeStartObject();
                json.writeStringField("section", section.title().in(language));
                json.writeStringField("subject", line.subject().in(language));
                json.writeStringField("meaning", line.meaning().in(language));
                json.writeStringField("place", line.place());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }
}

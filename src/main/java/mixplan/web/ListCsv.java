package mixplan.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.job.Phrase;
import mixplan.job.internal.ListFile;
import mixplan.text.Language;
import mixplan.web.internal.section.ListSection;

/** Writes a list as CSV that a spreadsheet of the language opens by a double click: UTF-8 with a mark, and in Russian with semicolons. */
record ListCsv(ListSection section, Language language) {
    /** A spreadsheet would work out a cell that starts so. */
    private static final Pattern FORMULA = Pattern.compile("^[\\s\\p{Z}]*[=+\\-@＝＋－＠]|^[\\t\\r\\n]");

    private static final MathContext DIGITS = new MathContext(12);

    void write(ListSection.Filter filter, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        List<Phrase> headers = section.list().headers();
        text.write('\uFEFF');
        text.write(line(headers.stream().map(header -> quoted(header.in(language)))));
        section.read(filter, row -> {
            text.write(line(row.valueStream().limit(headers.size()).map(this::cell)));
            return true;
        });
        text.flush();
    }

    private String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(language == Language.RU ? ";" : ",", "", "\r\n"));
    }

    private String cell(JsonNode cell) {
        if (!cell.isNumber()) {
            return quoted(ListFile.words(cell, language));
        }
        String figure = BigDecimal.valueOf(cell.doubleValue())
                .round(DIGITS)
                .stripTrailingZeros()
                .toPlainString();
        return language == Language.RU ? figure.replace('.', ',') : figure;
    }

    private static String quoted(String text) {
        return text.isEmpty()
                ? ""
                : "\"" + (FORMULA.matcher(text).find() ? "'" : "") + text.replace("\"", "\"\"") + "\"";
    }
}

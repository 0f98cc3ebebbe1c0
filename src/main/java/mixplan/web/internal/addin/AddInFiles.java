package mixplan.web.internal.addin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mixplan.job.Json;
import mixplan.job.Limits;
import mixplan.text.Language;
import mixplan.text.Text;

/**
 * What a spreadsheet needs in order to get its Solve button. In the templates, {@code t.NAME} is {@code addin.NAME}.
 */
public final class AddInFiles {
    /** Office and Calc take a changed manifest or extension for an update only where this has gone up. */
    private static final String VERSION = "1.1.0.0";

    private static final String BUNDLE = "addin.";
    private static final List<String> CALC_TEMPLATES = List.of("description.xml", "Addons.xcu");
    private static final List<String> CALC_FILES = List.of(
            "META-INF/manifest.xml",
            "CalcWindowState.xcu",
            "component.py",
            "pythonpath/mixplan_calc/__init__.py",
            "pythonpath/mixplan_calc/cells.py",
            "pythonpath/mixplan_calc/dialogs.py",
            "pythonpath/mixplan_calc/office.py",
            "pythonpath/mixplan_calc/service.py",
            "pythonpath/mixplan_calc/session.py",
            "pythonpath/mixplan_calc/workbook.py");

    /** The sentences that the add-ins share with the page. */
    private static final List<String> SHARED =
            List.of("web.token", "web.signInHint", "web.wrongToken", "web.warnings", "web.download");

    private AddInFiles() {}

    /** @param address the service's origin, as its users see it */
    public static byte[] manifest(String address) throws IOException {
        // One for each service, so that Excel can hold the add-ins of two.
        UUID id = UUID.nameUUIDFromBytes(("Mixplan " + address).getBytes(UTF_8));
        return fill("excel/manifest.xml", Language.EN, Map.of("address", address, "id", id));
    }

    public static byte[] pane(Language language) throws IOException {
        return fill(
                "excel/pane.html",
                language,
                Map.of(
                        "words",
                        Json.MAPPER.writeValueAsString(words(language)),
                        "maxBytes",
                        Limits.FILE_BYTES,
                        "russian",
                        language == Language.RU));
    }

    /** @param address the service's origin, which the extension uses until it is given another */
    public static byte[] extension(String address) throws IOException {
        Map<String, Object> words = new TreeMap<>();
        for (Language language : Language.values()) {
            words.put(language.code(), words(language));
        }
        Map<String, byte[]> files = new TreeMap<>();
        files.put(
                "pythonpath/mixplan_calc/given.json",
                Json.MAPPER.writeValueAsBytes(
                        Map.of("address", address, "maxBytes", Limits.FILE_BYTES, "words", words)));
        for (String name : CALC_TEMPLATES) {
            files.put(name, fill("calc/" + name, Language.EN, Map.of()));
        }
        for (String name : CALC_FILES) {
            files.put(name, file("calc/" + name));
        }
        for (String name : List.of("icon-16.png", "icon-32.png")) {
            files.put(name, file(name));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** A file that is the same for everybody. */
    public static byte[] file(String name) throws IOException {
        try (InputStream in = requireNonNull(AddInFiles.class.getResourceAsStream("/mixplan/add-in/" + name), name)) {
            return in.readAllBytes();
        }
    }

    /** By the key's last part; the places for arguments are left in. */
    private static Map<String, String> words(Language language) {
        Map<String, String> words = new TreeMap<>();
        for (String key :
                ResourceBundle.getBundle("mixplan.text.addin", Locale.ROOT).keySet()) {
            words.put(key.substring(BUNDLE.length()), Text.of(key).in(language));
        }
        SHARED.forEach(key ->
                words.put(key.substring(key.indexOf('.') + 1), Text.of(key).in(language)));
        words.put("tooLarge", Text.of("job.tooLarge", Limits.FILE_MB).in(language));
        return words;
    }

    private static byte[] fill(String template, Language language, Map<String, Object> values) throws IOException {
        Map<String, Object> all = new HashMap<>(values);
        all.put("version", VERSION);
        all.put("lang", language.code());
        all.put("t", words(language));
        all.put("ru", words(Language.RU));
        return Mustache.compiler()
                .compile(new String(file(template), UTF_8))
                .execute(all)
                .getBytes(UTF_8);
    }
}

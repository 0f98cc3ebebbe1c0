package mixplan.web;

import static java.util.Objects.requireNonNull;

import io.undertow.util.StatusCodes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import mixplan.text.Language;
import mixplan.web.internal.Refused;
import mixplan.workbook.write.Template;

/** The files that are the same for everybody: styles, scripts, the API's description and the templates. */
final class Assets {
    private static final String SCRIPT = "text/javascript; charset=utf-8";

    private final Map<String, Asset> files = new HashMap<>();
    private final Map<String, byte[]> templates = new ConcurrentHashMap<>();

    private record Asset(String type, byte[] bytes, String tag) {
        static Asset of(String type, String resource) {
            byte[] bytes = resource(resource);
            CRC32 sum = new CRC32();
            sum.update(bytes);
            return new Asset(type, bytes, "\"" + sum.getValue() + "\"");
        }
    }

    Assets() throws IOException {
        Properties chart = new Properties();
        chart.load(new ByteArrayInputStream(resource("/META-INF/maven/org.webjars.npm/chart.js/pom.properties")));
        String library = "/META-INF/resources/webjars/chart.js/" + chart.getProperty("version") + "/dist/chart.umd.js";
        files.put("/static/chart.js", Asset.of(SCRIPT, library));
        for (String part : List.of("page", "result", "what-if", "schedule")) {
            files.put("/static/" + part + ".js", Asset.of(SCRIPT, "static/" + part + ".js"));
            files.put("/static/" + part + ".css", Asset.of("text/css; charset=utf-8", "static/" + part + ".css"));
        }
        files.put("/static/lists.css", Asset.of("text/css; charset=utf-8", "static/lists.css"));
        files.put("/static/icon.svg", Asset.of("image/svg+xml", "static/icon.svg"));
        files.put("/openapi.yaml", Asset.of("application/yaml", "openapi.yaml"));
    }

    static byte[] resource(String name) {
        try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Set<String> paths() {
        return files.keySet();
    }

    void file(Call call) throws IOException {
        Asset asset = files.get(call.path());
        if (asset == null) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noPage");
        }
        call.with("Cache-Control", "no-cache").with("ETag", asset.tag());
        if (call.header("If-None-Match").equals(asset.tag())) {
            call.status(StatusCodes.NOT_MODIFIED);
        } else {
            call.send(asset.type(), asset.bytes());
        }
    }

    void template(Call call) throws IOException {
        String name = call.parameter("file");
        for (Template template : Template.values()) {
            for (Language language : Language.values()) {
                if (template.fileName(language).equals(name)) {
                    call.send(call.attach(name.replace(".xlsx", ""), "xlsx"), bytes(template, language));
                    return;
                }
            }
        }
        throw new Refused(StatusCodes.NOT_FOUND, "web.error.noPage");
    }

    byte[] bytes(Template template, Language language) {
        return templates.computeIfAbsent(template.fileName(language), name -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                template.write(language, out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return out.toByteArray();
        });
    }
}

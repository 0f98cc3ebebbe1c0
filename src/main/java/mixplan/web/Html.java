package mixplan.web;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import mixplan.job.Job;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.text.internal.CellWords;
import mixplan.web.internal.section.ModelSection;

/** Fills the page templates, which escape every value. In them, {@code t.NAME} is the bundle's {@code web.NAME}. */
public final class Html {

    private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();
    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .emptyStringIsFalse(true)
            .nullValue("")
            .withLoader(name -> new StringReader(source(name)));

    private Html() {}

    /** A whole page; the title is a {@link Text} or the user's own words. */
    static void page(Call call, String template, Object title, Map<String, ?> values) throws IOException {
        call.rememberLanguage();
        Map<String, Object> all = new HashMap<>(values);
        all.put("pageTitle", Text.of("job.verbatim", title).in(call.language()));
        all.put("canSignOut", call.access().token() != null && !template.equals("sign-in"));
        all.put("here", call.path().matches("/jobs/\\w+(/what-if|/lists/[a-z]+)?") ? call.path() : "/");
        all.put("russian", call.language() == Language.RU);
        fragment(call, template, all);
    }

    static void fragment(Call call, String template, Map<String, ?> values) throws IOException {
        Language language = call.language();
        Map<String, Object> all = new HashMap<>(values);
        all.put("lang", language.code());
        UnaryOperator<Text> words =
                Boolean.TRUE.equals(values.get(ModelSection.CELLS)) ? CellWords::of : UnaryOperator.identity();
        all.put("t", (Mustache.CustomContext)
                key -> words.apply(Text.of("web." + key)).in(language));
        String html = TEMPLATES
                .computeIfAbsent(template, name -> COMPILER.compile(source(name)))
                .execute(all);
        call.send("text/html; charset=utf-8", html.getBytes(StandardCharsets.UTF_8));
    }

    private static String source(String name) {
        return new String(Assets.resource("pages/" + name + ".html"), StandardCharsets.UTF_8);
    }

    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'").withZone(ZoneOffset.UTC);

    /** The values of a job's heading. */
    static Map<String, Object> heading(Job job, Language language) {
        Job.State state = job.state();
        return Map.of(
                "id", job.id(),
                "name", job.name(),
                "state", state.name().toLowerCase(Locale.ROOT),
                "stateName", Text.of("web.state." + state).in(language),
                "instant", job.accepted().toString(),
                "when", CLOCK.format(job.accepted()));
    }
}

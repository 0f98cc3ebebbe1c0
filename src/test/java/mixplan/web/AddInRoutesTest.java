package mixplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import mixplan.harness.Client;
import mixplan.harness.Embedded;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddInRoutesTest {
    private static final String TOKEN = "open-sesame-0123456789";
    private static final String PUBLIC = "https://plans.invalid:8443";
    private static final String POLICY = "Content-Security-Policy";
    private static final String[] FROM_OFFICE = {"Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "no-cors"};

    private static Embedded service;
    private static Client client;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        service = Embedded.start(data, Embedded.limits(1), new Access(TOKEN, URI.create(PUBLIC)));
        client = service.client();
    }

    @AfterAll
    static void stop() throws Exception {
        service.close();
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    @Test
    void allThatTheManifestNamesIsOursAndNeedsNoToken() throws Exception {
        Client.Reply reply = client.get("/add-in/manifest.xml");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(reply.bytes()))
                        .getElementsByTagName("Permissions")
                        .item(0)
                        .getTextContent())
                .isEqualTo("ReadWriteDocument");
        String manifest = reply.text();
        assertThat(found("(?<= id=\")[^\"]+", manifest)).containsAll(found("(?<=resid=\")[^\"]+", manifest));
        assertThat(found("(?<=Value=\")http[^\"]+", manifest)).hasSize(7).allMatch(url -> url.startsWith(PUBLIC + "/"));
        for (String path : found("/add-in/[^\"]*", manifest)) {
            assertThat(client.get(path).status()).as(path).isEqualTo(200);
        }
    }

    @Test
    void otherSitesMayShowTheIconsAndFetchNothingElse() throws Exception {
        for (int size : List.of(16, 32, 64, 80)) {
            Client.Reply icon = client.get("/add-in/icon-" + size + ".png", FROM_OFFICE);
            assertThat(ImageIO.read(new ByteArrayInputStream(icon.bytes())).getWidth())
                    .isEqualTo(size);
            assertThat(icon.header("Cross-Origin-Resource-Policy")).isEqualTo("cross-origin");
            assertThat(icon.header("Cache-Control")).contains("max-age");
        }
        for (String path : List.of("/add-in/pane.js", "/add-in/manifest.xml", "/static/icon.svg", "/api/jobs/1")) {
            assertThat(client.get(path, FROM_OFFICE).status()).as(path).isEqualTo(403);
        }
    }

    @Test
    void thePaneAloneHasAPolicyOfItsOwn() throws Exception {
        String usual = client.get("/").header(POLICY);
        assertThat(usual).contains("frame-ancestors 'none'").doesNotContain("microsoft");
        assertThat(client.get("/add-in/").header(POLICY))
                .contains("appsforoffice", "officeapis.public.onecdn.static.microsoft", "connect-src 'self';");
        for (String path : List.of("pane.js", "manifest.xml", "mixplan.oxt", "icon-16.png", "nothing")) {
            assertThat(client.get("/add-in/" + path).header(POLICY)).as(path).isEqualTo(usual);
        }
    }

    @Test
    void theHomePageOffersBoth() throws Exception {
        assertThat(client.get("/?lang=ru", "Authorization", "Bearer " + TOKEN).text())
                .contains("/add-in/manifest.xml", "/add-in/mixplan.oxt", "Управление расширениями")
                .doesNotContain("--https");
    }

    @Test
    void whatAJobGivesTheAddInsNeedsTheToken() throws Exception {
        assertThat(client.get("/api/jobs/1/brief.json").status()).isEqualTo(401);
        assertThat(client.get("/api/jobs/1/sheets.xlsx").status()).isEqualTo(401);
    }
}

package mixplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import mixplan.harness.Client;
import mixplan.harness.Client.Reply;
import mixplan.harness.Embedded;
import mixplan.harness.Samples;
import mixplan.harness.Slow;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Slow
class AccessTest {
    private static final String TOKEN = "a-token-for-this-test";

    private static Embedded service;
    private static WebServer guardedServer;
    private static Client open;
    private static Client guarded;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        service = Embedded.start(data, Embedded.limits(10), new Access(null, null));
        guardedServer = new WebServer(
                service.jobs(),
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                new Access(TOKEN, URI.create("https://plan.test")));
        open = service.client();
        guarded = new Client(guardedServer.address());
    }

    @AfterAll
    static void stop() throws IOException {
        guardedServer.close();
        service.close();
    }

    private static int statusUnderName(Client client, String host) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(client.address()).getPort())) {
            socket.getOutputStream()
                    .write(("GET /static/page.css HTTP/1.1\r\nHost: " + host + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return Integer.parseInt(
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                            .readLine()
                            .substring(9, 12));
        }
    }

    private static Reply signIn(String form) throws IOException, InterruptedException {
        return guarded.post("/sign-in", form.getBytes(StandardCharsets.UTF_8), "Origin", "https://plan.test");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "127.0.0.1, 200",
        "[::1]:9, 200",
        "other.test, 403",
        "localhost.other.test, 403",
        "127.0.0.1.other.test:80, 403",
        "plan.test, 403"
    })
    void loopbackAnswersOnlyToItsOwnNames(String host, int status) throws IOException {
        assertThat(statusUnderName(open, host)).isEqualTo(status);
    }

    @Test
    void thePublicNameIsOneOfItsOwn() throws IOException {
        assertThat(statusUnderName(guarded, "plan.test")).isEqualTo(200);
        assertThat(statusUnderName(guarded, "other.test")).isEqualTo(403);
    }

    @Test
    void otherOriginsAreRefusedButTheirLinksWork() throws Exception {
        for (String origin : List.of("https://other.test", "null", "http://localhost:1")) {
            assertThat(open.post("/api/jobs", Samples.paper("en"), "Origin", origin)
                            .status())
                    .isEqualTo(403);
        }
        assertThat(open.post("/example", new byte[0], "Sec-Fetch-Site", "same-site", "Sec-Fetch-Mode", "navigate")
                        .status())
                .isEqualTo(403);
        assertThat(open.get("/", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "no-cors")
                        .status())
                .isEqualTo(403);
        Reply linked = open.get("/", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "navigate");
        assertThat(linked.status()).isEqualTo(200);
        assertThat(linked.header("Content-Security-Policy"))
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void theRecentListTellsNobodyElseAnId() throws Exception {
        Reply started = open.post("/example", new byte[0]);
        String job = started.header("Location");
        assertThat(open.get("/", "Cookie", started.header("Set-Cookie").split(";", -1)[0])
                        .text())
                .contains(job);
        assertThat(open.get("/").text()).doesNotContain("/jobs/");
    }

    @Test
    void theApiWantsTheBearerToken() throws Exception {
        assertThat(guarded.post("/api/jobs", Samples.paper("en")).status()).isEqualTo(401);
        assertThat(guarded.post("/api/jobs", Samples.paper("en"), "Authorization", "Bearer " + TOKEN + "x")
                        .status())
                .isEqualTo(401);
        Reply accepted = guarded.post("/api/jobs", Samples.paper("en"), "Authorization", "Bearer " + TOKEN);
        assertThat(accepted.status()).isEqualTo(202);
        assertThat(guarded.get(accepted.header("Location")).status()).isEqualTo(401);
        guarded.awaitReady();
    }

    @Test
    void thePageWantsASignIn() throws Exception {
        Reply asked = guarded.get("/jobs/abc");
        assertThat(asked.status()).isEqualTo(401);
        assertThat(asked.text()).contains("name=\"token\"", "value=\"/jobs/abc\"");
        Reply wrong = signIn("token=wrong%");
        assertThat(wrong.status()).isEqualTo(401);
        assertThat(wrong.header("Set-Cookie")).isEmpty();
        assertThat(signIn("next=%2F%2Fother.test&token=" + TOKEN).header("Location"))
                .isEqualTo("/");

        Reply right = signIn("next=%2Fjobs%2Fabc&token=" + TOKEN);
        assertThat(right.header("Location")).isEqualTo("/jobs/abc");
        assertThat(right.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .containsIgnoringCase("secure")
                .doesNotContain(TOKEN);
        String session = right.header("Set-Cookie").split(";", -1)[0];
        assertThat(guarded.get("/", "Cookie", session).status()).isEqualTo(200);
        assertThat(guarded.get("/", "Cookie", session.replace("=", "=9")).status())
                .isEqualTo(401);
    }
}

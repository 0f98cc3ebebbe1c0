package mixplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/**
 * Plays Office on this machine: it serves the stand-in for office.js, and pages that frame the address in their query.
 * The browser is told that every host is this server, so the pane runs unchanged and nothing leaves the machine.
 */
record StandInOffice(HttpsServer server) implements AutoCloseable {
    private static final String PASSWORD = "stand-in";

    static StandInOffice start(Path folder) throws IOException, InterruptedException, GeneralSecurityException {
        Path store = folder.resolve("office.p12");
        List<String> keytool = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/keytool"));
        keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=stand-in"));
        keytool.addAll(List.of("-storepass", PASSWORD, "-keystore", store.toString()));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        byte[] script = Files.readAllBytes(Path.of("src/test/resources/add-in/office.js"));
        server.createContext("/1/office.js", call -> send(call, "text/javascript", script));
        server.createContext("/frame", call -> {
            String page = "<link rel=icon href=data:,><iframe width=320 height=800 frameborder=0 src='%s'></iframe>";
            send(
                    call,
                    "text/html",
                    page.replace("%s", call.getRequestURI().getQuery()).getBytes(UTF_8));
        });
        // A browser opens spare connections and leaves them silent, each of which holds a thread.
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
        return new StandInOffice(server);
    }

    private static void send(HttpExchange call, String type, byte[] body) throws IOException {
        try (call) {
            call.getResponseHeaders().add("Content-Type", type + "; charset=utf-8");
            call.sendResponseHeaders(200, body.length);
            call.getResponseBody().write(body);
        }
    }

    Browser browser(Path folder) throws IOException {
        Browser browser = Browser.open(
                folder,
                true,
                "--host-resolver-rules=MAP * 127.0.0.1:" + server.getAddress().getPort()
                        + ", EXCLUDE localhost, EXCLUDE 127.0.0.1",
                "--no-proxy-server",
                "--ignore-certificate-errors");
        // Proven on a name that cannot exist, before any real one is used.
        try {
            browser.driver().get("https://stand-in.invalid/frame?about:blank");
            assertThat(browser.texts("iframe")).as("every host is the stand-in").hasSize(1);
        } catch (RuntimeException | AssertionError e) {
            browser.close();
            throw e;
        }
        return browser;
    }

    @Override
    public void close() {
        server.stop(0);
        ((ExecutorService) server.getExecutor()).shutdownNow();
    }
}

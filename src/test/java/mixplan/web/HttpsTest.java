package mixplan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.TrustManagerFactory;
import mixplan.harness.Run;
import mixplan.harness.Samples;
import mixplan.harness.Slow;
import mixplan.web.internal.tls.LocalhostCertificate;
import mixplan.web.internal.tls.ServerIdentity;
import mixplan.web.internal.tls.UnusableCertificate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A service that speaks HTTPS, with the certificate that it makes and with those that OpenSSL writes. */
@Slow
class HttpsTest {
    private static final String OPENSSL_FILES = """
            set -e
            ec() { openssl ecparam -name prime256v1 -genkey -out $1.key; }
            issue() { name=$1; by=$2; shift 2; openssl req -x509 -key $name.key -subj /CN=$name -CA $by.crt -CAkey $by.key -out $name.crt "$@"; }
            leaf() { issue $1 middle -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:false; }
            ec root; openssl req -x509 -key root.key -subj /CN=root -out root.crt
            ec middle; issue middle root
            ec ec; leaf ec
            openssl genrsa -out rsa.key 2048; leaf rsa
            openssl genpkey -algorithm ed25519 -out ed.key; leaf ed
            openssl rsa -in rsa.key -traditional -out pkcs1.key
            openssl pkey -in ec.key -out ec-pkcs8.key
            openssl pkey -in rsa.key -aes128 -passout pass:secret -out locked.key
            openssl rsa -in rsa.key -traditional -aes128 -passout pass:secret -out locked-pkcs1.key
            openssl x509 -in rsa.crt -outform der -out rsa.cer
            openssl pkcs12 -export -in rsa.crt -inkey rsa.key -certfile middle.crt -passout pass: -out rsa.pfx
            openssl pkcs12 -in rsa.pfx -passin pass: -nodes -out both.pem
            cat root.crt middle.crt ec.crt > reversed.crt
            { printf '\\357\\273\\277'; sed 's/$/\\r/' both.pem; } > notepad.pem
            iconv -t UTF-16 both.pem > powershell.pem
            sed 3d rsa.crt > cut.crt
            """;

    @TempDir
    static Path files;

    @TempDir
    Path folder;

    private final List<Process> services = new ArrayList<>();

    @BeforeAll
    static void makeFiles() throws Exception {
        Run run = Run.of(files, List.of("sh", "-c", OPENSSL_FILES));
        assertThat(run.status()).as(run.err()).isZero();
    }

    @AfterEach
    void stop() {
        for (Process service : services) {
            service.destroy();
            service.onExit().join();
        }
    }

    @Test
    void itMakesACertificateForLocalhostAndTellsHowToTrustIt() throws Exception {
        URI page = serve("--https");
        Path certificate = folder.resolve("data/localhost.crt");

        assertThat(page).hasScheme("https").hasHost("localhost");
        assertThat(Files.readString(folder.resolve("log")))
                .contains("Made a certificate", "Root \"" + certificate, "add-trusted-cert", "update-ca-certificates");
        assertThat(Files.getPosixFilePermissions(folder.resolve("data/tls")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        HttpClient client = trusting(certificate);
        HttpRequest solve = HttpRequest.newBuilder(page.resolve("/api/solve"))
                .header("Accept", "application/json")
                .header("Origin", "https://" + page.getAuthority())
                .expectContinue(true)
                .POST(BodyPublishers.ofByteArray(Samples.paper("en")))
                .build();
        assertThat(Samples.compromise(new ObjectMapper()
                        .readTree(client.send(solve, BodyHandlers.ofString()).body())))
                .containsExactly(2, 1, 2);
        HttpResponse<String> byNumber = get(client, URI.create("https://127.0.0.1:" + page.getPort() + "/?lang=ru"));
        assertThat(byNumber.headers().allValues("Set-Cookie"))
                .isNotEmpty()
                .allMatch(cookie -> cookie.matches("(?i).*; secure.*"));
        assertThatThrownBy(() -> get(HttpClient.newHttpClient(), page)).isInstanceOf(SSLHandshakeException.class);

        String check = "openssl s_client -connect 127.0.0.1:$0 -CAfile data/localhost.crt -verify_return_error"
                + " -verify_hostname localhost -purpose sslserver -x509_strict </dev/null";
        Run openssl = Run.of(folder, List.of("sh", "-c", check, Integer.toString(page.getPort())));
        assertThat(openssl.out()).as(openssl.err()).contains("Verification: OK");
    }

    @Test
    void theCertificateIsKeptUntilItIsDamagedOrNearlyOver() throws Exception {
        Instant now = Instant.parse("2048-06-01T00:00:00Z");
        LocalhostCertificate first = LocalhostCertificate.in(folder, now);
        assertThat(first.identity().chain().get(0).getBasicConstraints())
                .as("no authority")
                .isEqualTo(-1);

        LocalhostCertificate later = LocalhostCertificate.in(folder, now.plus(Duration.ofDays(700)));
        assertThat(later.fresh()).isFalse();
        assertThat(later.identity().chain()).isEqualTo(first.identity().chain());

        Instant end = now.plus(Duration.ofDays(800));
        LocalhostCertificate renewed = LocalhostCertificate.in(folder, end);
        assertThat(renewed.fresh()).isTrue();
        assertThat(renewed.identity().chain()).isNotEqualTo(first.identity().chain());

        Files.writeString(folder.resolve("tls/localhost.key"), "");
        assertThat(LocalhostCertificate.in(folder, end).fresh()).isTrue();
    }

    @Test
    void itServesOnesOwnCertificateWithItsChain() throws Exception {
        URI page = serve(
                "--tls-cert",
                file("reversed.crt").toString(),
                "--tls-key",
                file("ec.key").toString());

        assertThat(get(trusting(file("root.crt")), page).statusCode()).isEqualTo(200);
        assertThat(folder.resolve("data/localhost.crt")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "rsa.crt, rsa.key, CN=rsa",
        "rsa.crt, pkcs1.key, CN=rsa",
        "rsa.cer, rsa.key, CN=rsa",
        "ec.crt, ec-pkcs8.key, CN=ec",
        "ed.crt, ed.key, CN=ed",
        "reversed.crt, ec.key, CN=ec CN=middle CN=root",
        "both.pem, both.pem, CN=rsa CN=middle",
        "notepad.pem, notepad.pem, CN=rsa CN=middle",
        "powershell.pem, powershell.pem, CN=rsa CN=middle"
    })
    void filesAreTakenAsPeopleHaveThem(String certificate, String key, String chain) throws Exception {
        ServerIdentity identity = ServerIdentity.read(file(certificate), file(key), Instant.now());

        assertThat(identity.chain())
                .map(link -> link.getSubjectX500Principal().getName())
                .containsExactly(chain.split(" ", -1));
        assertThat(identity.context().getProtocol()).isEqualTo("TLS");
    }

    @ParameterizedTest
    @CsvSource({
        "absent.crt, rsa.key, 0, absent.crt: no such file",
        "rsa.key, rsa.crt, 0, rsa.key holds no certificate",
        "rsa.pfx, rsa.pfx, 0, openssl pkcs12",
        "cut.crt, rsa.key, 0, cut.crt is damaged",
        "rsa.crt, rsa.crt, 0, rsa.crt holds no private key",
        "rsa.crt, locked.key, 0, has a passphrase",
        "rsa.crt, locked-pkcs1.key, 0, has a passphrase",
        "rsa.crt, ec.key, 0, does not belong",
        "ec.crt, pkcs1.key, 0, does not belong",
        "ec.crt, root.key, 0, does not belong",
        "rsa.crt, rsa.key, 31, is valid only from",
        "rsa.crt, rsa.key, -1, is valid only from"
    })
    void aFileThatCannotServeIsNamedWithTheRemedy(String certificate, String key, int daysLater, String words) {
        Instant now = Instant.now().plus(Duration.ofDays(daysLater));

        assertThatThrownBy(() -> ServerIdentity.read(file(certificate), file(key), now))
                .isInstanceOf(UnusableCertificate.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource({"--tls-key, rsa.key, needs --tls-cert", "--tls-cert, rsa.crt, holds no private key"})
    void halfAPairIsAWrongCall(String option, String name, String words) throws Exception {
        Run run = Run.of(
                folder,
                Run.mixplan(
                        List.of(), "serve", "--port", "0", option, file(name).toString()));

        assertThat(run.err()).contains(words);
        assertThat(run.status()).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    private static Path file(String name) {
        return files.resolve(name);
    }

    private URI serve(String... options) throws IOException {
        List<String> command =
                new ArrayList<>(Run.mixplan(List.of(), "serve", "--port", "0", "--workers", "1", "--warm-up", "1s"));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("log").toFile());
        builder.environment().remove("MIXPLAN_TOKEN");
        Process service = builder.start();
        services.add(service);
        String line = service.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(line).as(Files.readString(folder.resolve("log"))).contains("https://");
        return URI.create(line.substring(line.indexOf("https://")));
    }

    private static HttpResponse<String> get(HttpClient client, URI address) throws IOException, InterruptedException {
        return client.send(HttpRequest.newBuilder(address).build(), BodyHandlers.ofString());
    }

    private static HttpClient trusting(Path certificate) throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        try (InputStream in = Files.newInputStream(certificate)) {
            store.setCertificateEntry(
                    "it", CertificateFactory.getInstance("X.509").generateCertificate(in));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder()
                .sslContext(context)
                .version(HttpClient.Version.HTTP_1_1)
                .build();
    }
}

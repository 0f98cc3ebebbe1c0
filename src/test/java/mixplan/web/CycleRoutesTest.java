package mixplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mixplan.harness.Client;
import mixplan.harness.Client.Reply;
import mixplan.harness.Embedded;
import mixplan.harness.Samples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The weekly cycle through a running service. */
class CycleRoutesTest {
    @TempDir
    static Path folder;

    private static Embedded service;
    private static Client client;
    private static String first;

    @BeforeAll
    static void start() throws Exception {
        service = Embedded.start(folder.resolve("data"), Embedded.limits(10), new Access(null, null));
        client = service.client();
        first = client.submit(Files.readAllBytes(Path.of("templates/orders-en.xlsx")));
        client.awaitEnd(first);
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
    }

    private static Reply whatIf(String job, String orders) throws Exception {
        return client.post(
                job + "/what-if",
                ("{'orders': " + orders + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private static String tried(String orders) throws Exception {
        Reply reply = whatIf(first, orders);
        assertThat(reply.status()).as(reply.text()).isEqualTo(202);
        client.awaitEnd(reply.header("Location"));
        return reply.header("Location");
    }

    private static List<String> shifts(String job) throws Exception {
        return client.get(job)
                .json()
                .path("orders")
                .valueStream()
                .map(line ->
                        line.get("change").asText() + " " + line.get("order").asText() + " " + line.get("periodsLate"))
                .toList();
    }

    @Test
    void aRushOrderSaysWhoseOrderItDelays() throws Exception {
        String job = tried("{'Rush': {'Product': 'Table', 'Quantity': 5, 'Due': '2027-03-09', 'Priority': 1}}");

        assertThat(shifts(job)).containsExactly("tried Rush 0", "later SO-104 1");
        assertThat(client.get(job.replace("/api", "")).text()).contains("Order lines that ship later than before: 1.");
    }

    @Test
    void aLineCanBeMovedOrTakenOut() throws Exception {
        assertThat(shifts(tried("{'SO-104': {'Due': '15.03.2027'}}"))).containsExactly("tried SO-104 0");
        String job = tried("{'SO-101': {'Product': 'Stool', 'Quantity': 0}}");
        assertThat(shifts(job)).containsExactly("sooner SO-104 1");
        assertThat(client.get(job + "/result.json").json().get("orders")).hasSize(11);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "{'SO-999': {'Quantity': 4}};There is no order",
                "{'SO-101': {'Quantity': 4}};#1, #2",
                "[{'Product': 'Table', 'Quantity': 4}];Give Due too",
                "{'#3': {'Due': 'soon'}};no date",
                "[{'Product': 'Tabel', 'Quantity': 4, 'Due': '2027-03-09'}];Table",
                "{'#3': {'Quantity': 'many'}};Enter a number",
                "{'#3': {'Colour': 1}};no column",
                "[{'Product': 'Table', 'Quantity': 4, 'Due': '2027-09-09'}];after the plan"
            })
    void aBadChangeIsRefusedWithItsRemedy(String orders, String remedy) throws Exception {
        Reply reply = whatIf(first, orders);

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.text()).contains(remedy);
    }

    @Test
    void usersTextStaysTextInCsvAndOnThePage() throws Exception {
        String job = tried(
                "[{'Order': '=1+1', 'Customer': '<b>a;\\'b', 'Product': 'Stool', 'Quantity': 1, 'Due': '2027-04-06'}]");

        Reply csv = client.get(job + "/lists/orders.csv?lang=en&q=1%2B1");
        assertThat(csv.header("Content-Type")).startsWith("text/csv");
        assertThat(csv.text().lines())
                .containsExactly(
                        "\uFEFF\"Order\",\"Customer\",\"Product\",\"Quantity\",\"Due\",\"Priority\",\"Ships in\",\"Stays open\",\"Periods late\",\"Because\"",
                        "\"'=1+1\",\"<b>a;\"\"b\",\"Stool\",1,\"2027-04-06\",,\"2027-04-05\",0,0,");
        assertThat(client.get(job + "/lists/work.csv?lang=ru&group=1").text())
                .contains("\"Период\";", "\"Assembly\"")
                .containsPattern(";\\d+,5;")
                .doesNotContain("Welding");
        assertThat(client.get(job.replace("/api", "") + "/lists/orders").text())
                .contains("&lt;b&gt;a")
                .doesNotContain("<b>a");
        assertThat(client.get(job + "/lists/changes.csv").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"previous", "file"})
    void theLastResultComesAsASecondFile(String field) throws Exception {
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        part(form, "file", Files.readAllBytes(Path.of("templates/orders-en.xlsx")));
        part(form, field, client.get(first + "/result.xlsx").bytes());
        form.write("--edge--\r\n".getBytes(StandardCharsets.UTF_8));

        String job = client.post("/api/jobs", form.toByteArray(), "Content-Type", "multipart/form-data; boundary=edge")
                .header("Location");

        client.awaitEnd(job);
        assertThat(client.get(job + "/brief.json").json().at("/plans/0/morning").toString())
                .contains("11 of 12", "No quantity has changed.");
    }

    private static void part(OutputStream form, String field, byte[] file) throws IOException {
        form.write(("--edge\r\nContent-Disposition: form-data; name=\"" + field + "\"; filename=\"a.xlsx\"\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8));
        form.write(file);
        form.write("\r\n".getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aPlanWithoutPeriodsHasNoNext() throws Exception {
        String job = client.submit(Samples.paper("en"));
        client.awaitEnd(job);

        assertThat(client.get(job + "/next.xlsx").status()).isEqualTo(409);
        assertThat(client.get(job.replace("/api", "")).text()).doesNotContain("next.xlsx", "Lists to hand out");
    }
}

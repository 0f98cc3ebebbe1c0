package mixplan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mixplan.harness.Client;
import mixplan.harness.Client.Reply;
import mixplan.harness.Embedded;
import mixplan.harness.Samples;
import mixplan.harness.Yard;
import mixplan.problem.Problem;
import mixplan.workbook.read.WorkbookReader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfApiTest {
    @TempDir
    static Path folder;

    private static Embedded service;
    private static Client client;
    private static String first;

    @BeforeAll
    static void start() throws Exception {
        service = Embedded.start(folder.resolve("data"), Embedded.limits(10), new Access(null, null));
        client = service.client();
        first = ended(Samples.paper("en"));
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
    }

    private static String ended(byte[] workbook) throws Exception {
        String job = client.submit(workbook);
        client.awaitEnd(job);
        return job;
    }

    private static Reply post(String job, String json) throws Exception {
        return client.post(job + "/what-if", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private static String tried(String job, String json) throws Exception {
        Reply reply = post(job, json);
        assertThat(reply.status()).as(reply.text()).isEqualTo(202);
        assertThat(reply.header("Location"))
                .isEqualTo("/api/jobs/" + reply.json().get("id").asText());
        client.awaitEnd(reply.header("Location"));
        return reply.header("Location");
    }

    private static JsonNode result(String job) throws Exception {
        return client.get(job + "/result.json").json();
    }

    @Test
    void aTryIsAJobOfItsOwnWhoseWorkbookHoldsTheChanges() throws Exception {
        byte[] before = client.get(first + "/result.xlsx").bytes();
        String job = tried(
                first, "{'resources': {'Machines': {'Available': 36}}, 'criteria': {'Profit': {'Target': 36000}}}");
        assertThat(result(job).at("/recommended/criteria/Profit").asDouble()).isGreaterThanOrEqualTo(36_000);
        Problem again = WorkbookReader.read(Files.write(
                        folder.resolve("try.xlsx"),
                        client.get(job + "/result.xlsx").bytes()))
                .problem();
        assertThat(again.resources().get(2).available()).isEqualTo(36);
        assertThat(again.criteria().get(2).preference().target()).isEqualTo(36_000);
        assertThat(client.get(first + "/result.xlsx").bytes()).isEqualTo(before);
    }

    @Test
    void aTryOutlivesItsFirstJobWhichIsThenNotFound() throws Exception {
        String base = ended(Samples.single("<b>x</b>", 0, 5));
        String job = tried(base, "{'products': {'<b>x</b>': {'Max': 8}}}");
        client.delete(base);
        assertThat(post(base, "{'products': {'<b>x</b>': {'Max': 8}}}").status())
                .isEqualTo(404);
        assertThat(client.get(job.replace("/api", "")).text())
                .contains("Max: 5 → 8", "+30")
                .doesNotContain("<b>x", base.replace("/api", ""));
        assertThat(result(tried(job, "{'products': {'<b>x</b>': {'Price': 2}}}"))
                        .at("/recommended/criteria/Revenue")
                        .asInt())
                .isEqualTo(16);
    }

    @Test
    void aChangeThatLeavesNoPlanGetsTheConflictAndCanBeEased() throws Exception {
        String job = tried(first, "{'resources': {'Machines': {'Available': 1}}}");
        assertThat(result(job).get("status").asText()).isEqualTo("infeasible");
        assertThat(result(job).get("problems").toString()).contains("Machines");
        assertThat(client.get(job.replace("/api", "")).text()).contains("Available: 30 → 1", "Try it");
        String eased = tried(job, "{'resources': {'Machines': {'Available': 30}}}");
        assertThat(result(eased).get("recommended")).isEqualTo(result(first).get("recommended"));
        assertThat(client.get(eased.replace("/api", "")).text()).contains("Available: 1 → 30");
    }

    @Test
    void aFigureMayBeGivenForOnePeriod() throws Exception {
        String yard = ended(Files.readAllBytes(Yard.file(folder)));
        assertThat(client.get(yard.replace("/api", "")).text())
                .contains("Hours (Aug): instead of 30", "Hours: Available, Sep");
        JsonNode plan = result(tried(yard, "{'resources': {'Hours': {'Available': {'Aug': 60}}}}"))
                .get("recommended");
        assertThat(plan.findValues("made"))
                .extracting(made -> made.get("Boat").asInt())
                .containsExactly(4, 6, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'resources': {'Lathes': {'Available': 1}}}|422|Lathes",
                "{'resources': {'Machines': {'Available': 'plenty'}}}|422|plenty",
                "{'resources': {'Machines': {'Available': true}}}|422|Machines",
                "{'resources': {'Machines': {'Available': 1e999}}}|422|Machines",
                "{'resources': {'Machines': {'Available': [1]}}}|422|Available",
                "{'resources': {'Machines': 36}}|422|Machines",
                "{'products': {'Gears': {'Min': -2}}}|422|Gears",
                "{'rules': {}}|422|rules",
                "{}|422|Nothing was changed",
                "{'resources'|400|one JSON object",
                "[]|400|one JSON object"
            })
    void refusesABadRequestByName(String json, int status, String words) throws Exception {
        List<String> jobs = Samples.names(folder.resolve("data/jobs"));
        Reply reply = post(first, json);
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.json().at("/problems/0/message").asText()).contains(words);
        assertThat(Samples.names(folder.resolve("data/jobs"))).isEqualTo(jobs);
    }

    @Test
    void aWorkbookWithFaultsHasNoTablesToChange() throws Exception {
        Reply reply = post(ended(Samples.single("Gears", 0, "plenty")), "{'products': {'Gears': {'Max': 5}}}");
        assertThat(reply.status()).isEqualTo(409);
        assertThat(reply.text()).contains("keeps no tables");
    }

    @Test
    void aPointOfACurveBecomesTheRecommendedPlanWithContinuousQuantitiesToo() throws Exception {
        String bakery = ended(Files.readAllBytes(Path.of("templates/bakery-en.xlsx")));
        for (int point : new int[] {0, 4}) {
            Reply reply = client.post(
                    bakery.replace("/api", "") + "/what-if", ("take=0-" + point).getBytes(StandardCharsets.UTF_8));
            String job = "/api" + reply.header("Location");
            client.awaitEnd(job);
            JsonNode taken = result(job).at("/recommended/quantities");
            assertThat(result(bakery)
                            .at("/curves/0/points/" + point + "/quantities")
                            .properties())
                    .isNotEmpty()
                    .allSatisfy(
                            quantity -> assertThat(taken.get(quantity.getKey()).asDouble())
                                    .isCloseTo(quantity.getValue().asDouble(), within(1e-3)));
        }
    }
}

package org.trackledger.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackledger.api.fixture.Served.AT_DURRAN;
import static org.trackledger.api.fixture.Served.BRANCH_TOA;

import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import io.github.bucket4j.TimeMeter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.Served;
import org.trackledger.api.security.RateLimits;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.fixture.FaultyJournal;
import org.trackledger.core.journal.store.Stores;
import tools.jackson.databind.JsonNode;

/** Two nodes, each with its own folder, on one MongoDB journal. */
class NodesTest {
    private static final AtomicLong NANOS = new AtomicLong();
    private static final MongoServer MONGO = new MongoServer(new MemoryBackend());

    private static FaultyJournal link;
    private static Served first;
    private static Served second;

    @BeforeAll
    static void start(@TempDir Path folder) {
        MONGO.bind("127.0.0.1", 0);
        String url = "mongodb://127.0.0.1:" + MONGO.getLocalAddress().getPort();
        link = new FaultyJournal(Stores.open(url));
        first = new Served(folder.resolve("first"), Stores.open(url), null, RateLimits.NONE);
        second = new Served(folder.resolve("second"), link, null, RateLimits.of(List.of("eager=2"), new TimeMeter() {
            @Override
            public long currentTimeNanos() {
                return NANOS.get();
            }

            @Override
            public boolean isWallClockBased() {
                return false;
            }
        }));
    }

    @AfterAll
    static void stop() {
        first.close();
        second.close();
        MONGO.shutdownNow();
    }

    private static void catchUp() {
        second.admin.get("blocks?minPosition=" + first.head()).is(200);
        first.admin.get("blocks?minPosition=" + second.head()).is(200);
    }

    private static int probe(String name) {
        return second.admin.as(null).get("/actuator/health/" + name).status();
    }

    @Test
    void anAuthorityAndItsKeyAreKnownAtOnceOnTheOtherNode() {
        JsonNode answer = first.admin
                .post("authorities", BRANCH_TOA, "Idempotency-Key", "once")
                .is(201);
        String path = "authorities/" + answer.at("/authority/id").asString();

        assertThat(second.admin
                        .post("authorities", BRANCH_TOA, "Idempotency-Key", "once")
                        .is(201))
                .isEqualTo(answer);
        JsonNode blocked = second.admin
                .post(path + "/block", "{" + AT_DURRAN + ", 'devices': ['DJ9']}")
                .is(200);

        assertThat(first.admin
                        .get(path + "?minPosition=" + blocked.get("position"))
                        .is(200)
                        .get("blocks")
                        .toString())
                .contains("DJ9");
    }

    @Test
    void tokensAndCheckpointsAreTheSameOnBoth() {
        Http reader = first.client("reader", List.of(), Scope.READ, Scope.AUDIT);
        catchUp();

        assertThat(second.admin.as(reader.token()).get("checkpoint").text())
                .contains("\n" + first.head() + "\n")
                .isEqualTo(reader.get("checkpoint").text());
    }

    @Test
    void aNodeThatLosesItsStoreIsAliveButNotReadyAndRecovers() {
        link.fault = FaultyJournal.Trouble.UNREACHABLE;
        await().until(() -> probe("readiness") == 503);
        String missed = first.request();

        assertThat(probe("liveness")).isEqualTo(200);
        second.admin.get("occupancy").is(503);
        assertThat(second.admin.get("/actuator/prometheus").text()).contains("trackledger_healthy 0");

        link.fault = null;
        await().atMost(Duration.ofMinutes(1)).until(() -> probe("readiness") == 200);
        second.admin.get("authorities/" + missed).is(200);
    }

    @Test
    void aStoreThatHangsIsNotTakenForAQuietRailway() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        link.beforeNextAppend = released::join;
        CompletableFuture<String> waiting = CompletableFuture.supplyAsync(second::request);
        try {
            await().atMost(Duration.ofSeconds(20)).until(() -> probe("readiness") == 503);
            second.admin.get("occupancy").is(503);
        } finally {
            released.complete(null);
        }
        assertThat(waiting.join()).startsWith("TOA-");
        await().until(() -> probe("readiness") == 200);
    }

    @Test
    void aClientPastItsRateIsToldWhenToComeBackAndHoldsUpNoOther() {
        Http eager = second.client("eager", List.of(), Scope.READ, Scope.COMMAND);
        eager.get("blocks").is(200);
        eager.get("blocks").is(200);
        long head = second.head();

        Http.Answer limited = eager.post("authorities", BRANCH_TOA);

        limited.is(429);
        assertThat(limited.header("Retry-After")).isEqualTo("1");
        assertThat(second.head()).isEqualTo(head);
        second.admin.get("blocks").is(200);
        NANOS.addAndGet(Duration.ofMillis(500).toNanos());
        eager.get("blocks").is(200);
    }

    @Test
    void refusalsAreCountedByCodeAndReportsByAge() {
        first.admin
                .post("authorities/" + first.request() + "/issue", "{" + AT_DURRAN + "}")
                .is(409);
        first.admin
                .post(
                        "trains/3822/report",
                        "{" + AT_DURRAN
                                + ", 'track': 'main', 'km': 390, 'direction': 'DOWN', 'lengthMetres': 50, 'state': 'MOVING'}")
                .is(200);
        first.clock.advance(Duration.ofSeconds(90));

        assertThat(first.admin.get("/actuator/prometheus").text())
                .contains(
                        "trackledger_refusals_total{code=\"WRONG_STATE\"} 1",
                        "trackledger_train_report_oldest_seconds 90",
                        "trackledger_alarms_active 0");
    }

    @Test
    void everyMetricThatTheAlertsAndDashboardUseIsServed() throws IOException {
        first.request();
        String served = first.admin.get("/actuator/prometheus").text();
        String used = Files.readString(Path.of("../deploy/prometheus/alerts.yml"))
                + Files.readString(Path.of("../deploy/grafana/dashboard.json"));

        assertThat(Pattern.compile("\\b(trackledger|http_server|jvm|disk)_\\w+")
                        .matcher(used)
                        .results())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(served.contains("\n" + name.group()))
                        .as(name.group())
                        .isTrue());
    }
}

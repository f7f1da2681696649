package org.trackledger.api;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.api.fixture.Served.BRANCH_TOA;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.Launched;
import tools.jackson.databind.JsonNode;

@Timeout(300)
class CrashIT {
    private static final int CLIENTS = 12;
    private static final int KILLS = 2;
    private static final int ANSWERS_BEFORE_A_KILL = 300;

    private final String request = BRANCH_TOA.replace(
            "2027-03-03T16:00:00+11:00", Instant.now().plus(Duration.ofHours(9)).toString());
    private final Map<String, String> answered = new ConcurrentHashMap<>();
    private final Set<String> sent = ConcurrentHashMap.newKeySet();

    @Test
    void killingTheProcessUnderLoadLosesNoAnswerAndReusesNoNumber(@TempDir Path folder) throws Exception {
        String network = Files.write(folder.resolve("network.yaml"), Demo.example("gilgowie-lines.yaml"))
                .toString();
        for (int round = 0; round < KILLS; round++) {
            try (Launched ledger = new Launched(folder, "serve", "--network", network)) {
                killUnderLoad(ledger, round);
            }
        }
        try (Launched ledger = new Launched(folder, "serve", "--network", network)) {
            Map<String, String> retried = sent.stream().collect(toMap(key -> key, key -> send(ledger.admin, key)));
            assertThat(retried).containsAllEntriesOf(answered);
            assertThat(retried.values())
                    .map(answer -> answer.replaceAll(" at .*", ""))
                    .doesNotHaveDuplicates();
            assertThat(ledger.admin.get("blocks").is(200).get("position").asLong())
                    .as("the network, and one entry a key")
                    .isEqualTo(1L + sent.size());
            assertThat(ledger.admin
                            .get("authorities?limit=1&after=" + (sent.size() - 1))
                            .is(200)
                            .get("items"))
                    .hasSize(1);
        }
    }

    private void killUnderLoad(Launched ledger, int round) throws InterruptedException {
        CountDownLatch enough = new CountDownLatch(ANSWERS_BEFORE_A_KILL);
        AtomicInteger serial = new AtomicInteger();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        for (int client = 0; client < CLIENTS; client++) {
            clients.execute(() -> {
                try {
                    while (serial.get() < 10 * ANSWERS_BEFORE_A_KILL) {
                        String key = round + "-" + serial.incrementAndGet();
                        sent.add(key);
                        answered.put(key, send(ledger.admin, key));
                        enough.countDown();
                    }
                } catch (UncheckedIOException killed) {
                    // That command's outcome is unknown until it is retried.
                }
            });
        }
        enough.await();
        ledger.kill();
        clients.shutdown();
        assertThat(clients.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    }

    private String send(Http client, String key) {
        JsonNode answer =
                client.post("authorities", request, "Idempotency-Key", key).is(201);
        return answer.at("/authority/id").asString() + " at " + answer.get("position");
    }
}

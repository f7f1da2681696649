package org.trackledger.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackledger.api.fixture.Served.AT_DURRAN;
import static org.trackledger.api.fixture.Served.BRANCH_TOA;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.Launched;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.fixture.Postgres;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Stores;
import tools.jackson.databind.JsonNode;

/** Three processes on PostgreSQL, with gangs racing for one section, while nodes and the database are killed in turn. */
@Timeout(3600)
class ClusterIT {
    private static final int KILLS = Integer.getInteger("trackledger.kills", 4);
    private static final int GANGS = 6;
    private static final int ANSWERS_BETWEEN_KILLS = 40;
    private static final String CONTROLLER = "'actor': {'id': 'nc-2', 'name': 'Jo Lindqvist', 'desk': 'plains'}";

    private final String request = BRANCH_TOA.replace(
            "2027-03-03T16:00:00+11:00", Instant.now().plus(Duration.ofHours(9)).toString());
    private final List<Launched> nodes = new CopyOnWriteArrayList<>();

    /** The position that each key was answered with, and whether as a refusal. */
    private final Map<String, String> answered = new ConcurrentHashMap<>();

    private volatile boolean stopping;

    @TempDir
    Path folder;

    @Test
    void nothingIsLostAndNothingIsDoubleBooked() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(GANGS);
        try (Postgres postgres = new Postgres()) {
            String store = postgres.newStore();
            for (int node = 0; node < 3; node++) {
                nodes.add(launch(node, store));
            }
            nodes.get(0)
                    .admin
                    .send("PUT", "network", Demo.example("gilgowie-lines.yaml"))
                    .is(200);
            List<Future<?>> gangs = new ArrayList<>();
            for (int gang = 0; gang < GANGS; gang++) {
                gangs.add(threads.submit(this::work));
            }

            Random random = new Random(KILLS);
            for (int kill = 0; kill < KILLS; kill++) {
                int enough = answered.size() + ANSWERS_BETWEEN_KILLS;
                await().atMost(Duration.ofMinutes(2))
                        .until(() -> answered.size() >= enough || gangs.stream().anyMatch(Future::isDone));
                if (kill % 2 == 0) {
                    int node = random.nextInt(nodes.size());
                    nodes.get(node).kill();
                    nodes.set(node, launch(node, store));
                } else {
                    postgres.kill();
                    postgres.start();
                }
            }
            stopping = true;
            for (Future<?> gang : gangs) {
                gang.get(2, TimeUnit.MINUTES);
            }
            check(store);
        } finally {
            threads.shutdownNow();
            nodes.forEach(Launched::kill);
        }
    }

    private Launched launch(int node, String store) throws IOException, InterruptedException {
        return new Launched(Files.createDirectories(folder.resolve("node" + node)), "serve", "--store", store);
    }

    private Void work() throws InterruptedException {
        while (!stopping) {
            String path = "authorities/"
                    + send("authorities", request).at("/authority/id").asString();
            send(path + "/block", "{" + AT_DURRAN + ", 'devices': ['DJ9']}");
            send(
                    path + "/assure",
                    "{" + AT_DURRAN + ", 'lastTraffic': 'NONE', 'checks': {'noTrafficApproaching': true}}");
            send(path + "/authorise", "{" + CONTROLLER + "}");
            send(path + "/cancel", "{" + CONTROLLER + ", 'reason': 'Rain'}");
            send(path + "/unblock", "{" + AT_DURRAN + ", 'devices': ['DJ9']}");
        }
        return null;
    }

    private JsonNode send(String path, String body) throws InterruptedException {
        String key = UUID.randomUUID().toString();
        while (true) {
            // A steady pace, which leaves a restarting node some of the machine.
            Thread.sleep(ThreadLocalRandom.current().nextInt(150));
            try {
                Http.Answer answer = nodes.get(ThreadLocalRandom.current().nextInt(nodes.size()))
                        .admin
                        .post(path, body, "Idempotency-Key", key);
                if (answer.status() != 503) {
                    assertThat(answer.status()).as(answer.text()).isIn(200, 201, 409);
                    JsonNode json = answer.is(answer.status());
                    answered.put(key, json.get("position").asLong() + " " + (answer.status() == 409));
                    return json;
                }
            } catch (UncheckedIOException killed) {
                // The outcome is unknown, so the same key goes to another node.
            }
        }
    }

    private void check(String store) {
        Map<String, String> kept = new HashMap<>();
        Set<AuthorityId> holding = new HashSet<>();
        int granted = 0;
        int refused = 0;
        long position = 1;
        try (Journal journal = Stores.existing(store)) {
            while (position < journal.head()) {
                for (byte[] bytes : journal.read(position, 1000)) {
                    Entry entry = Recorded.read(++position, bytes).entry();
                    assertThat(kept.put(entry.idempotencyKey(), position + " " + entry.isRefused()))
                            .isNull();
                    if (entry.isRefused()) {
                        refused++;
                    } else if (entry.command() instanceof Authorise step) {
                        granted++;
                        assertThat(holding).as("other holders at %d", position).isEmpty();
                        holding.add(step.authority());
                    } else if (entry.command() instanceof Cancel step) {
                        holding.remove(step.authority());
                    }
                }
            }
        }
        assertThat(kept).isEqualTo(answered);
        assertThat(List.of(granted, refused)).allMatch(count -> count > 0);
        String head = "\n" + position + "\n";
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(nodes.stream()
                                .map(node -> node.admin.get("checkpoint").text())
                                .distinct())
                        .singleElement()
                        .asString()
                        .contains(head));
        System.out.printf("%d kills: %d commands, %d grants, %d refusals%n", KILLS, kept.size(), granted, refused);
    }
}

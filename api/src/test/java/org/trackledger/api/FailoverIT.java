package org.trackledger.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackledger.api.fixture.Served.AT_DURRAN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.fixture.Gangs;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.Launched;
import org.trackledger.core.fixture.Postgres;
import org.trackledger.core.fixture.Relay;

/** Three processes on a real primary and standby, with gangs racing for one section, while the standby is promoted. */
@Timeout(3600)
class FailoverIT {
    private static final int PROMOTIONS = Integer.getInteger("trackledger.promotions", 2);
    private static final int LOSSES = Integer.getInteger("trackledger.losses", 1);
    private static final int NODES = 3;

    private final List<Launched> nodes = new CopyOnWriteArrayList<>();
    private final List<Relay> relays = new ArrayList<>();
    private Postgres primary;
    private Postgres standby;
    private Relay replication;

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        primary = new Postgres();
        standby = Postgres.spare();
        attachTheStandby();
    }

    @AfterEach
    void stop() throws IOException {
        nodes.forEach(Launched::kill);
        for (Relay relay : relays) {
            relay.close();
        }
        if (standby != null) {
            standby.close();
            primary.close();
        }
    }

    private Relay relayTo(Postgres server) throws IOException {
        Relay relay = new Relay(server.port());
        relays.add(relay);
        return relay;
    }

    private void attachTheStandby() throws IOException {
        replication = relayTo(primary);
        standby.follow(replication.port());
    }

    /** The old primary is fenced first, as it must be. What was on its way to the standby never arrives. */
    private void promote() throws IOException {
        primary.kill();
        replication.close();
        standby.promote();
        Postgres old = primary;
        primary = standby;
        standby = old;
    }

    private Path home(String name) throws IOException {
        return Files.createDirectories(folder.resolve(name));
    }

    @Test
    void withASynchronousStandbyNothingAnsweredIsLostAndNothingIsDoubleBooked() throws Exception {
        primary.requireAStandby();
        // A promoted standby must wait for a standby of its own.
        Postgres.execute(standby.url(), "ALTER SYSTEM SET synchronous_standby_names = '*'");
        Postgres.execute(standby.url(), "SELECT pg_reload_conf()");
        // Each node has its own link to each server.
        Map<Postgres, List<Relay>> links = Map.of(primary, new ArrayList<>(), standby, new ArrayList<>());
        for (int node = 0; node < NODES; node++) {
            links.get(primary).add(relayTo(primary));
            links.get(standby).add(relayTo(standby));
            nodes.add(new Launched(
                    home("node" + node),
                    "serve",
                    "--store",
                    Postgres.urlThrough(
                            links.get(primary).get(node).port(),
                            links.get(standby).get(node).port())));
        }
        try (Gangs gangs = new Gangs(nodes)) {
            for (int round = 0; round < PROMOTIONS; round++) {
                gangs.awaitAnswers(30);
                List<Relay> toThePrimary = links.get(primary);
                switch (round % 4) {
                    case 0 -> {
                        // Long enough for commits to be given up on, and for their retries to find them.
                        replication.freeze();
                        Thread.sleep(6000);
                    }
                    case 1 -> toThePrimary.forEach(Relay::freeze);
                    case 2 -> {
                        toThePrimary.get(round % NODES).freeze();
                        gangs.awaitAnswers(20);
                    }
                    default -> {
                        for (Relay link : toThePrimary) {
                            link.cut();
                            gangs.awaitAnswers(5);
                        }
                    }
                }
                promote();
                attachTheStandby();
                // A host that was frozen is still silent, so the nodes have to find their way past it.
                gangs.awaitAnswers(20);
                for (Relay link : toThePrimary) {
                    link.cut();
                    link.thaw();
                }
            }
            System.out.println(PROMOTIONS + " promotions: " + gangs.finishAndCheck(primary.url()));
        }
        assertThat(Launched.run(0, home("node0"), "verify", "--store", primary.url()))
                .contains("Sound");
    }

    @Test
    void withAnAsynchronousStandbyEveryLossIsFoundAndEachLostAuthorityIsNamed() throws Exception {
        for (int round = 0; round < LOSSES; round++) {
            loseAndReconcile("round" + round + "-");
            nodes.forEach(Launched::kill);
            nodes.clear();
            attachTheStandby();
        }
    }

    private void loseAndReconcile(String name) throws Exception {
        String store = primary.newStore().replace(primary.url(), Postgres.urlThrough(primary.port(), standby.port()));
        for (int node = 0; node < NODES; node++) {
            nodes.add(new Launched(home(name + node), "serve", "--store", store));
        }
        Map<String, Gangs.Told> lost;
        try (Gangs gangs = new Gangs(nodes)) {
            gangs.awaitAnswers(30);
            replication.freeze();
            gangs.awaitAnswers(40);
            // One goes down with the primary, and so never sees the store without its entries.
            nodes.get(0).kill();
            promote();
            gangs.abandon();
            lost = new HashMap<>(gangs.answered());
        }
        long furthest =
                lost.values().stream().mapToLong(Gangs.Told::position).max().orElseThrow();
        Gangs.entriesIn(store).forEach(entry -> lost.remove(entry.idempotencyKey()));
        assertThat(lost).isNotEmpty();

        Http fresh = regrow(name, store, furthest + 10);
        for (Launched node : nodes.subList(1, NODES)) {
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(
                                    node.admin.get("/actuator/health").is(503).toString())
                            .contains("stopped for good"));
            node.admin.get("checkpoint").is(503);
            assertThat(node.admin.get("/actuator/prometheus").text()).contains("trackledger_history_lost 1");
            assertThat(node.output()).contains("stopped for good");
            node.kill();
        }
        assertThat(Launched.run(1, home(name + 0), "serve", "--store", store)).contains("stopped for good");

        StringBuilder named = new StringBuilder();
        for (int node = 0; node < NODES; node++) {
            named.append(Launched.run(0, home(name + node), "reconcile", "--store", store));
        }
        List<String> authorities = lost.values().stream()
                .filter(told -> !told.refused())
                .map(Gangs.Told::authority)
                .distinct()
                .toList();
        assertThat(named).contains(authorities);
        String id = fresh.post("authorities", Gangs.request())
                .is(201)
                .at("/authority/id")
                .asString();
        assertThat(fresh.post("authorities/" + id + "/authorise", "{" + Gangs.CONTROLLER + "}")
                        .is(409)
                        .toString())
                .contains("TRACK_IN_DOUBT");
        System.out.printf("Lost %d answers, and named all %d of their authorities%n", lost.size(), authorities.size());
    }

    private Http regrow(String name, String store, long head) throws IOException, InterruptedException {
        Launched node = new Launched(home(name + "new"), "serve", "--store", store);
        nodes.add(node);
        for (long position = 0; position < head; ) {
            position = node.admin
                    .post("trains/12A/clear", "{" + AT_DURRAN + "}")
                    .is(200)
                    .get("position")
                    .asLong();
        }
        return node.admin;
    }
}

package org.trackledger.core.journal.sequencing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Json;

/**
 * Gangs contend for one section through three nodes, on one thread, so that a seed replays exactly. While a gang waits
 * for its answer the world moves on, which may set another gang going.
 */
final class Simulation {
    private static final int GANGS = 4;
    private static final int ERRANDS = 30;
    private static final int MOST_TICKS = 50_000;

    private final Random random;
    private final Map<String, Integer> tally;
    private final UnreliableJournal journal;
    private final TestClock clock = new TestClock();
    private final List<SimulatedNode> nodes = new ArrayList<>();
    private final List<Gang> idle = new ArrayList<>();
    private final Map<String, String> answered = new HashMap<>();
    private Scene scene;
    private int keys;
    private int errands;
    private int ticks;

    Simulation(long seed, UnreliableJournal.Planted planted, Map<String, Integer> tally) {
        this.tally = tally;
        random = new Random(new SplittableRandom(seed).nextLong());
        journal = new UnreliableJournal(random, planted, tally);
        journal.meanwhile = () -> IntStream.range(0, random.nextInt(3)).forEach(again -> moveTheMachines());
        Stream.generate(() -> new SimulatedNode(journal, clock)).limit(3).forEach(nodes::add);
    }

    void run() {
        scene = new Scene(TestRailway.sketch(), clock, this::sendUntilAnswered);
        Stream.generate(Gang::new).limit(GANGS).forEach(idle::add);
        while (errands < ERRANDS) {
            tick();
        }
        journal.calm = true;
        // Once to settle what each has waiting, and once for all to hear of it.
        nodes.forEach(SimulatedNode::turn);
        nodes.forEach(SimulatedNode::turn);
        check();
        new Aftermath(random, journal, nodes, clock, tally).run();
    }

    private final class Gang {
        private Job job;
        private boolean granted;

        void runAnErrand() {
            if (job == null) {
                job = scene.toa().ready();
            } else if (!granted) {
                granted = job.authorise().entry().refusals().isEmpty();
                tally.merge(granted ? "granted" : "refused", 1, Integer::sum);
            } else {
                job.cancel(job.controller()).ok();
                job = null;
                granted = false;
            }
        }
    }

    /** As a client must: the same key, to any node, until there is an answer. */
    private Outcome sendUntilAnswered(Submission plain) {
        String key = "key-" + ++keys;
        while (true) {
            CompletableFuture<Outcome> answer = nodes.get(random.nextInt(nodes.size()))
                    .submit(new Submission(plain.client(), plain.actor(), plain.command(), null, key, false));
            boolean impatient = journal.suffers("client gave up", 15);
            while (!answer.isDone() && !impatient) {
                tick();
            }
            try {
                if (answer.isDone()) {
                    answered.put(key, json(answer.join().entry()));
                    return answer.join();
                }
            } catch (CompletionException e) {
                // A store that gives a stale head can hide an authority or the network. Nothing is recorded then.
                assertThat(e.getCause()).isInstanceOfAny(Unavailable.class, NotFound.class, BadInput.class);
            }
        }
    }

    private void tick() {
        assertThat(++ticks).as("ticks before every command was answered").isLessThan(MOST_TICKS);
        if (errands < ERRANDS && !idle.isEmpty() && random.nextInt(3) == 0) {
            errands++;
            Gang gang = idle.remove(random.nextInt(idle.size()));
            gang.runAnErrand();
            idle.add(gang);
        } else {
            moveTheMachines();
        }
    }

    private void moveTheMachines() {
        int which = random.nextInt(nodes.size());
        if (journal.suffers("crash", 80)) {
            nodes.set(which, new SimulatedNode(journal, clock)).crash();
        } else if (random.nextInt(6) == 0) {
            journal.deliverLate();
        } else {
            SimulatedNode node = nodes.get(which);
            long before = node.replica.lostRaces();
            node.turn();
            tally.merge("lost race", (int) (node.replica.lostRaces() - before), Integer::sum);
        }
    }

    private void check() {
        List<Entry> entries = journal.entries();
        Map<String, String> byKey = new HashMap<>();
        Set<AuthorityId> holding = new HashSet<>();
        for (Entry entry : entries) {
            assertThat(byKey.put(entry.idempotencyKey(), json(entry)))
                    .as("a command that is there twice")
                    .isNull();
            if (!entry.isRefused() && entry.command() instanceof Authorise step) {
                holding.add(step.authority());
            } else if (!entry.isRefused() && entry.command() instanceof Cancel step) {
                holding.remove(step.authority());
            }
            // Nobody confers, so no two may share.
            assertThat(holding)
                    .as("holders of the section at %d", entry.position())
                    .hasSizeLessThan(2);
        }
        assertThat(byKey.equals(answered))
                .as("the journal holds exactly what was answered")
                .isTrue();
        for (SimulatedNode node : nodes) {
            assertThat(node.seen.stream()
                            .map(Simulation::json)
                            .toList()
                            .equals(entries.stream()
                                    .map(entry -> byKey.get(entry.idempotencyKey()))
                                    .toList()))
                    .as("a node has the journal's entries")
                    .isTrue();
            assertThat(node.replica.committed().railway().occupancy().current().toList())
                    .isEqualTo(nodes.get(0)
                            .replica
                            .committed()
                            .railway()
                            .occupancy()
                            .current()
                            .toList());
        }
        tally.merge("entries", entries.size(), Integer::sum);
    }

    private static String json(Entry entry) {
        return Json.MAPPER.writeValueAsString(entry);
    }
}

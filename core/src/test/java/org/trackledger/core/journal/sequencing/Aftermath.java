package org.trackledger.core.journal.sequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Values.desk;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.network.Few;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainId;

/**
 * The second act of a {@link Simulation}: the store loses its last entries, again and again, and other nodes regrow it.
 * The commands are few and the clock stands still, so that different pasts often end in entries that say the same.
 */
final class Aftermath {
    private static final int STEPS = 60;
    private static final int DEEPEST_LOSS = 3;

    private final Random random;
    private final UnreliableJournal journal;
    private final List<SimulatedNode> nodes;
    private final InstantSource clock;
    private final Map<String, Integer> tally;
    private final Set<SimulatedNode> bereft = new HashSet<>();
    private final List<String> wrongs = new ArrayList<>();
    private final int floor;

    Aftermath(
            Random random,
            UnreliableJournal journal,
            List<SimulatedNode> nodes,
            InstantSource clock,
            Map<String, Integer> tally) {
        this.random = random;
        this.journal = journal;
        this.nodes = nodes;
        this.clock = clock;
        this.tally = tally;
        floor = (int) journal.truth.head();
    }

    void run() {
        journal.calm = false;
        journal.meanwhile = this::moveTheWorld;
        for (int step = 0; step < STEPS; step++) {
            send(nodes.get(random.nextInt(nodes.size())));
            moveTheWorld();
        }
        journal.calm = true;
        journal.meanwhile = () -> {};
        nodes.forEach(SimulatedNode::turn);
        SimulatedNode fresh = new SimulatedNode(journal, clock);
        while (fresh.seen.isEmpty() || Few.any(nodes, node -> node.seen.size() > fresh.seen.size())) {
            send(fresh);
            fresh.turn();
            assertThat(fresh.replica.trouble())
                    .as("a new node can read the whole journal")
                    .isEmpty();
        }
        nodes.forEach(SimulatedNode::turn);
        nodes.forEach(this::judge);
        assertThat(wrongs).isEmpty();
    }

    private void moveTheWorld() {
        int which = random.nextInt(nodes.size());
        if (journal.suffers("store lost entries", 12)) {
            long kept = Math.max(floor, journal.truth.head() - 1 - random.nextInt(DEEPEST_LOSS));
            nodes.stream().filter(node -> node.seen.size() > kept).forEach(bereft::add);
            journal.loseAllAfter(kept);
        } else if (nodes.get(which).replica.trouble().isPresent() && random.nextInt(8) == 0) {
            nodes.set(which, new SimulatedNode(journal, clock));
        } else if (random.nextInt(6) == 0) {
            journal.deliverLate();
        } else {
            nodes.get(which).turn();
        }
    }

    private void send(SimulatedNode node) {
        Submission clear = new Submission(
                TEST_CLIENT,
                desk("ash"),
                new Clear(new TrainId("T" + random.nextInt(2))),
                null,
                null,
                random.nextInt(5) == 0);
        CompletableFuture<?> unused = node.submit(clear).thenAccept(outcome -> {
            if (node.verdict != null || !isWithinTheJournal(node)) {
                wrongs.add("an answer from another past, at " + outcome.entry().position());
            }
        });
    }

    private void judge(SimulatedNode node) {
        if (node.verdict == null) {
            assertThat(isWithinTheJournal(node) && node.seen.size() == journal.truth.head())
                    .as("a node that goes on has the journal's entries")
                    .isTrue();
        } else {
            assertThat(bereft)
                    .as("a node stops only if it has seen what was lost")
                    .contains(node);
            tally.merge("stopped for good", 1, Integer::sum);
        }
    }

    /** By what the entries say, so that it does not rest on their chain. */
    private boolean isWithinTheJournal(SimulatedNode node) {
        int size = node.seen.size();
        return size <= journal.truth.head()
                && IntStream.range(Math.min(floor, size), size)
                        .allMatch(index -> Recorded.read(
                                        index + 1, journal.truth.read(index, 1).get(0))
                                .entry()
                                .command()
                                .equals(node.seen.get(index).command()));
    }
}

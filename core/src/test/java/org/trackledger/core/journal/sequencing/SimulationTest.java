package org.trackledger.core.journal.sequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
    private static final int SEEDS = Integer.getInteger("trackledger.seeds", 200);

    private final Map<String, Integer> tally = new TreeMap<>();

    @Test
    void everyAnswerIsKeptOnceNoTrackIsDoubleBookedAndTheNodesAgree() {
        for (int seed = 1; seed <= SEEDS; seed++) {
            Simulation simulation = new Simulation(seed, UnreliableJournal.Planted.NOTHING, tally);
            assertThatCode(simulation::run).as("seed %d", seed).doesNotThrowAnyException();
        }
        System.out.println(SEEDS + " seeds: " + tally);
        assertThat(tally)
                .containsKeys(
                        "crash",
                        "timeout",
                        "lost acknowledgement",
                        "stale read",
                        "lost race",
                        "granted",
                        "refused",
                        "store lost entries",
                        "stopped for good");
        assertThat(tally.values()).allMatch(count -> count >= SEEDS / 2);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NOTHING")
    void aPlantedFaultIsCaught(UnreliableJournal.Planted fault) {
        assertThatThrownBy(() -> {
                    for (int seed = 1; seed <= 100; seed++) {
                        new Simulation(seed, fault, tally).run();
                    }
                })
                .isInstanceOf(AssertionError.class);
    }
}

package org.trackledger.core.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.journal.sequencing.Fork;

/** The quick part of the exploration. {@code .ci/explore} runs all of it. */
class ExplorerTest {
    private static final Path FINDINGS = Path.of("target/findings");

    private static void assertFoundNothing(Explorer explorer) {
        assertThat(explorer.findings.values())
                .map(finding -> finding.getMessage() + ": trackledger check "
                        + finding.writeTo(FINDINGS, finding.name()).toAbsolutePath())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "single: TOA and SPA past A",
                "single: TWA and SPA Down, with a rogue",
                "one-way: TWA and TOA",
                "merge: TOA for a journey and TOA",
                "terminus: planned TOA and TOA behind points"
            })
    void nothingGoesWrongInAnyStateOfASmallLayout(String name) {
        Explorer explorer = new Explorer(Fork::take);

        explorer.exhaust(SmallLayouts.lighter(SmallLayouts.named(name)));

        assertFoundNothing(explorer);
        assertThat(explorer.made).containsKeys("start work", "advance", "fulfil");
    }

    @Test
    void nothingGoesWrongOnSeededWalksOverRandomLayouts() {
        Map<String, Long> made = new HashMap<>();
        for (long seed = 0; seed < 200; seed++) {
            Explorer explorer = Exploration.walk(seed);
            assertFoundNothing(explorer);
            explorer.made.forEach((move, count) -> made.merge(move, count, Long::sum));
        }

        // A ledger that refused everything would be safe too.
        assertThat(List.of(
                        "start work",
                        "begin transit",
                        "lift",
                        "appear",
                        "run on unreported",
                        "acknowledge and carry on"))
                .allSatisfy(move -> assertThat(made.get(move)).as(move).isGreaterThan(5));
    }

    @ParameterizedTest
    @EnumSource(PlantedFault.class)
    void itCatches(PlantedFault fault) {
        Scenario scenario = SmallLayouts.named(fault.scenario);
        if (fault.kind != Finding.Kind.WRONG_TRAIN_LET_IN) {
            scenario = SmallLayouts.lighter(scenario);
        }

        assertThat(new Explorer(fault).seek(fault.kind, fault.move, scenario)).isPresent();
    }
}

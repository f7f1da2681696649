package org.trackledger.core.safety;

import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;
import static org.trackledger.core.decision.RefusalCode.BLOCK_MISSING;
import static org.trackledger.core.decision.RefusalCode.CONFERRAL_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.CONFLICTING_AUTHORITY;
import static org.trackledger.core.decision.RefusalCode.ENTRY_UNPROTECTED;
import static org.trackledger.core.decision.RefusalCode.TOO_MANY_TOAS;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;

import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.trackledger.core.fixture.Dice;
import org.trackledger.core.fixture.RandomLayouts;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.safety.Oracle.Seen;

/** Works random shifts on random railways, while an {@link Oracle} that shares no code with the rules looks on. */
class SafetyPropertyTest {
    private static final int COMMANDS_PER_SHIFT = 300;

    /** A ledger that refused everything would be safe too, so the shifts must between them come to all of these. */
    private static final Map<Object, Integer> AT_LEAST = Map.ofEntries(
            Map.entry(Seen.LIVE_TOA, 400),
            Map.entry(Seen.LIVE_TWA, 150),
            Map.entry(Seen.LIVE_SPA, 250),
            Map.entry(Seen.JOINT_OCCUPANCY, 60),
            Map.entry(Seen.TWO_TOAS, 25),
            Map.entry(Seen.TRAIN_PASSED, 25),
            Map.entry(ENTRY_UNPROTECTED, 400),
            Map.entry(BLOCK_MISSING, 200),
            Map.entry(BLOCK_IN_USE, 60),
            Map.entry(CONFERRAL_REQUIRED, 250),
            Map.entry(CONFLICTING_AUTHORITY, 200),
            Map.entry(TOO_MANY_TOAS, 3),
            Map.entry(TRAFFIC_NOT_CLEAR, 400));

    @Property(tries = 100, seed = "701")
    @StatisticsReport(onFailureOnly = true)
    void nothingThatTheLedgerAcceptsLeavesTheRailwayUnsafe(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Sketch sketch = RandomLayouts.draw(random);
        Scene scene = new Scene(sketch);
        Grid grid = new Grid(sketch.layout());
        RandomShift shift = new RandomShift(scene, grid, new Dice(random));
        Oracle oracle = new Oracle(grid, Statistics::collect);

        for (int checked = 0; checked < COMMANDS_PER_SHIFT; checked++) {
            while (scene.entries().size() == checked) {
                shift.act();
            }
            Entry entry = scene.entries().get(checked);
            oracle.check(entry);
            entry.refusals().forEach(refusal -> Statistics.collect(refusal.code()));
        }

        Statistics.coverage(coverage ->
                AT_LEAST.forEach((what, least) -> coverage.check(what).count(count -> count >= least)));
    }

    /** Evenly spread, and never shrunk: a smaller seed is no simpler a railway. */
    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }
}

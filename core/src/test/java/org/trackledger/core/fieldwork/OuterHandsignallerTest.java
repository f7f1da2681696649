package org.trackledger.core.fieldwork;

import static org.trackledger.core.decision.RefusalCode.HANDSIGNALLER_ORDER;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.fixture.Values.atPlatform;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.post;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.NPR_701;
import static org.trackledger.core.protection.ItemKind.TRACK_SIGNALS;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.OneWayLine;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.Track;
import org.trackledger.core.protection.Item;

/** Which approaches need an outer Handsignaller, who is then placed before the inner. */
class OuterHandsignallerTest {
    private static void bothWays(Consumer<OneWayLine> test) {
        Stream.of(DOWN, UP).map(OneWayLine::new).forEach(test);
    }

    private static void startsOnlyIf(boolean accepted, Job twa, Item... items) {
        twa.placing(items).startWork().isAcceptedOnlyIf(accepted, PROTECTION_INADEQUATE);
    }

    /** Work from 50.0 to 50.2, on a Down line that begins at {@code start}. */
    private static Job twaOnALineFrom(double start, double... bufferStops) {
        Sketch sketch = Sketch.plain(NPR_701)
                .track("main", start, 100, Track.Kind.MAIN, Track.Running.DOWN, bufferStops)
                .platform("halt", 50, 50.2);
        return new Scene(sketch)
                .twa()
                .limits(span("main", atPlatform("halt"), atPlatform("halt")))
                .worksites(span("main", 50, 50.2))
                .issued();
    }

    @Test
    void theOuterIsPlacedBeforeTheInner() {
        bothWays(line -> {
            Job twa = line.twa().issued();
            twa.put(line.inner(700), line.outer(3200, 2)).isRefused(HANDSIGNALLER_ORDER);
            twa.put(line.outer(600, 2), line.inner(700)).isRefused(HANDSIGNALLER_ORDER);
            twa.put(line.outer(3200, 2), line.inner(700)).isAccepted();
        });
    }

    @Test
    void neitherTrackSignalsNorAnUnmannedSignalStandInForTheOuter() {
        bothWays(line -> line.twa()
                .issued()
                .put(post(TRACK_SIGNALS, "main", line.before(5000), 3), line.inner(700))
                .isRefused(HANDSIGNALLER_ORDER));
        bothWays(line -> line.controlled("S", 2000)
                .twa("S")
                .issued()
                .put(line.inner(700))
                .isRefused(HANDSIGNALLER_ORDER));
    }

    @Test
    void noOuterIsNeededWhereABufferStopLeavesNoRoomForOne() {
        startsOnlyIf(true, twaOnALineFrom(48, 48), inner("main", 49.3));
    }

    @Test
    void trafficStillComesFromAnOpenEndOrFromADistantBufferStop() {
        twaOnALineFrom(44, 44).put(inner("main", 49.3)).isRefused(HANDSIGNALLER_ORDER);

        Job nearTheEdge = twaOnALineFrom(48);
        nearTheEdge.put(inner("main", 49.3)).isRefused(HANDSIGNALLER_ORDER);
        startsOnlyIf(false, nearTheEdge, outer("main", 48, 2), inner("main", 49.3));
    }

    //  main   ── outer ──┬─ 45 ───── inner ── [work]
    //  branch ── outer ──╯
    @Test
    void anOuterBeyondAJunctionWarnsOnlyItsOwnLine() {
        OneWayLine line = new OneWayLine(DOWN);
        line.sketch.points("J", 45, UP, place("branch", 45)).main("branch", 30, 45);
        Job twa = line.twa().issued().placing(outer("main", 44, 2));

        twa.put(line.inner(700)).isRefused(HANDSIGNALLER_ORDER);
        startsOnlyIf(true, twa, outer("branch", 44, 2), line.inner(700));
    }

    @Test
    void aDeadEndBeyondTheWarningDistanceNeedsNoOuterOfItsOwn() {
        OneWayLine line = new OneWayLine(DOWN);
        line.sketch.siding("siding", 45, 44.5, "J");

        startsOnlyIf(true, line.twa().issued(), outer("main", 44, 2), line.inner(700));
    }

    @Test
    void trackSignalsFurtherOutDoNotMakeUpForAnOuterWhoIsTooNear() {
        bothWays(line -> startsOnlyIf(
                false,
                line.twa().issued(),
                post(TRACK_SIGNALS, "main", line.before(5000), 3),
                line.outer(3199, 2),
                line.inner(700)));
    }
}

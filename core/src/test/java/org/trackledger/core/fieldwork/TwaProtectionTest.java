package org.trackledger.core.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.CHECK_NOT_CONFIRMED;
import static org.trackledger.core.decision.RefusalCode.HANDSIGNALLER_ORDER;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.fixture.Values.atPoints;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.clip;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.post;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.Lie.NORMAL;
import static org.trackledger.core.protection.ItemKind.INNER_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.TRACK_SIGNALS;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.authority.AuthorityEvent.WorkBegun;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.OneWayLine;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.protection.Item;

/** The figures of the TWA procedure. Each distance is tried for Down traffic and for Up. */
class TwaProtectionTest {
    private static void bothWays(Consumer<OneWayLine> test) {
        Stream.of(DOWN, UP).map(OneWayLine::new).forEach(test);
    }

    private static void startsOnlyIf(boolean accepted, Job twa, Item... items) {
        twa.placing(items).startWork().isAcceptedOnlyIf(accepted, PROTECTION_INADEQUATE);
    }

    //  outer ●● ──2,500── inner ●●● ──500 to 1,000── [work]        figure 1
    @ParameterizedTest
    @CsvSource({
        "499,3000,false",
        "500,3000,true",
        "1000,3500,true",
        "1001,3501,false",
        "700,3199,false",
        "700,3200,true",
        "700,8000,true"
    })
    void handsignallersOnly(int inner, int outer, boolean accepted) {
        bothWays(line -> startsOnlyIf(accepted, line.twa().issued(), line.outer(outer, 2), line.inner(inner)));
    }

    @Test
    void theInnerHasThreeTrackSignalsAndTheOuterTwo() {
        bothWays(line -> {
            Job twa = line.twa().issued();
            startsOnlyIf(false, twa, line.outer(3200, 1), line.inner(700));
            startsOnlyIf(false, twa, line.outer(3200, 2), post(INNER_HANDSIGNALLER, "main", line.before(700), 2));
            startsOnlyIf(true, twa, line.inner(700));
        });
    }

    //  S▶ inner ●●● ──over 500, under 1,000── [work]        figures 2 and 3
    @ParameterizedTest
    @CsvSource({"500,false", "501,true", "999,true", "1000,false"})
    void theInnerAtASignal(int out, boolean accepted) {
        bothWays(line ->
                startsOnlyIf(accepted, line.controlled("S", out).twa("S").issued(), line.inner(out)));
        bothWays(line ->
                startsOnlyIf(accepted, line.permissive("S", out).twa("S").issued(), line.inner(out)));
    }

    @Test
    void itIsTheLastSuchSignalAndIsNominated() {
        bothWays(line -> startsOnlyIf(
                false,
                line.controlled("FAR", 900).controlled("NEAR", 600).twa("FAR").issued(),
                line.inner(900)));
        bothWays(line ->
                line.controlled("S", 600).twa().issued().put(line.inner(600)).isRefused(HANDSIGNALLER_ORDER));
    }

    @Test
    void aPermissiveSignalIsConfirmedAsHeld() {
        bothWays(line -> {
            Job twa = line.permissive("S", 600).twa("S").issued().placing(line.inner(600));
            twa.send(twa.holder, new StartWork(twa.id(), Map.of())).isRefused(CHECK_NOT_CONFIRMED);
        });
        OneWayLine line = new OneWayLine(DOWN).controlled("S", 600);
        Job twa = line.twa("S").issued().placing(line.inner(600));
        twa.send(twa.holder, new StartWork(twa.id(), Map.of())).isAccepted();
    }

    //  S▶ outer ●●● ──up to 2,500── inner ●●● ── [work]        figures 6 and 7
    @ParameterizedTest
    @CsvSource({
        "1000,600,false,",
        "1001,600,true,true",
        "3099,600,true,true",
        "3100,600,true,false",
        "3499,1000,true,true"
    })
    void theOuterAtASignal(int signal, int inner, boolean accepted, Boolean reduced) {
        for (boolean permissive : List.of(false, true)) {
            bothWays(line -> {
                Job twa = (permissive ? line.permissive("S", signal) : line.controlled("S", signal))
                        .twa("S")
                        .issued()
                        .placing(line.outer(signal, 3), line.inner(inner));
                Attempt start = twa.startWork();
                start.isAcceptedOnlyIf(accepted, PROTECTION_INADEQUATE);
                start.entry()
                        .eventsOf(WorkBegun.class)
                        .forEach(begun -> assertThat(begun.warnings()).hasSize(reduced ? 1 : 0));
            });
        }
    }

    @Test
    void anOuterAtASignalHasThreeTrackSignalsAtTheLastOneAndNoneIsInTheWindow() {
        bothWays(line -> startsOnlyIf(
                false, line.controlled("S", 2000).twa("S").issued(), line.outer(2000, 2), line.inner(600)));
        bothWays(line ->
                startsOnlyIf(false, line.controlled("S", 2000).twa().issued(), line.outer(2000, 3), line.inner(600)));
        bothWays(line -> startsOnlyIf(
                false,
                line.controlled("S", 2000).controlled("NEAR", 1500).twa("S").issued(),
                line.outer(2000, 3),
                line.inner(600)));
        bothWays(line -> startsOnlyIf(
                false,
                line.controlled("S", 2000).controlled("NEAR", 900).twa("S").issued(),
                line.outer(2000, 3),
                line.inner(600)));
    }

    //  S1▶ inner ●●● ── S2▶ ── [work]        figure 8
    @ParameterizedTest
    @CsvSource({"500,true", "1000,false"})
    void twoControlledSignalsWithin500Metres(int first, boolean accepted) {
        bothWays(line -> startsOnlyIf(
                accepted,
                line.controlled("S1", first)
                        .controlled("S2", 100)
                        .twa("S1", "S2")
                        .issued(),
                line.inner(first)));
    }

    @Test
    void bothAreControlledAndNominatedAndTheInnerIsAtTheFirst() {
        bothWays(line -> startsOnlyIf(
                false,
                line.controlled("S1", 400).controlled("S2", 100).twa("S1").issued(),
                line.inner(400)));
        bothWays(line -> startsOnlyIf(
                false,
                line.controlled("S1", 400).permissive("S2", 100).twa("S1", "S2").issued(),
                line.inner(400)));
        bothWays(line -> startsOnlyIf(
                false,
                line.controlled("S1", 400).controlled("S2", 100).twa("S1", "S2").issued(),
                line.inner(100)));
        bothWays(line -> startsOnlyIf(
                false,
                line.controlled("S0", 600)
                        .controlled("S1", 501)
                        .controlled("S2", 100)
                        .twa("S0", "S2")
                        .issued(),
                line.inner(600)));
    }

    //  main B5▶ ●●● inner ╲
    //  loop B7▶ ●●● ────── ╳ ── [22.4─22.5] ── inner ── outer        figure 10
    @Test
    void oneInnerServesBothLinesAtACrossingLocation() {
        Function<String[], Job> pastBox = signals -> new Scene()
                .twa()
                .limits(span("main", atSignal("B3"), atPoints("S51")))
                .worksites(span("main", 22.4, 22.5))
                .signals(signals)
                .issued()
                .placing(outer("main", 25.5, 2), inner("main", 23));
        Job twa = pastBox.apply(new String[] {"B5", "B7"});
        startsOnlyIf(false, twa, inner("main", 21.7));
        startsOnlyIf(true, twa, post(TRACK_SIGNALS, "loop", 21.7, 3));
        twa.remove(inner("main", 21.7)).ok();
        startsOnlyIf(false, twa, post(TRACK_SIGNALS, "main", 21.7, 3));
        startsOnlyIf(true, twa, post(INNER_HANDSIGNALLER, "main", 21.8, null));
    }

    @Test
    void aBidirectionalLineIsProtectedOnBothSides() {
        Job twa = new Scene()
                .twa()
                .limits(span("main", atSignal("A3"), atSignal("B2")))
                .worksites(span("main", 10, 10.2))
                .issued();
        startsOnlyIf(false, twa, outer("main", 7, 2), inner("main", 9.5));
        startsOnlyIf(true, twa, outer("main", 13.2, 2), inner("main", 10.7));
    }

    @Test
    void oneInnerServesSeveralWorksites() {
        startsOnlyIf(
                true,
                new Scene()
                        .twa()
                        .worksites(span("down", 12, 12.2), span("down", 13, 13.1))
                        .issued(),
                outer("down", 9, 2),
                inner("down", 11.5));
    }

    @Test
    void allNominatedPointsAreClippedAndAHeldSidingNeedsNobody() {
        Job twa = new Scene()
                .twa()
                .limits(span("main", atSignal("B3"), atPoints("J51")))
                .worksites(span("main", 29.7, 29.8))
                .points("S51", NORMAL)
                .issued();
        startsOnlyIf(false, twa, outer("main", 26, 2), inner("main", 29), outer("main", 33, 2), inner("main", 30.4));
        startsOnlyIf(true, twa, clip("S51"));
    }

    @Test
    void severalWorksitesDoNotProtectEachOther() {
        startsOnlyIf(
                false,
                new Scene()
                        .twa()
                        .worksites(span("down", 12, 12.2), span("down", 13, 13.1))
                        .issued(),
                outer("down", 9, 2));
    }

    @Test
    void aSharedInnerStandsWithin100MetresOfTheSignals() {
        Job twa = new Scene()
                .twa()
                .limits(span("main", atSignal("B3"), atPoints("S51")))
                .worksites(span("main", 22.4, 22.5))
                .signals("B5", "B7")
                .issued()
                .placing(outer("main", 25.5, 2), inner("main", 23))
                .placing(outer("main", 21.5, 2), outer("loop", 21.5, 2))
                .placing(post(TRACK_SIGNALS, "main", 21.7, 3), post(TRACK_SIGNALS, "loop", 21.7, 3));

        startsOnlyIf(false, twa, post(INNER_HANDSIGNALLER, "main", 21.801, null));
    }

    @Test
    void anInnerIsNotSharedAtAJunctionOutsideAYard() {
        OneWayLine line = new OneWayLine(DOWN).controlled("S", 700);
        line.sketch
                .points("J", 49.6, UP, place("branch", 49.6))
                .main("branch", 40, 49.6)
                .signal("T", 49.3, DOWN);
        Job twa = line.twa("S", "T").issued();

        startsOnlyIf(false, twa, line.inner(700), post(TRACK_SIGNALS, "branch", 49.3, 3));
        startsOnlyIf(true, twa, inner("branch", 49.3));
    }
}

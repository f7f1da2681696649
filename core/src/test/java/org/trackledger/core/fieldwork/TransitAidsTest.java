package org.trackledger.core.fieldwork;

import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_UNPROTECTED;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.post;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.protection.ItemKind.CLEARANCE_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.CLEARANCE_SIGN;
import static org.trackledger.core.protection.ItemKind.SIGNAL_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.TRACK_SIGNALS;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.OneWayLine;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.protection.Item;

/** What a TWA needs besides its inner and outer: for affected signals, for clearance, and against journeys. */
class TransitAidsTest {
    private static void bothWays(Consumer<OneWayLine> test) {
        Stream.of(DOWN, UP).map(OneWayLine::new).forEach(test);
    }

    private static void startsOnlyIf(boolean accepted, Job twa, Item... items) {
        twa.placing(items).startWork().isAcceptedOnlyIf(accepted, PROTECTION_INADEQUATE);
    }

    //  S▶ inner ●●● ── X▶ Handsignaller ── [work]        figures 4 and 5
    @Test
    void anAffectedSignalHasItsOwnHandsignaller() {
        for (boolean permissive : List.of(false, true)) {
            bothWays(line -> {
                Job twa = (permissive ? line.permissive("S", 700) : line.controlled("S", 700))
                        .permissive("X", 200)
                        .twa("S")
                        .affecting("X")
                        .issued();
                startsOnlyIf(false, twa, line.inner(700), post(SIGNAL_HANDSIGNALLER, "main", line.before(201), null));
                startsOnlyIf(true, twa, post(SIGNAL_HANDSIGNALLER, "main", line.before(200), null));
            });
        }
    }

    //  figure 9
    @Test
    void aSecondSignalThatCannotBeClearedHasAHandsignallerToo() {
        bothWays(line -> {
            Job twa = line.controlled("S1", 400)
                    .controlled("S2", 100)
                    .twa("S1", "S2")
                    .affecting("S2")
                    .issued();
            startsOnlyIf(false, twa, line.inner(400));
            startsOnlyIf(true, twa, post(SIGNAL_HANDSIGNALLER, "main", line.before(100), null));
        });
    }

    //  S▶ inner ── [work] ── Y▶ clearance Handsignaller ── Z▶        figure 11
    @Test
    void aProtectingSignalThatCannotBeClearedNeedsAClearanceHandsignaller() {
        bothWays(line -> {
            Job twa = line.controlled("S", 700)
                    .permissive("Y", -1500)
                    .permissive("Z", -3000)
                    .twa("S")
                    .affecting("S")
                    .issued();
            startsOnlyIf(false, twa, line.inner(700), post(CLEARANCE_HANDSIGNALLER, "main", line.before(-3000), null));
            startsOnlyIf(true, twa, post(CLEARANCE_HANDSIGNALLER, "main", line.before(-1500), null));
        });
    }

    @ParameterizedTest
    @CsvSource({"49,false", "50,true", "-100,false", "-400,false"})
    void aClearanceSignIsAtLeast50MetresBeyondTheWork(int beyond, boolean accepted) {
        bothWays(line -> startsOnlyIf(
                accepted,
                line.controlled("S", 700).twa("S").issued(),
                line.inner(700),
                post(CLEARANCE_SIGN, "main", line.beyond(beyond), null)));
    }

    @ParameterizedTest
    @CsvSource({"499,false", "500,true", "1000,true", "1001,false"})
    void aWrongDirectionJourneyNeedsTrackSignalsOnItsSideWhicheverCameFirst(int beyond, boolean accepted) {
        Function<OneWayLine, Job> journey = line -> line.scene()
                .job(TOA)
                .limits(span("main", line.before(700), line.beyond(3000)))
                .journey(heading("main", line.beyond(3000), line.traffic.opposite()))
                .signals("S");
        bothWays(line -> {
            Job twa = line.controlled("S", 700)
                    .twa("S")
                    .issued()
                    .placing(line.inner(700), post(TRACK_SIGNALS, "main", line.beyond(beyond), 3));
            journey.apply(line).ready(twa).authorise().isAcceptedOnlyIf(accepted, WORKSITE_UNPROTECTED);
        });
        bothWays(line -> {
            Job toa = journey.apply(line.controlled("S", 700)).authorised();
            startsOnlyIf(
                    accepted,
                    line.twa("S").issued(toa),
                    line.inner(700),
                    post(TRACK_SIGNALS, "main", line.beyond(beyond), 3));
        });
    }

    @Test
    void twoTrackSignalsDoNotStopAWrongDirectionJourney() {
        bothWays(line -> {
            Job twa = line.controlled("S", 700)
                    .twa("S")
                    .issued()
                    .placing(line.inner(700), post(TRACK_SIGNALS, "main", line.beyond(700), 2));
            line.scene()
                    .job(TOA)
                    .limits(span("main", line.before(700), line.beyond(3000)))
                    .journey(heading("main", line.beyond(3000), line.traffic.opposite()))
                    .signals("S")
                    .ready(twa)
                    .authorise()
                    .isRefused(WORKSITE_UNPROTECTED);
        });
    }

    @Test
    void aJourneyInTheUsualDirectionNeedsOnlyTheHandsignallers() {
        bothWays(line -> {
            Job twa = line.controlled("FAR", 5000)
                    .controlled("S1", 400)
                    .controlled("S2", 100)
                    .twa("S1", "S2")
                    .issued();
            Job vehicle = line.scene()
                    .job(TOA)
                    .limits(span("main", line.before(5000), line.beyond(3000)))
                    .journey(heading("main", line.before(5000), line.traffic))
                    .signals("FAR")
                    .ready(twa);
            vehicle.authorise().isRefused(WORKSITE_UNPROTECTED);

            twa.put(line.inner(400)).ok();
            vehicle.authorise().isAccepted();
        });
    }

    //  A3▶ inner ── [2.7─2.8] ── inner ── outer ── ◀R ── Y▶
    @Test
    void theClearanceHandsignallerIsOnTheFarSideAtASignalThatFacesTheTrain() {
        Sketch sketch = TestRailway.sketch()
                .line("country")
                .on("main")
                .permissive("R", 7, UP)
                .permissive("Y", 8, DOWN);
        Job twa = new Scene(sketch)
                .twa()
                .limits(span("main", atSignal("A3"), atSignal("B2")))
                .worksites(span("main", 2.7, 2.8))
                .signals("A3")
                .affecting("A3")
                .issued()
                .placing(inner("main", 2), outer("main", 6, 2), inner("main", 3.5));

        startsOnlyIf(false, twa, post(CLEARANCE_HANDSIGNALLER, "main", 7, null));
        twa.remove(post(CLEARANCE_HANDSIGNALLER, "main", 7, null)).ok();
        startsOnlyIf(true, twa, post(CLEARANCE_HANDSIGNALLER, "main", 8, null));
    }

    @ParameterizedTest
    @CsvSource({"13.05,false", "13.15,true"})
    void aClearanceSignIsNotWithinALaterWorksite(double km, boolean accepted) {
        startsOnlyIf(
                accepted,
                new Scene()
                        .twa()
                        .worksites(span("down", 12, 12.2), span("down", 13, 13.1))
                        .issued(),
                outer("down", 9, 2),
                inner("down", 11.5),
                post(CLEARANCE_SIGN, "down", km, null));
    }

    @Test
    void aJourneyThatHeadsAwayCouldSetBackSoItsOwnSideIsProtected() {
        bothWays(line -> {
            Job twa = line.controlled("S", 700).twa("S").issued().placing(line.inner(700));
            Job vehicle = line.scene()
                    .job(TOA)
                    .limits(span("main", line.before(700), line.beyond(3000)))
                    .journey(heading("main", line.beyond(2000), line.traffic))
                    .signals("S")
                    .ready(twa);
            vehicle.authorise().isRefused(WORKSITE_UNPROTECTED);

            twa.put(post(TRACK_SIGNALS, "main", line.beyond(700), 3)).ok();
            vehicle.authorise().isAccepted();
        });
    }

    @Test
    void spareTrackSignalsNearTheWorkDoNotHideATrainThatIsPastTheInner() {
        bothWays(line -> {
            Job twa = line.controlled("S", 700)
                    .twa("S")
                    .issued()
                    .placing(line.inner(700), post(TRACK_SIGNALS, "main", line.before(10), 3));
            line.scene().train("12A", "main", line.before(20), line.traffic);
            twa.startWork().isRefused(RefusalCode.TRAFFIC_NOT_CLEAR);
        });
    }
}

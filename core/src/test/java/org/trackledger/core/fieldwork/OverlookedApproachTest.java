package org.trackledger.core.fieldwork;

import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.decision.RefusalCode.HANDSIGNALLER_ORDER;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_UNPROTECTED;
import static org.trackledger.core.fixture.Values.atPlatform;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.post;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.NPR_701;
import static org.trackledger.core.protection.ItemKind.CLEARANCE_HANDSIGNALLER;

import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.OneWayLine;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.Track.Kind;
import org.trackledger.core.network.Track.Running;

/** Approaches that are easy to overlook, and that must not be left open. */
class OverlookedApproachTest {
    //  S▶ outer ── 50 m ── inner ── 1,000 m ── [work]
    @Test
    void anInnerJustInsideTheOutersSignalStillWaitsForTheOuter() {
        OneWayLine line = new OneWayLine(DOWN).controlled("S", 1050);
        Job twa = line.twa("S").issued();
        twa.put(line.inner(1000), line.outer(1050, 3)).isRefused(HANDSIGNALLER_ORDER);
        twa.working(line.outer(1050, 3), line.inner(1000));
    }

    //  S▶ inner ── [work] ── both ways ─┼─ Down only ── ◀ journey
    @Test
    void aWrongDirectionJourneyNeedsTrackSignalsWhereTheOneWayTrackStartsFurtherOut() {
        Scene scene = new Scene(Sketch.plain(NPR_701)
                .main("main", 0, 10.4)
                .signal("S", 9.3, DOWN)
                .platform("halt", 10, 10.2)
                .track("down", 10.4, 20, Kind.MAIN, Running.DOWN)
                .join(place("main", 10.4), place("down", 10.4)));
        Job twa = scene.job(TWA)
                .limits(span("main", atPlatform("halt"), atPlatform("halt")))
                .worksites(span("main", 10, 10.2))
                .signals("S")
                .issued()
                .working(inner("main", 9.3));
        Job journey = scene.job(TOA)
                .limits(span("main", 9.3, 10.4), span("down", 10.4, 15))
                .journey(heading("down", 15, UP))
                .signals("S")
                .ready(twa);
        journey.authorise().isRefused(WORKSITE_UNPROTECTED);
        twa.placing(set("down", 10.7));
        journey.authorise().isAccepted();
    }

    //  S▶ inner ─┼─ [work] ── Y▶ ── balloon
    @Test
    void aBalloonBeyondTheWorkDoesNotExcuseTheClearanceHandsignaller() {
        Job twa = new Scene(Sketch.plain(NPR_701)
                        .main("approach", 0, 9.8)
                        .signal("S", 9.3, DOWN)
                        .main("main", 9.8, 20)
                        .join(place("approach", 9.8), place("main", 9.8))
                        .platform("halt", 10, 10.2)
                        .signal("Y", 12, DOWN)
                        .points("P", 19.8, DOWN, place("balloon", 30))
                        .track("balloon", 30, 33, Kind.LOOP, Running.BOTH)
                        .join(place("main", 20), place("balloon", 33)))
                .job(TWA)
                .limits(span("main", atPlatform("halt"), atPlatform("halt")))
                .worksites(span("main", 10, 10.2))
                .signals("S")
                .affecting("S")
                .issued()
                .placing(inner("approach", 9.3), outer("main", 13.2, 2), inner("main", 10.7));
        twa.startWork().isRefused(PROTECTION_INADEQUATE);
        twa.working(post(CLEARANCE_HANDSIGNALLER, "main", 12, null));
    }

    //                 ╱── loop ──╲
    //  journey ▶ ─── P1 ─────── [P2 work] ───
    @Test
    void aJourneyCanComeByALoopThatRejoinsWithinTheWorksite() {
        Scene scene = new Scene(Sketch.plain(NPR_701)
                .main("main", 0, 20)
                .signal("S", 2, DOWN)
                .signal("T", 18, UP)
                .loop("loop", 8, 10.1, "P1", "P2"));
        Job work = scene.job(TOA)
                .limits(span("main", 2, 18), span("loop", 8, 10.1))
                .worksites(span("main", 10, 10.2))
                .signals("S", "T")
                .issued()
                .placing(set("main", 9.5));
        Job journey = scene.job(TOA)
                .limits(span("main", 2, 18), span("loop", 8, 10.1))
                .journey(heading("main", 3, DOWN))
                .signals("S", "T")
                .ready(work);
        journey.authorise().isRefused(WORKSITE_UNPROTECTED);
        work.placing(set("loop", 9.5));
        journey.authorise().isAccepted();
    }
}

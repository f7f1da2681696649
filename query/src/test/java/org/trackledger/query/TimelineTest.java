package org.trackledger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.TestClock.MORNING;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.page.RecordQueries.FindRecord;
import org.trackledger.query.replay.Graph;
import org.trackledger.query.replay.Graph.Box;
import org.trackledger.query.replay.ReplayQueries.FindGraph;
import org.trackledger.query.replay.ReplayQueries.FindTimeline;
import org.trackledger.query.replay.TimelineItem;

class TimelineTest extends WithViews {
    private List<String> commands(
            String track, Double fromKm, Double toKm, Instant from, String person, String desk, String train) {
        return ask(new FindTimeline(
                        track == null ? null : new TrackId(track),
                        null,
                        fromKm == null ? null : km(fromKm),
                        toKm == null ? null : km(toKm),
                        from,
                        null,
                        person == null ? null : new PersonId(person),
                        desk == null ? null : new DeskId(desk),
                        train == null ? null : new TrainId(train),
                        null))
                .items()
                .stream()
                .map(TimelineItem::command)
                .toList();
    }

    @Test
    void itHasWhatTouchedThePlaceInThePeriodAndNothingElse() {
        Job toa = scene.toa().requested();
        scene.cityToa().requested();
        clock.advance(Duration.ofHours(1));
        scene.toa().signals().request();
        scene.train("3822", "main", 9, DOWN);
        scene.train("3822", "main", 25, DOWN);
        scene.train("3822", "main", 26, DOWN);
        scene.take("ash", "relief").ok();
        scene.take("cork", "relief").ok();
        toa.cancel(toa.holder).ok();
        toa.confirmFulfilment();

        assertThat(commands("main", 8.0, 12.0, null, null, null, null))
                .containsExactly(
                        "publish-network",
                        "request",
                        "request",
                        "report",
                        "report",
                        "take",
                        "cancel",
                        "confirm-fulfilment");
        assertThat(commands("main", 24.0, 27.0, clock.instant(), null, null, null))
                .containsExactly("report", "report");
        assertThat(commands(null, null, null, null, toa.holder.id().value(), null, null))
                .containsExactly("request", "cancel", "confirm-fulfilment");
        assertThat(commands(null, null, null, null, null, "cork", null)).containsExactly("take");
        assertThat(commands(null, null, null, null, null, null, "3822")).hasSize(3);
    }

    @Test
    void itSaysWhoSaidWhatAndWhatCameOfIt() {
        Job toa = scene.toa().issued();
        toa.unblock("ash", "A3");
        scene.train("3822", "main", 3, DOWN);
        Instant onPaper = MORNING.minusSeconds(600);
        ledger.decide(new Submission(
                TEST_CLIENT, toa.holder, new PlaceProtection(toa.id(), List.of(set("main", 9))), onPaper, null, false));

        List<TimelineItem> items = ask(new FindTimeline(
                        null, new LineId("country"), null, null, null, null, null, null, null, toa.id()))
                .items();
        assertThat(items)
                .map(TimelineItem::text)
                .contains(
                        "Worker po-1 requested a TOA for Worker po-1 on main 2.000 to 20.000, with work on main 10.000 to 10.400, until 2026-03-03 10:00:00 +11:00 (Resleepering). It is TOA-000001, protected by A3 and B2.",
                        "Officer on-ash (ash) issued TOA-000001 (form). It is for north to note the issue.",
                        "Officer on-ash (ash) tried to unblock A3 for TOA-000001, and was refused. BLOCK_IN_USE: TOA-000001, held by Worker po-1, relies on A3: it must be fulfilled or cancelled first.",
                        "Worker po-1 placed track signals at main 9.000 (3 track signals, with a marker) under TOA-000001.");
        assertThat(items)
                .filteredOn(TimelineItem::alarm)
                .map(TimelineItem::text)
                .singleElement()
                .asString()
                .contains("INCURSION");
        assertThat(items)
                .last()
                .returns(onPaper, TimelineItem::occurredAt)
                .returns("2026-03-03 08:00:00 +11:00", TimelineItem::localTime);
    }

    @Test
    void assurancesAndDutiesAreInWordsAndADenialIsNotLeftOut() {
        Job toa = scene.toa().issued();
        scene.send(toa.holder, new Cancel(toa.id(), "Rain", Map.of(Check.HOLDER_TOLD, false)));
        toa.ended();
        assertThat(ask(new FindRecord(toa.id())).text())
                .contains(
                        "naming no last traffic, confirming that no traffic is approaching",
                        "(Rain), not confirming that the holder has been told",
                        "It is for ash and box to remove the blocks.");
    }

    @Test
    void aGraphHasBoxesThatLengthenAndLinesThatBreakWhenATrainLeaves() {
        Job toa = scene.toa().issued();
        scene.train("3822", "main", 25, DOWN);
        clock.advance(Duration.ofHours(1));
        Instant from = clock.instant();
        toa.extend(scene.inHours(2)).ok();
        scene.train("3822", "main", 28, DOWN);
        scene.clear("3822").ok();
        scene.train("3822", "main", 45, UP);
        clock.advance(Duration.ofHours(1));
        toa.ended();

        Graph graph = ask(new FindGraph(null, new LineId("country"), null, null, from, null));
        assertThat(graph.boxes())
                .singleElement()
                .returns(MORNING, Box::since)
                .returns(clock.instant(), Box::until)
                .extracting(Box::finishes)
                .isEqualTo(List.of(scene.inHours(0), scene.inHours(1)));
        assertThat(graph.traces())
                .map(trace -> trace.fixes().size())
                .as("only what was reported in the period")
                .containsExactly(1, 1);
    }

    @Test
    void aRecordHasEveryStepUnderItsHeadingWithPeoplesTextAsText() {
        Job toa = scene.trainOrderToa().issued().working(set("main", 49));
        toa.extend(scene.inHours(3)).ok();
        toa.handOver(toa.holder, "<script>alert(1)</script>").ok();
        toa.fulfil();
        String page = ask(new FindRecord(toa.id())).text();
        assertThat(page)
                .containsSubsequence(
                        "Track Occupancy Authority TOA-000001",
                        "C3 and D2",
                        "read-backs",
                        "read back TOA-000001",
                        "Protection and movements",
                        "track signals at main 49.000",
                        "Extensions",
                        "extended TOA-000001",
                        "Fulfilment",
                        "None.",
                        "Refused steps",
                        "WRONG_ACTOR",
                        "not an official form");
        assertThat(page)
                .contains("&lt;script&gt;")
                .doesNotContain("<script>", toa.securityCode().value());
        assertThat(ask(new FindRecord(scene.spa().passing("A3").issued().id())).text())
                .contains("Special Proceed Authority", "Driver", "25 km/h", "Signals to pass at STOP");
    }
}

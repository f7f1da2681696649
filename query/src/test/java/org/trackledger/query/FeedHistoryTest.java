package org.trackledger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Scene.reportOf;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.evidence.EvidenceQueries.SelectEvidence;
import org.trackledger.query.evidence.EvidenceQueries.Subject;
import org.trackledger.query.live.LiveQueries.FindTrains;
import org.trackledger.query.live.TrainView;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.replay.ReplayQueries.FindGraph;
import org.trackledger.query.replay.ReplayQueries.FindTimeline;
import org.trackledger.query.replay.TimelineItem;

class FeedHistoryTest extends WithViews {
    private void runPastTheWork() {
        for (int step = 0; step < 5; step++) {
            clock.advance(Duration.ofSeconds(10));
            scene.batch(reportOf("3822", "main", 44 + step, DOWN), reportOf("12A", "up", 15 - step, UP));
        }
    }

    private List<TimelineItem> timeline(String track, String train, Boolean routine) {
        return ask(new FindTimeline(
                        track == null ? null : new TrackId(track),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        train == null ? null : new TrainId(train),
                        null,
                        routine))
                .items();
    }

    @Test
    void routineBatchesAreListedOnlyForOneTrainAndThenOnlyItsPart() {
        runPastTheWork();
        assertThat(timeline("main", null, null)).map(TimelineItem::command).doesNotContain("report-batch");
        assertThat(timeline(null, "3822", null))
                .hasSize(5)
                .allSatisfy(item -> assertThat(item.text()).contains("3822").doesNotContain("12A"));
        assertThat(timeline("up", "3822", null)).map(TimelineItem::command).doesNotContain("report-batch");
    }

    @Test
    void aBatchThatRaisesAnAlarmIsOnTheTimelineOfThatPlaceAlone() {
        scene.toa().issued();
        scene.advise(reportOf("3822", "main", 5, DOWN), reportOf("12A", "up", 15, UP));
        assertThat(timeline("main", null, false))
                .last()
                .returns(true, TimelineItem::alarm)
                .extracting(TimelineItem::text)
                .asString()
                .contains("3822");
        assertThat(timeline("up", null, null)).noneMatch(TimelineItem::alarm);
    }

    @Test
    void singleReportsThatLedToNothingCanBeLeftOut() {
        scene.train("3822", "main", 50, DOWN);
        assertThat(timeline("main", null, null)).map(TimelineItem::command).contains("report");
        assertThat(timeline("main", null, false)).map(TimelineItem::command).doesNotContain("report");
    }

    @Test
    void aGraphHasItsOwnLinesReportsAndKeepsAdviceApart() {
        runPastTheWork();
        clock.advance(Duration.ofSeconds(10));
        scene.advise(reportOf("3822", "main", 55, DOWN));
        assertThat(ask(new FindGraph(null, new LineId("country"), null, null, null, null))
                        .traces())
                .map(trace -> trace.train() + " " + trace.fixes().size() + " " + trace.advisory())
                .containsExactly("3822 5 false", "3822 1 true");
    }

    @Test
    void aPastMomentHasTheTrainsWhereItsBatchPutThem() {
        runPastTheWork();
        assertThat(ask(
                                new FindTrains(new TrackId("main")),
                                Moment.of(ledger.feed().head() - 2))
                        .items())
                .singleElement()
                .returns(km(46), TrainView::km);
    }

    @Test
    void aBundleHasEveryBatchAtItsPlaceAndItsReportIsNotDrownedByThem() {
        scene.trainOrderToa().issued();
        runPastTheWork();
        scene.batch(reportOf("12A", "up", 3, UP));
        var evidence = ask(new SelectEvidence(
                new Subject(null, new TrackId("up"), null, km(10), km(20), null, null), Meter.SILENT));
        assertThat(evidence.positions().stream()
                        .flatMap(some -> LongStream.rangeClosed(some.first(), some.last())
                                .boxed()))
                .contains(ledger.feed().head() - 1, ledger.feed().head() - 5);
        assertThat(evidence.report().text()).contains("Train 12A</title>").doesNotContain("Train 3822</title>");
    }
}

package org.trackledger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.authority.DutyKind.NOTE_EXTENSION;
import static org.trackledger.core.authority.DutyKind.REMOVE_BLOCKS;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.notice.AlarmKind.OVERDUE;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Fulfil.StatedRestriction;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.TrackId;
import org.trackledger.query.history.DutyQueries.FindDuties;
import org.trackledger.query.history.HistoryQueries.FindTrail;
import org.trackledger.query.live.NoticeQueries.AlarmState;
import org.trackledger.query.live.NoticeQueries.AlarmStep;
import org.trackledger.query.live.NoticeQueries.AlarmView;
import org.trackledger.query.live.NoticeQueries.DeskView;
import org.trackledger.query.live.NoticeQueries.FindAlarms;
import org.trackledger.query.live.NoticeQueries.FindDesks;
import org.trackledger.query.live.NoticeQueries.FindRestrictions;
import org.trackledger.query.live.NoticeQueries.RestrictionView;
import org.trackledger.query.replay.ReplayQueries.FindTimeline;
import org.trackledger.query.replay.TimelineItem;

class NoticeViewsTest extends WithViews {
    private List<String> duties(Job job, String desk) {
        return ask(new FindDuties(job == null ? null : job.id(), desk == null ? null : new DeskId(desk)))
                .items()
                .stream()
                .map(duty -> duty.kind() + " " + duty.owedBy())
                .toList();
    }

    @Test
    void dutiesAreListedUntilTheyEndAndFollowAHandOver() {
        Job twa = scene.twa().issued();
        Job toa = scene.toa().issued().ended();
        for (int hours = 3; hours < 6; hours++) {
            twa.extend(scene.inHours(hours)).ok();
            twa.acknowledge(desk("east"), NOTE_EXTENSION).ok();
        }
        twa.handOver(twa.holder, "relief").ok();
        assertThat(duties(twa, null)).containsExactly("NOTE_EXTENSION relief");
        assertThat(duties(null, "north")).containsExactly("NOTE_ISSUE north", "NOTE_FULFILMENT north");
        assertThat(duties(toa, null)).hasSameSizeAs(toa.duties());
    }

    @Test
    void anOverdueAlarmComesFromTheClockAloneAndOthersAreInTheAuthoritysTrail() {
        Job toa = scene.toa().issued();
        long incursion = scene.train("3822", "main", 5, DOWN).entry().position();
        clock.advance(Duration.ofHours(2).minusMillis(1));
        assertThat(ask(new FindAlarms(toa.id(), null)).items())
                .map(AlarmView::kind)
                .containsExactly(INCURSION);
        clock.advance(Duration.ofMillis(1));
        assertThat(ask(new FindAlarms(null, new DeskId("box"))).items())
                .map(AlarmView::kind)
                .containsExactly(INCURSION, OVERDUE);
        assertThat(ask(new FindAlarms(null, new DeskId("cork"))).items()).isEmpty();
        assertThat(ask(new FindTrail(toa.id())).items()).last().returns(incursion, Entry::position);
    }

    @Test
    void aDeskShowsWhoHoldsItAndWhatIsLiveThere() {
        Job toa = scene.toa().authorised();
        scene.take("ash", "relief", toa).ok();
        assertThat(ask(new FindDesks()).items())
                .first()
                .returns(desk("ash", "relief"), DeskView::heldBy)
                .returns(List.of(toa.id()), DeskView::authorities);
    }

    @Test
    void restrictionsAreFoundByTrack() {
        Job toa = scene.toa().issued();
        toa.send(
                        toa.holder,
                        new Fulfil(
                                toa.id(),
                                allChecksBut(),
                                List.of(),
                                toa.location(),
                                List.of(new StatedRestriction(new TrackId("main"), km(11), km(10), 40, "New rail")),
                                null,
                                null))
                .ok();
        assertThat(ask(new FindRestrictions(new TrackId("main"))).items())
                .map(RestrictionView::from)
                .containsExactly(km(10));
        assertThat(ask(new FindRestrictions(new TrackId("spur"))).items()).isEmpty();
    }

    private List<String> alarms(AlarmState state, Instant from, Instant to) {
        return ask(new FindAlarms(null, null, state, from, to)).items().stream()
                .map(alarm -> alarm.kind()
                        + (alarm.history() == null
                                ? ""
                                : " "
                                        + alarm.history().stream()
                                                .map(AlarmStep::change)
                                                .toList()))
                .toList();
    }

    @Test
    void anAlarmHasAHistoryAndIsFoundByWhenItWasActive() {
        Job toa = scene.toa().issued();
        scene.train("3822", "main", 5, DOWN);
        scene.acknowledge("ash", 1).ok();
        assertThat(alarms(AlarmState.OPEN, null, null)).isEmpty();
        assertThat(alarms(AlarmState.ACTIVE, null, null)).containsExactly("INCURSION");
        clock.advance(Duration.ofHours(1));
        assertThat(alarms(AlarmState.ALL, scene.minutesAgo(1), null))
                .containsExactly("INCURSION [RAISED, ACKNOWLEDGED]");
        scene.clear("3822").ok();
        clock.advance(Duration.ofHours(2));
        toa.extend(scene.inHours(1)).ok();

        assertThat(alarms(AlarmState.ACTIVE, null, null)).isEmpty();
        assertThat(alarms(AlarmState.ALL, null, null))
                .containsExactly("INCURSION [RAISED, ACKNOWLEDGED, ENDED]", "OVERDUE [RAISED, ENDED]");
        assertThat(alarms(AlarmState.ALL, scene.minutesAgo(119), null)).containsExactly("OVERDUE [RAISED, ENDED]");
        assertThat(alarms(AlarmState.ALL, null, scene.minutesAgo(61)))
                .containsExactly("INCURSION [RAISED, ACKNOWLEDGED, ENDED]");
        assertThatThrownBy(() -> alarms(AlarmState.OPEN, clock.instant(), null)).isInstanceOf(BadInput.class);
    }

    @Test
    void goingOverdueHasARowInTheTimelineEachTime() {
        Job toa = scene.toa().issued();
        scene.twa().finish(scene.inHours(9)).issued();
        clock.advance(Duration.ofHours(3));
        toa.extend(scene.inHours(1)).ok();
        clock.advance(Duration.ofHours(1));

        assertThat(ask(new FindTimeline(null, null, null, null, null, null, null, null, null, toa.id()))
                        .items())
                .map(TimelineItem::command)
                .endsWith("issue", "overdue", "extend", "overdue");
        assertThat(ask(new FindTimeline(new TrackId("down"), null, null, null, null, null, null, null, null, null))
                        .items())
                .noneMatch(TimelineItem::alarm);
    }

    @Test
    void theDutyToRemoveBlocksSaysWhoElseHoldsThem() {
        Job first = scene.toa().issued();
        Job second = scene.toa().worksites(span("main", 15, 15.1)).issued(first);
        first.fulfil().ok();

        assertThat(ask(new FindDuties(first.id(), new DeskId("ash"))).items())
                .filteredOn(duty -> duty.kind() == REMOVE_BLOCKS)
                .singleElement()
                .satisfies(duty -> assertThat(duty.note()).contains("A3 must stay blocked for " + second.id()));
    }
}

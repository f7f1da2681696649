package org.trackledger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.traffic.Movement.STABLED;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.AuthorityEvent.DutyEnded;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Fulfil.StatedRestriction;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.evidence.EvidenceQueries.SelectEvidence;
import org.trackledger.query.evidence.EvidenceQueries.Subject;

class EvidenceTest extends WithViews {
    /** Those of a bundle about main 0 to 22. */
    private List<Entry> entriesFrom(Instant from) {
        Subject subject = new Subject(null, new TrackId("main"), null, km(0), km(22), from, null);
        return ask(new SelectEvidence(subject, Meter.SILENT)).positions().stream()
                .flatMapToLong(run -> LongStream.rangeClosed(run.first(), run.last()))
                .mapToObj(position -> ledger.feed().get(position).entry())
                .toList();
    }

    private Railway extractFrom(Instant from) {
        return Railway.EMPTY.after(entriesFrom(from).stream()
                .flatMap(entry -> entry.events().stream())
                .toList());
    }

    @Test
    void anOldAlarmDoesNotBringBackTheTrainThatRaisedIt() {
        Job toa = scene.toa().issued();
        scene.train("3822", "main", 3, DOWN);
        scene.clear("3822").ok();
        toa.ended();
        assertThat(scene.railway().occupancy().current()).isEmpty();
        clock.advance(Duration.ofHours(1));

        Railway extract = extractFrom(clock.instant());
        assertThat(extract.notices().all(AlarmRaised.class)).hasSize(1);
        assertThat(extract.traffic().all()).isEmpty();
    }

    @Test
    void anOldRestrictionDoesNotBringBackDutiesThatWereDone() {
        Job toa = scene.toa().issued();
        StatedRestriction left = new StatedRestriction(new TrackId("main"), km(10), km(11), 40, "New rail");
        toa.send(toa.holder, new Fulfil(toa.id(), allChecksBut(), List.of(), toa.location(), List.of(left), null, null))
                .ok();
        long fulfilment = ledger.feed().head();
        toa.confirmFulfilment().ok();
        toa.unblocked();
        clock.advance(Duration.ofHours(1));

        assertThat(entriesFrom(clock.instant()))
                .containsAll(scene.entries().stream()
                        .filter(entry -> entry.position() >= fulfilment
                                && entry.eventsOf(DutyEnded.class).findAny().isPresent())
                        .toList())
                .anyMatch(entry -> entry.command() instanceof Unblock);
    }

    @Test
    void aTrainBringsTheRestraintThatItAlreadyHad() {
        scene.train("K7", heading("main", 40, DOWN), 300, STABLED, null);
        scene.restrain("K7").ok();
        clock.advance(Duration.ofHours(1));
        scene.train("K7", heading("main", 10, DOWN), 300, STABLED, null);

        TrainId train = new TrainId("K7");
        assertThat(extractFrom(clock.instant()).traffic().train(train).restraint())
                .isNotNull()
                .isEqualTo(scene.railway().traffic().train(train).restraint());
    }
}

package org.trackledger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.traffic.Movement.STABLED;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.evidence.EvidenceQueries.SelectEvidence;
import org.trackledger.query.evidence.EvidenceQueries.Subject;
import org.trackledger.query.evidence.Manifest.Positions;

class EvidenceTest extends WithViews {
    /** The railway as a bundle about main 0 to 22 would show it. */
    private Railway extractFrom(Instant from) {
        Subject subject = new Subject(null, new TrackId("main"), null, km(0), km(22), from, null);
        Railway railway = Railway.EMPTY;
        for (Positions run : ask(new SelectEvidence(subject, Meter.SILENT)).positions()) {
            for (long position = run.first(); position <= run.last(); position++) {
                railway = railway.after(ledger.feed().get(position).entry().events());
            }
        }
        return railway;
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

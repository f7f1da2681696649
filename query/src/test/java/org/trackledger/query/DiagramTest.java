package org.trackledger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.network.Direction.DOWN;

import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.network.TrackId;
import org.trackledger.query.evidence.EvidenceQueries.SelectEvidence;
import org.trackledger.query.evidence.EvidenceQueries.Subject;

class DiagramTest extends WithViews {
    private String report(double toKm) {
        Subject subject = new Subject(null, new TrackId("main"), null, km(0), km(toKm), null, null);
        return ask(new SelectEvidence(subject, Meter.SILENT)).report().text();
    }

    @Test
    void anAlarmIsRingedEvenJustBeyondThePlace() {
        scene.toa().issued();
        scene.train("3823", "main", 1, DOWN);
        scene.train("3823", "main", 5, DOWN);
        assertThat(report(3)).contains("class=\"ring\"").containsPattern("Train 3823</title><path d=\"M[0-9,]+L");
    }

    @Test
    void aLongSilenceIsNotDrawnAsMovement() {
        scene.train("3822", "main", 1, DOWN);
        clock.advance(Duration.ofHours(1));
        scene.train("3822", "main", 5, DOWN);
        assertThat(report(22))
                .contains("Train 3822</title>")
                .doesNotContainPattern("Train 3822</title><path d=\"M[0-9,]+L");
    }

    @Test
    void labelsAreNeverDrawnOverEachOther() {
        for (String train : new String[] {"A1", "A2", "A3"}) {
            scene.train(train, "main", 5, DOWN);
        }
        assertThat(Pattern.compile("class=\"label\"[^>]*")
                        .matcher(report(22))
                        .results()
                        .map(label -> label.group()))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }
}

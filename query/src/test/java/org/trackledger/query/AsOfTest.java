package org.trackledger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.fixture.TestClock.MORNING;
import static org.trackledger.query.reading.Disclosure.OPEN_AUTHORITIES;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.network.TrackId;
import org.trackledger.query.history.HistoryQueries.FindAuthority;
import org.trackledger.query.live.AuthorityView;
import org.trackledger.query.live.LiveQueries.FindOccupancy;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Paging;
import org.trackledger.query.reading.Withheld;

class AsOfTest extends WithViews {
    private Page<AuthorityView> occupancyAt(Instant at) {
        return ask(new FindOccupancy(new TrackId("main")), new Moment(null, null, at));
    }

    @Test
    void aTimeReadsTheLastEntryAtOrBeforeIt() {
        clock.advance(Duration.ofMinutes(1));
        Job toa = scene.toa().issued();
        clock.advance(Duration.ofHours(3));
        toa.ended();
        Instant issued = MORNING.plusSeconds(60);
        assertThat(occupancyAt(MORNING.minusSeconds(1))).isEqualTo(new Page<>(0, List.of(), null));
        assertThat(occupancyAt(issued.minusMillis(1)).items()).isEmpty();
        assertThat(occupancyAt(issued).items()).map(AuthorityView::overdue).containsExactly(false);
        assertThat(occupancyAt(clock.instant().minusMillis(1)).items())
                .map(AuthorityView::overdue)
                .containsExactly(true);
        assertThat(occupancyAt(clock.instant()).items()).isEmpty();
    }

    @Test
    void thePastIsForAuditorsAndTheFutureForNobody() {
        Job toa = scene.toa().requested();
        assertThatThrownBy(() -> views.ask(new FindOccupancy(null), Moment.of(1), Paging.FIRST, OPEN_AUTHORITIES))
                .isInstanceOf(Withheld.class);
        assertThatThrownBy(() -> ask(new FindAuthority(toa.id()), Moment.of(1))).isInstanceOf(NotFound.class);
        assertThatThrownBy(() -> ask(new FindOccupancy(null), Moment.of(3)))
                .hasMessage("position: is past the last entry, 2");
        assertThatThrownBy(() -> occupancyAt(scene.inHours(1)))
                .hasMessageStartingWith("at: is after the ledger's time");
    }
}

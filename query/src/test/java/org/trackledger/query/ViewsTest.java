package org.trackledger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.authority.Status.CANCELLED;
import static org.trackledger.core.authority.Status.FULFILLED;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.fixture.TestClock.MORNING;
import static org.trackledger.core.fixture.Values.devices;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.range;
import static org.trackledger.core.fixture.Values.trains;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.query.reading.Disclosure.EVERYTHING;
import static org.trackledger.query.reading.Disclosure.OPEN_AUTHORITIES;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.fixture.FaultyJournal;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.TrackId;
import org.trackledger.query.history.HistoryQueries.FindAuthority;
import org.trackledger.query.history.HistoryQueries.FindEntries;
import org.trackledger.query.history.HistoryQueries.FindTrail;
import org.trackledger.query.history.SearchAuthorities;
import org.trackledger.query.live.AuthorityView;
import org.trackledger.query.live.BlockView;
import org.trackledger.query.live.LiveQueries.FindBlocks;
import org.trackledger.query.live.LiveQueries.FindOccupancy;
import org.trackledger.query.live.LiveQueries.FindTrains;
import org.trackledger.query.live.TrainView;
import org.trackledger.query.reading.Disclosure;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Paging;
import org.trackledger.query.reading.Withheld;

class ViewsTest extends WithViews {
    private List<AuthorityId> found(SearchAuthorities search) {
        return ask(search).items().stream().map(AuthorityView::id).toList();
    }

    @Test
    void aReadSeesEveryCommandThatHasBeenAnswered() {
        for (int round = 0; round < 20; round++) {
            Job toa = scene.toa().authorised();
            assertThat(ask(new FindOccupancy(new TrackId("main"))).items())
                    .map(AuthorityView::id)
                    .containsExactly(toa.id());
            long position = toa.cancel(toa.holder).entry().position();
            assertThat(ask(new FindOccupancy(null))).isEqualTo(new Page<>(position, List.of(), null));
        }
    }

    @Test
    void occupancyIsByTheTrackHeldNotTheTrackThatLeadsToIt() {
        scene.junctionToa().authorised();
        scene.toa().ready();
        assertThat(ask(new FindOccupancy(new TrackId("main"))).items()).hasSize(1);
        assertThat(ask(new FindOccupancy(new TrackId("spur"))).items()).isEmpty();
    }

    @Test
    void aMistypedFilterIsAnErrorAndNotClearTrack() {
        assertThatThrownBy(() -> ask(new FindOccupancy(new TrackId("mian"))))
                .hasMessage("track: the network has no track mian");
        assertThatThrownBy(() -> ask(new FindBlocks(new DeviceId("A33")))).isInstanceOf(BadInput.class);
    }

    @Test
    void blocksAndTrainsArePagedInOrderOfId() {
        Job first = scene.toa().blocked();
        Job second = scene.toa().blocked();
        scene.train("B", "spur", 5, DOWN);
        scene.train("A", "main", 50, UP);
        Page<BlockView> page = views.ask(new FindBlocks(null), Moment.NOW, new Paging(null, 1), Disclosure.NONE);
        assertThat(page.items())
                .containsExactly(new BlockView(new DeviceId("A3"), null, false, List.of(first.id(), second.id())));
        Page<BlockView> last = views.ask(new FindBlocks(null), Moment.NOW, new Paging(page.next(), 1), Disclosure.NONE);
        assertThat(last.items()).map(BlockView::device).isEqualTo(devices("B2"));
        assertThat(last.next()).isNull();
        assertThat(ask(new FindTrains(null)).items()).map(TrainView::id).isEqualTo(trains("A", "B"));
        assertThat(ask(new FindTrains(new TrackId("spur"))).items())
                .map(TrainView::covers)
                .containsExactly(List.of(range("spur", 4.6, 5)));
    }

    @Test
    void searchesByEachFilter() {
        Job early = scene.toa().issued().ended();
        clock.advance(Duration.ofHours(1));
        Job twa = scene.twa().issued();
        Job late = scene.junctionToa().requested();
        TrackId main = new TrackId("main");
        assertThat(found(new SearchAuthorities(null, null, null, null, null, null, null, null)))
                .containsExactly(early.id(), twa.id(), late.id());
        assertThat(found(new SearchAuthorities(FULFILLED, null, null, null, null, null, null, null)))
                .containsExactly(early.id());
        assertThat(found(new SearchAuthorities(ISSUED, TWA, null, null, null, null, null, null)))
                .containsExactly(twa.id());
        assertThat(found(new SearchAuthorities(null, null, main, null, null, null, km(21), km(23))))
                .containsExactly(late.id());
        assertThat(found(new SearchAuthorities(null, null, null, early.holder.id(), null, null, null, null)))
                .containsExactly(early.id());
        assertThat(found(new SearchAuthorities(null, null, main, null, MORNING.plusMillis(1), null, null, null)))
                .containsExactly(late.id());
        assertThat(found(new SearchAuthorities(null, null, null, null, MORNING, MORNING, null, null)))
                .containsExactly(early.id());
        assertThat(found(new SearchAuthorities(null, null, null, new PersonId("' OR 1=1 --"), null, null, null, null)))
                .isEmpty();
    }

    @Test
    void aTrailKeepsRefusalsAndIsRebuiltIfItsFileIsLost() throws IOException {
        Job toa = scene.toa().requested();
        scene.twa().requested();
        toa.authorise();
        toa.cancel(toa.holder).ok();
        List<Entry> trail = ask(new FindTrail(toa.id())).items();
        assertThat(trail).map(Entry::isRefused).containsExactly(false, true, false);

        views.close();
        Files.delete(folder.resolve("history.db"));
        views = new Views(ledger, folder);
        assertThat(ask(new FindTrail(toa.id())).items()).isEqualTo(trail);
        assertThat(ask(new FindAuthority(toa.id())).status()).isEqualTo(CANCELLED);
    }

    @Test
    void contactDetailsAndTrailsAreForAuditorsOrForWorkingAnOpenAuthority() {
        Job toa = scene.toa().requested();
        Function<Disclosure, String> contact =
                disclosure -> views.ask(new FindAuthority(toa.id()), Moment.NOW, Paging.FIRST, disclosure)
                        .holder()
                        .contact();
        assertThat(contact.apply(Disclosure.NONE)).isNull();
        assertThat(contact.apply(OPEN_AUTHORITIES)).isNotNull();
        toa.cancel(toa.holder).ok();
        assertThat(contact.apply(OPEN_AUTHORITIES)).isNull();
        assertThat(contact.apply(EVERYTHING)).isNotNull();
        assertThatThrownBy(() -> views.ask(new FindTrail(toa.id()), Moment.NOW, Paging.FIRST, OPEN_AUTHORITIES))
                .isInstanceOf(Withheld.class);
    }

    @Test
    void theFeedIsPagedWithoutGaps() {
        scene.toa().issued().ended();
        List<Long> positions = new ArrayList<>();
        String after = "0";
        while (after != null) {
            Page<Entry> page = views.ask(new FindEntries(), Moment.NOW, new Paging(after, 5), EVERYTHING);
            page.items().forEach(entry -> positions.add(entry.position()));
            after = page.next();
        }
        assertThat(positions)
                .isEqualTo(LongStream.rangeClosed(1, scene.entries().size())
                        .boxed()
                        .toList());
    }

    @Test
    void aNodeThatCannotReachItsJournalNeverAnswersClear() {
        journal.fault = FaultyJournal.Trouble.UNREACHABLE;
        assertThatThrownBy(() -> scene.toa().request()).isInstanceOf(Unavailable.class);
        assertThatThrownBy(() -> ask(new FindOccupancy(null))).isInstanceOf(Unavailable.class);
        assertThat(views.trouble()).isPresent();
        journal.fault = null;
        scene.toa().authorised();
        assertThat(ask(new FindOccupancy(null)).items()).hasSize(1);
    }
}

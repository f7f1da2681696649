package org.trackledger.query.history;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Event;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.TrainRestrained;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.history.HistoryTables.Write;

/** Files each entry under whatever it could later be looked for by, so that no question needs a replay. */
final class Indexer {
    private static final int ENDED_REMEMBERED = 4096;

    interface Rows {
        void add(Write write, Object... values);
    }

    private final Ledger ledger;
    private final Rows rows;
    /** An authority's last duties are done soon after it leaves the railway. */
    private final Map<AuthorityId, AuthorityState> lastSeen = new HashMap<>();

    private Railway railway;
    private long position;
    private long block;
    private final Set<TrainId> inThisBlock = new HashSet<>();

    Indexer(Ledger ledger, long position, Rows rows) {
        this.ledger = ledger;
        this.rows = rows;
        this.position = position;
        railway = ledger.rewind().to(position).railway();
    }

    Network network() {
        return railway.network();
    }

    void add(Entry entry) {
        // After a failure the processor delivers its last batch again, and those rows are still waiting.
        if (entry.position() <= position) {
            return;
        }
        Concerns concerns = Concerns.of(
                entry,
                railway,
                id -> Optional.ofNullable(lastSeen.get(id)).or(() -> ledger.authority(id, entry.position())));
        position = entry.position();
        String words = Keywords.of(entry, railway, concerns.network(), concerns.authorities());
        if (!words.isEmpty()) {
            rows.add(Write.WORDS, position, words);
        }
        boolean routine =
                entry.command() instanceof Report && entry.events().stream().allMatch(TrainEvent.class::isInstance);
        keysOf(concerns)
                .forEach(key -> rows.add(
                        Write.MARK,
                        key.name(),
                        position,
                        key.isOfTrack() ? key.low() : 0,
                        key.isOfTrack() ? key.high() : 0,
                        routine));
        Fixes.in(entry, railway, concerns.network())
                .forEach((line, fixes) -> rows.add(
                        Write.FIXES,
                        line.value(),
                        position,
                        entry.recordedAt().toEpochMilli(),
                        Fixes.pack(fixes, entry.recordedAt())));
        if (entry.command() instanceof ReportBatch) {
            noteItsTrains(entry);
        }
        if (entry.publishesANetwork()) {
            rows.add(Write.NETWORK, position);
        }
        if (lastSeen.size() > ENDED_REMEMBERED) {
            lastSeen.clear();
        }
        concerns.authorities().forEach(authority -> lastSeen.put(authority.id(), authority));
        railway = concerns.after();
    }

    private static Set<Key> keysOf(Concerns concerns) {
        Entry entry = concerns.entry();
        Set<Key> keys = new HashSet<>();
        if (entry.command() instanceof ReportBatch) {
            keys.add(Key.BATCH);
        }
        if (entry.isRoutineBatch()) {
            return keys;
        }
        keys.add(Key.LISTED);
        if (entry.command() instanceof PublishNetwork) {
            keys.add(Key.EVERYWHERE);
        }
        for (Range range : Range.merged(concerns.ranges().toList())) {
            keys.add(Key.of(range.track(), range.from().metres(), range.to().metres()));
            concerns.network()
                    .track(range.track())
                    .ifPresent(track -> keys.add(Key.of(
                            track.line(), range.from().metres(), range.to().metres())));
        }
        Stream.<Stream<? extends Id>>of(concerns.people(), concerns.desks(), concerns.trains())
                .forEach(ids -> ids.forEach(id -> keys.add(Key.of(id))));
        for (Event event : entry.events()) {
            if (event instanceof NoticeEvent notice) {
                keys.add(Key.of(notice.id()));
            } else if (event instanceof TrainEvent word && word.asReport().isEmpty()) {
                keys.add(Key.of(word.train()));
                if (word instanceof TrainRestrained
                        || concerns.before().traffic().train(word.train()).restraint() != null) {
                    keys.add(Key.RESTRAINT);
                }
            }
        }
        return keys;
    }

    private void noteItsTrains(Entry batch) {
        if (block != position / HistoryTables.BLOCK) {
            block = position / HistoryTables.BLOCK;
            inThisBlock.clear();
        }
        batch.eventsOf(TrainEvent.class)
                .map(TrainEvent::train)
                .filter(inThisBlock::add)
                .forEach(train -> rows.add(Write.SIGHTING, train.value(), block));
    }
}

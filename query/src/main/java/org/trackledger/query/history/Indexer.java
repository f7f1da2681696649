package org.trackledger.query.history;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.query.history.HistoryTables.Write;
import org.trackledger.query.replay.Frame;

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
        Frame frame = Frame.of(
                entry,
                railway,
                id -> Optional.ofNullable(lastSeen.get(id)).or(() -> ledger.authority(id, entry.position())));
        String words = Keywords.of(entry, railway, frame.network(), frame.authorities());
        if (!words.isEmpty()) {
            rows.add(Write.WORDS, entry.position(), words);
        }
        if (entry.publishesANetwork()) {
            rows.add(Write.NETWORK, entry.position());
        }
        if (lastSeen.size() > ENDED_REMEMBERED) {
            lastSeen.clear();
        }
        frame.authorities().forEach(authority -> lastSeen.put(authority.id(), authority));
        railway = frame.after();
        position = entry.position();
    }
}

package org.trackledger.query.history;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.LongFunction;
import org.trackledger.core.admin.AdminEvent.NetworkPublished;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.input.Internal;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Rewind;
import org.trackledger.core.journal.store.DerivedStore;
import org.trackledger.core.network.Network;
import org.trackledger.query.reading.Reading;

/** The history file and the journal, as one reading sees them. */
public final class History {
    private final HistoryProjection projection;
    private final Ledger ledger;

    public History(HistoryProjection projection, Ledger ledger) {
        this.projection = projection;
        this.ledger = ledger;
    }

    public Feed feed() {
        return ledger.feed();
    }

    public Rewind rewind() {
        return ledger.rewind();
    }

    public boolean isExtract() {
        return ledger.journal().isExtract();
    }

    /** The tables, once they have reached the reading's position. */
    public DerivedStore tables(Reading reading) {
        projection.progress().require(reading.position(), "This node's history");
        return projection.store();
    }

    public AuthorityState authority(AuthorityId id, Reading reading) {
        return reading.railway()
                .occupancy()
                .find(id)
                .or(() -> ended(id, reading))
                .orElseThrow(() -> new NotFound("There is no authority " + id));
    }

    /** From its events. An extract of a journal may mention one without holding its request. */
    public Optional<AuthorityState> ended(AuthorityId id, Reading reading) {
        List<AuthorityEvent> events = trail(id, reading).stream()
                .flatMap(position -> feed().get(position).entry().eventsOf(id))
                .toList();
        return events.isEmpty() || !(events.get(0) instanceof Requested)
                ? Optional.empty()
                : AuthorityState.replay(events);
    }

    /** The network as each position left it. */
    @Internal
    public LongFunction<Network> networks(Reading reading) {
        Map<Long, Network> known = new HashMap<>();
        NavigableSet<Long> published = new TreeSet<>(tables(reading)
                .<List<Long>>read(sql -> sql.query("SELECT position FROM networks", row -> row.getLong(1))));
        return position ->
                known.computeIfAbsent(requireNonNullElse(published.floor(position), 0L), this::networkPublishedAt);
    }

    @Internal
    public Index index(Reading reading) {
        return new Index(tables(reading));
    }

    private Network networkPublishedAt(long position) {
        Committed present = ledger.committed();
        return position == present.networkPosition()
                ? present.railway().network()
                : position == 0
                        ? Network.NONE
                        : feed().get(position)
                                .entry()
                                .eventsOf(NetworkPublished.class)
                                .findFirst()
                                .orElseThrow()
                                .network();
    }

    public List<Long> trail(AuthorityId id, Reading reading) {
        return tables(reading)
                .read(sql -> sql.query(
                        "SELECT position FROM trail WHERE number = ? AND position <= ? ORDER BY position",
                        row -> row.getLong(1),
                        id.number(),
                        reading.position()));
    }
}

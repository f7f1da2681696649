package org.trackledger.query.history;

import java.util.List;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.store.DerivedStore;
import org.trackledger.query.reading.Reading;

/** The history file and the journal, as one reading sees them. */
public final class History {
    private final HistoryProjection projection;
    private final Feed feed;

    public History(HistoryProjection projection, Feed feed) {
        this.projection = projection;
        this.feed = feed;
    }

    Feed feed() {
        return feed;
    }

    /** The tables, once they have reached the reading's position. */
    DerivedStore tables(Reading reading) {
        projection.progress().require(reading.position(), "This node's history");
        return projection.store();
    }

    AuthorityState authority(AuthorityId id, Reading reading) {
        return reading.railway()
                .occupancy()
                .find(id)
                .or(() -> AuthorityState.replay(trail(id, reading).stream()
                        .flatMap(position -> feed.get(position).entry().eventsOf(id))
                        .toList()))
                .orElseThrow(() -> new NotFound("There is no authority " + id));
    }

    List<Long> trail(AuthorityId id, Reading reading) {
        return tables(reading)
                .read(sql -> sql.query(
                        "SELECT position FROM trail WHERE number = ? AND position <= ? ORDER BY position",
                        row -> row.getLong(1),
                        id.number(),
                        reading.position()));
    }
}

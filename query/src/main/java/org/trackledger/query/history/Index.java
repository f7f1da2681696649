package org.trackledger.query.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.Internal;
import org.trackledger.core.journal.store.DerivedStore;
import org.trackledger.core.network.LineId;
import org.trackledger.core.traffic.TrainId;

/** Finds entries by place, time, person or train. Each period is after one position, and up to another. */
@Internal
public final class Index {
    private static final String STILL_OPEN_AFTER = "coalesce(fulfilled, cancelled, " + HistoryTables.NOT_YET + ") > ?";

    private final DerivedStore store;

    Index(DerivedStore store) {
        this.store = store;
    }

    public List<Long> under(Key key, long after, long last) {
        return under(List.of(key), null, true, after, last, Integer.MAX_VALUE);
    }

    /**
     * The first entries that are filed under all of some keys.
     *
     * @param routine whether to take in reports that led to nothing
     */
    public List<Long> under(
            List<Key> keys, @Nullable AuthorityId authority, boolean routine, long after, long last, int most) {
        List<Object> values = new ArrayList<>();
        // The first of these is read in order, and the others are only probed.
        StringBuilder statement = new StringBuilder("SELECT DISTINCT position FROM "
                + (authority != null ? "trail" : "marks") + " AS found WHERE position > ? AND position <= ? AND ");
        values.addAll(List.of(after, last));
        List<Key> others = authority != null ? Lists.with(keys, List.of(Key.LISTED)) : keys.subList(1, keys.size());
        if (authority != null) {
            statement.append("number = ?");
            values.add(authority.number());
        } else {
            statement.append(matching(keys.get(0), routine, values));
        }
        others.forEach(key -> statement
                .append(" AND EXISTS (SELECT 1 FROM marks WHERE position = found.position AND ")
                .append(matching(key, routine, values))
                .append(')'));
        values.add(most);
        return positions(statement + " ORDER BY position LIMIT ?", values.toArray());
    }

    /** The first batches that may have a report of a train. */
    public List<Long> batchesWith(TrainId train, long after, long last, int most) {
        return positions(
                "SELECT position FROM sightings CROSS JOIN marks ON key = ?1 AND position >= block * ?2 AND position < (block + 1) * ?2 WHERE train = ?3 AND block BETWEEN ?4 / ?2 AND ?5 / ?2 AND position > ?4 AND position <= ?5 ORDER BY block, position LIMIT ?6",
                Key.BATCH.name(),
                HistoryTables.BLOCK,
                train.value(),
                after,
                last,
                most);
    }

    public List<Long> alarmsRaised(long after, long last) {
        return positions(
                "SELECT DISTINCT position FROM alarm_steps WHERE position > ? AND position <= ? AND change = 'RAISED' ORDER BY position",
                after,
                last);
    }

    /** The authorities that were live at some time in a period, with a protected area at a place. */
    public List<AuthorityId> live(Key place, long after, long last, int most) {
        return authorities(place, after, "authorised <= ?", List.of(last), most);
    }

    /** Those that may have gone overdue in a period. */
    public List<AuthorityId> perhapsOverdue(Key place, long after, long last, Instant to) {
        return authorities(
                place,
                after,
                "issued <= ? AND EXISTS (SELECT 1 FROM finishes WHERE number = authorities.number AND finish_millis <= min(?, coalesce(ended_millis, finish_millis)))",
                List.of(last, to.toEpochMilli()),
                Integer.MAX_VALUE);
    }

    /** Gives a reader a line's fixes in order, an entry's at a time, until it answers that it has had enough. */
    public void fixes(LineId line, long after, long last, Predicate<List<Fixes.Spotted>> enough) {
        store.read(sql -> sql.queryUntil(
                done -> done,
                "SELECT millis, packed FROM fixes WHERE line = ? AND position > ? AND position <= ? ORDER BY position",
                row -> enough.test(Fixes.unpack(row.getBytes(2), Instant.ofEpochMilli(row.getLong(1)))),
                line.value(),
                after,
                last));
    }

    private List<AuthorityId> authorities(Key place, long after, String condition, List<Object> own, int most) {
        List<Object> values = new ArrayList<>(List.of(after));
        values.addAll(own);
        String there = matching(place, true, values);
        values.add(most);
        return store.read(sql -> sql.query(
                "SELECT kind, number FROM authorities INDEXED BY authorities_by_end WHERE " + STILL_OPEN_AFTER + " AND "
                        + condition + " AND EXISTS (SELECT 1 FROM marks WHERE position = requested AND " + there
                        + ") ORDER BY number LIMIT ?",
                row -> new AuthorityId(AuthorityKind.valueOf(row.getString(1)), row.getInt(2)),
                values.toArray()));
    }

    private static String matching(Key key, boolean routine, List<Object> values) {
        values.add(key.name());
        if (key.isOfTrack()) {
            values.addAll(List.of(key.low(), key.high()));
        }
        return (key.isOfTrack() ? "key IN (?, '*') AND (key = '*' OR (high >= ? AND low <= ?))" : "key = ?")
                + (routine ? "" : " AND NOT routine");
    }

    private List<Long> positions(String statement, Object... values) {
        return store.read(sql -> sql.query(statement, row -> row.getLong(1), values));
    }
}

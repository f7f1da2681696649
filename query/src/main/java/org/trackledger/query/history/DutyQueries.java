package org.trackledger.query.history;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.DutyKind;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.occupancy.Occupancy;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;

/** The duties that are owed. They are kept on disk, because they outlive their authorities for as long as nobody answers them. */
public final class DutyQueries {
    public record FindDuties(
            @Nullable AuthorityId authority, @Nullable DeskId desk) implements Query<Page<DutyView>> {}

    /**
     * @param owedBy a desk, or the holder's id
     * @param endedBy the command that ends it
     * @param note which of the blocks that are to be removed must stay on for another authority
     */
    public record DutyView(
            DutyKind kind,
            AuthorityId authority,
            String owedBy,
            Instant since,
            String endedBy,
            @Nullable String note) {
        public DutyView(DutyKind kind, AuthorityId authority, String owedBy, Instant since, String endedBy) {
            this(kind, authority, owedBy, since, endedBy, null);
        }
    }

    private record Row(long serial, AuthorityId authority, DutyKind kind, String desk, Instant since) {}

    private final History history;

    public DutyQueries(History history) {
        this.history = history;
    }

    @QueryHandler
    Page<DutyView> answer(FindDuties query, @MetaDataValue(Reading.KEY) Reading reading) {
        reading.mustExist(query.desk(), "desk", Gazetteer::desk);
        WhereClause where = new WhereClause()
                .and(
                        "serial > ? AND arose <= ? AND ended > ?",
                        reading.paging().afterNumber(),
                        reading.position(),
                        reading.position());
        if (query.authority() != null) {
            where.and(
                    "number = ? AND authority = ?",
                    query.authority().number(),
                    query.authority().toString());
        }
        if (query.desk() != null) {
            where.and("desk = ?", query.desk().value());
        }
        List<Row> rows = where.select(
                history.tables(reading),
                "SELECT serial, authority, kind, desk, since_millis FROM duties",
                "serial",
                reading,
                row -> new Row(
                        row.getLong(1),
                        AuthorityId.parse(row.getString(2)),
                        DutyKind.valueOf(row.getString(3)),
                        row.getString(4),
                        Instant.ofEpochMilli(row.getLong(5))));
        return reading.page(
                rows.stream(),
                Row::serial,
                row -> new DutyView(
                        row.kind(),
                        row.authority(),
                        row.desk().equals(HistoryTables.THE_HOLDER)
                                ? history.authority(row.authority(), reading)
                                        .holder()
                                        .id()
                                        .value()
                                : row.desk(),
                        row.since(),
                        row.kind().act().orElse("acknowledge"),
                        noteOn(row, reading.railway())));
    }

    private static @Nullable String noteOn(Row duty, Railway railway) {
        Occupancy occupancy = railway.occupancy();
        return occupancy
                .find(duty.authority())
                .filter(ended -> duty.kind() == DutyKind.REMOVE_BLOCKS)
                .map(ended -> occupancy
                        .stillHolding(ended.id(), ended.blocks().held(), railway.network())
                        .collect(joining(". ")))
                .filter(note -> !note.isEmpty())
                .orElse(null);
    }
}

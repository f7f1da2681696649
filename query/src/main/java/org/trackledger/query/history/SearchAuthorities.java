package org.trackledger.query.history;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.Status;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.TrackId;
import org.trackledger.query.live.AuthorityView;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;

/**
 * Finds authorities, open or ended.
 *
 * @param holder anyone who has held it
 * @param from with {@code to}, a period at some time of which it was open
 * @param fromKm with {@code toKm}, a stretch of {@code track} that its limits reach
 * @param overran whether it was ever issued and past its finish
 */
public record SearchAuthorities(
        @Nullable Status status,
        @Nullable AuthorityKind kind,
        @Nullable TrackId track,
        @Nullable PersonId holder,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable Kilometrage fromKm,
        @Nullable Kilometrage toKm,
        @Nullable LineId line,
        @Nullable DeskId controlArea,
        @Nullable Boolean overran)
        implements Query<Page<AuthorityView>> {

    private static final String STATUS_AT = """
            CASE WHEN cancelled <= ? THEN 'CANCELLED' WHEN fulfilled <= ? THEN 'FULFILLED'
                 WHEN issued <= ? THEN 'ISSUED' WHEN authorised <= ? THEN 'AUTHORISED' ELSE 'REQUESTED' END = ?""";

    public SearchAuthorities(
            @Nullable Status status,
            @Nullable AuthorityKind kind,
            @Nullable TrackId track,
            @Nullable PersonId holder,
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable Kilometrage fromKm,
            @Nullable Kilometrage toKm) {
        this(status, kind, track, holder, from, to, fromKm, toKm, null, null, null);
    }

    private static final String OVERRAN = """
    EXISTS (SELECT 1 FROM finishes f WHERE f.number = authorities.number AND issued <= ? AND f.position <= ?
      AND finish_millis < coalesce(
        (SELECT min(since_millis) FROM finishes WHERE number = f.number AND position > f.position AND position <= ?),
        iif(coalesce(fulfilled, cancelled) <= ?, ended_millis, ?)))""";

    WhereClause conditions(Reading reading) {
        inspect();
        long at = reading.position();
        WhereClause where = new WhereClause()
                .and("number > ? AND requested <= ?", reading.paging().afterNumber(), at);
        if (status != null) {
            where.and(STATUS_AT, at, at, at, at, status.name());
        }
        if (kind != null) {
            where.and("kind = ?", kind.name());
        }
        if (track != null) {
            int low = fromKm == null ? Integer.MIN_VALUE : fromKm.metres();
            int high = toKm == null ? Integer.MAX_VALUE : toKm.metres();
            where.and(
                    "number IN (SELECT number FROM limits WHERE track = ? AND to_metres >= ? AND from_metres <= ?)",
                    track.value(),
                    Math.min(low, high),
                    Math.max(low, high));
        }
        if (line != null || controlArea != null) {
            reading.mustExist(line, "line", Gazetteer::line);
            reading.mustExist(controlArea, "controlArea", Gazetteer::desk);
            where.and(
                    "number IN (SELECT number FROM holdings WHERE ? IN ('', line) AND ? IN ('', area))",
                    Objects.toString(line, ""),
                    Objects.toString(controlArea, ""));
        }
        if (overran != null) {
            where.and(
                    (overran ? "" : "NOT ") + OVERRAN,
                    at,
                    at,
                    at,
                    at,
                    reading.now().toEpochMilli());
        }
        if (holder != null) {
            where.and("number IN (SELECT number FROM holders WHERE holder = ? AND position <= ?)", holder.value(), at);
        }
        if (from != null) {
            where.and(
                    "ended_millis IS NULL OR ended_millis >= ? OR coalesce(fulfilled, cancelled) > ?",
                    from.toEpochMilli(),
                    at);
        }
        if (to != null) {
            where.and("requested_millis <= ?", to.toEpochMilli());
        }
        return where;
    }

    private void inspect() {
        Faults faults = new Faults();
        faults.at("track")
                .require(track != null || (fromKm == null && toKm == null), "is required with `fromKm` or `toKm`");
        faults.at("to").require(from == null || to == null || !to.isBefore(from), "is before `from`");
        faults.throwIfAny();
    }
}

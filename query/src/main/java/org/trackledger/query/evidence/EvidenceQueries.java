package org.trackledger.query.evidence;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.TrackId;
import org.trackledger.query.history.History;
import org.trackledger.query.page.Html;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;
import org.trackledger.query.replay.Span;
import org.trackledger.query.replay.Where;

/**
 * Chooses a bundle's entries. It carries no snapshot, which nothing could prove. The state at the start of its period
 * comes as the entries that made it: the network, the whole of each authority, and the last word on each train and desk.
 */
public final class EvidenceQueries {
    /** An authority, with all that happened around it; or else a place and a period, either of which may be left open. */
    public record Subject(
            @Nullable AuthorityId authority,
            @Nullable TrackId track,
            @Nullable LineId line,
            @Nullable Kilometrage fromKm,
            @Nullable Kilometrage toKm,
            @Nullable Instant from,
            @Nullable Instant to) {}

    public record SelectEvidence(Subject subject, Meter meter) implements Query<Selection> {}

    public record Selection(String subject, Span span, List<Manifest.Positions> positions, Html report) {}

    private final History history;

    public EvidenceQueries(History history) {
        this.history = history;
    }

    @QueryHandler
    Selection answer(SelectEvidence query, @MetaDataValue(Reading.KEY) Reading reading) {
        Subject subject = query.subject();
        Where where = new Where(subject.track(), subject.line(), subject.fromKm(), subject.toKm());
        where.inspect(reading);
        if (subject.authority() == null) {
            return new BundleSelector(
                            history, reading, List.of(where), Span.of(subject.from(), subject.to(), history, reading))
                    .select(where.toString(), query.meter());
        }
        if (!where.equals(Where.EVERYWHERE)) {
            throw new BadInput("authority", "brings its own place, so it goes without a track or a line");
        }
        AuthorityState authority = history.authority(subject.authority(), reading);
        List<Long> trail = history.trail(authority.id(), reading);
        Instant lastHeardOf = authority.isCurrent()
                ? reading.now()
                : history.feed().get(trail.get(trail.size() - 1)).entry().recordedAt();
        Span span = Span.of(
                requireNonNullElse(subject.from(), authority.requested().at()),
                requireNonNullElse(subject.to(), lastHeardOf),
                history,
                reading);
        List<Range> area = authority.footprint().protectedArea().ranges();
        return new BundleSelector(
                        history,
                        reading,
                        Few.map(area, range -> new Where(range.track(), null, range.from(), range.to())),
                        span)
                .select(authority.id() + ", on " + authority.limits(), query.meter());
    }
}

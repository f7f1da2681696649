package org.trackledger.query.history;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.journal.Version;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.query.live.AuthorityView;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;

/** Authorities past and present, their audit trails, and the entries themselves. */
public final class HistoryQueries {
    public record FindAuthority(AuthorityId authority) implements Query<AuthorityView> {}

    /** What {@code If-Match} is compared with. */
    public record FindVersion(AuthorityId authority) implements Query<String> {}

    public record FindTrail(AuthorityId authority) implements Query<Page<Entry>> {}

    public record FindEntries() implements Query<Page<Entry>> {}

    /** A page of entries ends early past this, since one may hold a whole network. */
    private static final int ENOUGH_BYTES = 4 << 20;

    private final History history;

    public HistoryQueries(History history) {
        this.history = history;
    }

    @QueryHandler
    AuthorityView answer(FindAuthority query, @MetaDataValue(Reading.KEY) Reading reading) {
        return AuthorityView.of(history.authority(query.authority(), reading), reading);
    }

    @QueryHandler
    String answer(FindVersion query, @MetaDataValue(Reading.KEY) Reading reading) {
        return Version.of(history.authority(query.authority(), reading));
    }

    @QueryHandler
    Page<AuthorityView> answer(SearchAuthorities query, @MetaDataValue(Reading.KEY) Reading reading) {
        List<AuthorityId> found = query.conditions(reading)
                .select(
                        history.tables(reading),
                        "SELECT kind, number FROM authorities",
                        "number",
                        reading,
                        row -> new AuthorityId(AuthorityKind.valueOf(row.getString(1)), row.getInt(2)));
        return reading.page(
                found.stream(), AuthorityId::number, id -> AuthorityView.of(history.authority(id, reading), reading));
    }

    @QueryHandler
    Page<Entry> answer(FindTrail query, @MetaDataValue(Reading.KEY) Reading reading) {
        reading.disclosure().require(history.authority(query.authority(), reading));
        long after = reading.paging().afterNumber();
        return reading.page(
                history.trail(query.authority(), reading).stream().filter(position -> position > after),
                position -> position,
                position -> history.feed().get(position).entry());
    }

    @QueryHandler
    Page<Entry> answer(FindEntries query, @MetaDataValue(Reading.KEY) Reading reading) {
        long last = reading.paging().afterNumber();
        int size = reading.paging().size();
        List<Entry> entries = new ArrayList<>();
        long bytes = 0;
        for (Iterator<Recorded> rest =
                        history.feed().between(last, reading.position()).iterator();
                entries.size() < size && bytes < ENOUGH_BYTES && rest.hasNext(); ) {
            Recorded recorded = rest.next();
            entries.add(recorded.entry());
            bytes += recorded.bytes().length;
            last = recorded.position();
        }
        return new Page<>(reading.position(), entries, last < reading.position() ? Long.toString(last) : null);
    }
}

package org.trackledger.query.replay;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.network.Network;
import org.trackledger.query.history.History;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;

/** One search over all of history. */
public final class SearchQueries {
    /** @param q words, all of which an entry must have. Each may be the start of a word. */
    public record SearchHistory(
            String q, @Nullable Instant from, @Nullable Instant to) implements Query<Page<TimelineItem>> {}

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]+");
    private static final int MOST_WORDS = 12;

    /** An alarm sorts as if it came after every entry, so one number is the cursor. */
    private static final String MATCHES = """
    SELECT place FROM (
      SELECT rowid + iif(rowid IN (SELECT position FROM alarm_steps WHERE change = 'RAISED'), ?1, 0) AS place
      FROM words WHERE words MATCH ?2 AND rowid > ?3 AND rowid <= ?4)
    WHERE place < ?5 ORDER BY place DESC LIMIT ?6""";

    private static final long ALARMS_FIRST = 1L << 50;

    private final History history;

    public SearchQueries(History history) {
        this.history = history;
    }

    @QueryHandler
    Page<TimelineItem> answer(SearchHistory query, @MetaDataValue(Reading.KEY) Reading reading) {
        // Quoted, so that nothing a person types is taken for the index's own syntax.
        List<String> words = WORD.matcher(query.q())
                .results()
                .map(word -> '"' + word.group() + (word.group().length() > 1 ? "\"*" : "\""))
                .toList();
        if (words.isEmpty() || words.size() > MOST_WORDS) {
            throw new BadInput("q", "must have from 1 to " + MOST_WORDS + " words or numbers");
        }
        Span span = Span.of(query.from(), query.to(), history, reading);
        long before = reading.paging().after() == null
                ? Long.MAX_VALUE
                : reading.paging().afterNumber();
        List<Long> found = history.tables(reading)
                .read(sql -> sql.query(
                        MATCHES,
                        row -> row.getLong(1),
                        ALARMS_FIRST,
                        String.join(" ", words),
                        span.after(),
                        span.last(),
                        before,
                        reading.paging().size() + 1));
        LongFunction<Network> networks = history.networks(reading);
        String sought = query.q().strip().toLowerCase(Locale.ROOT);
        Function<Long, TimelineItem> told = position -> TimelineItem.of(
                history.feed().get(position).entry(),
                networks.apply(position),
                report -> report.train().value().toLowerCase(Locale.ROOT).startsWith(sought));
        return reading.page(found.stream(), place -> place, place -> told.apply(place % ALARMS_FIRST));
    }
}

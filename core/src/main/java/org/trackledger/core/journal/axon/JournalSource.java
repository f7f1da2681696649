package org.trackledger.core.journal.axon;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.ToLongBiFunction;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventStream;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.messaging.StreamableMessageSource;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.JournalToken;
import org.trackledger.core.journal.Rewind;

/** The durable entries, as a source for Axon's streaming processors. */
public final class JournalSource implements StreamableMessageSource<TrackedEventMessage<?>> {
    private final Feed feed;
    private final Rewind rewind;
    private final InstantSource clock;
    private final @Nullable ToLongBiFunction<AuthorityId, Long> eventsUpTo;

    /** @param eventsUpTo how many events an authority had had by a position. Without it, the messages are bare. */
    public JournalSource(
            Feed feed, Rewind rewind, InstantSource clock, @Nullable ToLongBiFunction<AuthorityId, Long> eventsUpTo) {
        this.feed = feed;
        this.rewind = rewind;
        this.clock = clock;
        this.eventsUpTo = eventsUpTo;
    }

    @Override
    public TrackingEventStream openStream(@Nullable TrackingToken token) {
        JournalToken start = token == null ? JournalToken.after(0) : (JournalToken) token;
        long lastWhole = start.equals(JournalToken.after(start.entry())) ? start.entry() : start.entry() - 1;
        // A token that another node stored may be ahead of this one.
        long from = Math.min(lastWhole, feed.head());
        return new JournalStream(
                feed,
                start,
                from,
                eventsUpTo == null
                        ? DomainMessages::bare
                        : new DomainMessages(rewind.to(from).tally(), eventsUpTo)::of);
    }

    @Override
    public TrackingToken createTailToken() {
        return JournalToken.after(0);
    }

    @Override
    public TrackingToken createHeadToken() {
        return JournalToken.after(feed.head());
    }

    /** The stream then begins with the first entry that was recorded at or after that moment. */
    @Override
    public TrackingToken createTokenAt(Instant moment) {
        return JournalToken.after(rewind.positionAt(moment.minusNanos(1)));
    }

    @Override
    public TrackingToken createTokenSince(Duration duration) {
        return createTokenAt(clock.instant().minus(duration));
    }
}

package org.trackledger.core.journal.axon;

import org.axonframework.eventhandling.TrackingEventStream;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.AbstractEventStore;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.journal.Feed;

/** Streams only what is durable. Axon's embedded store would wake processors while the batch is still a draft. */
public final class JournalEventStore extends AbstractEventStore {
    private final Feed feed;

    public JournalEventStore(JournalStorageEngine engine, Feed feed) {
        super(new AbstractEventStore.Builder() {}.storageEngine(engine));
        this.feed = feed;
    }

    @Override
    public TrackingEventStream openStream(@Nullable TrackingToken token) {
        return new JournalStream(feed, token);
    }
}

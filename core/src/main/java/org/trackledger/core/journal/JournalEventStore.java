package org.trackledger.core.journal;

import org.axonframework.eventhandling.TrackingEventStream;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.AbstractEventStore;
import org.jspecify.annotations.Nullable;

/** Streams only what is durable. Axon's embedded store would wake processors while the batch is still a draft. */
final class JournalEventStore extends AbstractEventStore {
    private final Feed feed;

    JournalEventStore(JournalStorageEngine engine, Feed feed) {
        super(new AbstractEventStore.Builder() {}.storageEngine(engine));
        this.feed = feed;
    }

    @Override
    public TrackingEventStream openStream(@Nullable TrackingToken token) {
        return new JournalStream(feed, token);
    }
}

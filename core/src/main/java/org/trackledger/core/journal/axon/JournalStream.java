package org.trackledger.core.journal.axon;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.axonframework.eventhandling.GenericTrackedEventMessage;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventStream;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.messaging.GenericMessage;
import org.axonframework.messaging.MetaData;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.journal.EntryClosed;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.JournalToken;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;

/** One processor's cursor over the committed entries. */
final class JournalStream implements TrackingEventStream {
    private static final int ENTRIES_AT_ONCE = 500;

    private final Feed feed;
    private final JournalToken start;
    private final Deque<TrackedEventMessage<?>> ready = new ArrayDeque<>();
    private long lastRead;

    JournalStream(Feed feed, @Nullable TrackingToken token) {
        this.feed = feed;
        start = token == null ? JournalToken.after(0) : (JournalToken) token;
        lastRead = start.equals(JournalToken.after(start.entry())) ? start.entry() : start.entry() - 1;
    }

    @Override
    public Optional<TrackedEventMessage<?>> peek() {
        if (ready.isEmpty()) {
            feed.read(lastRead, ENTRIES_AT_ONCE).forEach(this::unpack);
        }
        return Optional.ofNullable(ready.peek());
    }

    Optional<TrackedEventMessage<?>> poll() {
        return peek().map(message -> ready.remove());
    }

    @Override
    public boolean hasNextAvailable(int timeout, TimeUnit unit) throws InterruptedException {
        return peek().isPresent()
                || (feed.await(lastRead + 1, Duration.ofNanos(unit.toNanos(timeout))) && peek().isPresent());
    }

    @Override
    public TrackedEventMessage<?> nextAvailable() throws InterruptedException {
        while (peek().isEmpty()) {
            feed.await(lastRead + 1, Duration.ofMinutes(1));
        }
        return ready.remove();
    }

    private void unpack(Recorded recorded) {
        Entry entry = recorded.entry();
        for (int index = 0; index < entry.events().size(); index++) {
            offer(new JournalToken(entry.position(), index), entry.events().get(index), entry);
        }
        offer(JournalToken.after(entry.position()), new EntryClosed(recorded), entry);
        lastRead = entry.position();
    }

    private void offer(JournalToken token, Object payload, Entry entry) {
        if (!start.covers(token)) {
            String identifier = token.entry() + "/" + token.index();
            ready.add(new GenericTrackedEventMessage<>(
                    token, new GenericMessage<>(identifier, payload, MetaData.emptyInstance()), entry::recordedAt));
        }
    }

    @Override
    public void close() {}
}

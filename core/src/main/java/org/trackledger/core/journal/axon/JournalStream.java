package org.trackledger.core.journal.axon;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventStream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.JournalToken;
import org.trackledger.core.journal.format.Recorded;

/** One processor's cursor over the committed entries. */
final class JournalStream implements TrackingEventStream {
    private static final int ENTRIES_AT_ONCE = 500;

    private final Feed feed;
    private final JournalToken start;
    private final Function<Recorded, List<TrackedEventMessage<?>>> messages;
    private final Deque<TrackedEventMessage<?>> ready = new ArrayDeque<>();
    private long lastRead;
    /** @param after the position that {@code messages} has counted up to */
    JournalStream(
            Feed feed, JournalToken start, long after, Function<Recorded, List<TrackedEventMessage<?>>> messages) {
        this.feed = feed;
        this.start = start;
        this.messages = messages;
        lastRead = after;
    }

    @Override
    public Optional<TrackedEventMessage<?>> peek() {
        while (ready.isEmpty() && lastRead < feed.head()) {
            feed.read(lastRead, ENTRIES_AT_ONCE).forEach(this::unpack);
        }
        return Optional.ofNullable(ready.peek());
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
        ready.addAll(Lists.without(messages.apply(recorded), message -> start.covers(message.trackingToken())));
        lastRead = recorded.position();
    }

    @Override
    public void close() {}
}

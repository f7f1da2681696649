package org.trackledger.core.journal.axon;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.Authority;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Event;
import org.trackledger.core.desk.Desk;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.Train;

/**
 * Axon's storage engine over the journal. Appended events go to the entry being drafted, and become durable with its
 * batch. The railway serves as a snapshot of everything current, so there is no aggregate cache to fall out of step.
 */
final class DraftStorageEngine implements EventStorageEngine {
    /** The id of a message that lasts for one command. Axon would draw a secure random one for each. */
    static final String UNSTORED = "unstored";

    private Railway railway = Railway.EMPTY;
    private Function<AuthorityId, List<AuthorityEvent>> history = id -> List.of();
    private List<Event> appended = new ArrayList<>();

    /** Sets what the next command loads its aggregate from, and returns the list that its events will arrive in. */
    List<Event> begin(Railway found, Function<AuthorityId, List<AuthorityEvent>> ended) {
        railway = found;
        history = ended;
        appended = new ArrayList<>();
        return appended;
    }

    @Override
    public void appendEvents(List<? extends EventMessage<?>> events) {
        events.forEach(message -> appended.add((Event) message.getPayload()));
    }

    @Override
    public Optional<DomainEventMessage<?>> readSnapshot(String stream) {
        return AuthorityId.tryParse(stream)
                .flatMap(railway.occupancy()::find)
                .<Object>map(Authority::new)
                .or(() ->
                        Train.STREAMS.idIn(stream).map(railway.traffic()::train).map(Train::new))
                .or(() -> Desk.STREAMS.idIn(stream).map(Desk::new))
                .map(aggregate -> new GenericDomainEventMessage<>(
                        aggregate.getClass().getSimpleName(), stream, 0, aggregate, Map.of(), UNSTORED, Instant.EPOCH));
    }

    /** The journal's positions order events, so sequence numbers are not stored. A snapshot is never behind. */
    @Override
    public DomainEventStream readEvents(String stream, long firstSequenceNumber) {
        if (firstSequenceNumber > 0) {
            return DomainEventStream.empty();
        }
        List<AuthorityEvent> events = AuthorityId.tryParse(stream).map(history).orElse(List.of());
        return DomainEventStream.of(IntStream.range(0, events.size())
                .mapToObj(index -> new GenericDomainEventMessage<>(
                        Authority.class.getSimpleName(), stream, index, events.get(index))));
    }

    @Override
    public void storeSnapshot(DomainEventMessage<?> snapshot) {
        throw new UnsupportedOperationException("The railway is the only snapshot of an aggregate");
    }

    @Override
    public Stream<? extends TrackedEventMessage<?>> readEvents(@Nullable TrackingToken token, boolean mayBlock) {
        throw notYetDurable();
    }

    static UnsupportedOperationException notYetDurable() {
        return new UnsupportedOperationException("A draft may yet be dropped, so processors read JournalSource");
    }
}

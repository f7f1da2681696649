package org.trackledger.core.journal.axon;

import java.util.List;
import java.util.function.Function;
import org.axonframework.commandhandling.AnnotationCommandHandlerAdapter;
import org.axonframework.commandhandling.CommandMessage;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.commandhandling.callbacks.FutureCallback;
import org.axonframework.common.lock.NullLockFactory;
import org.axonframework.eventhandling.TrackingEventStream;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.AbstractEventStore;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.axonframework.messaging.GenericMessage;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.modelling.command.VersionedAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.Registrar;
import org.trackledger.core.authority.Authority;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Event;
import org.trackledger.core.desk.Desk;
import org.trackledger.core.desk.TakeDesk;
import org.trackledger.core.journal.OccasionResolver;
import org.trackledger.core.notice.Noticeboard;
import org.trackledger.core.notice.RestrictionDesk;
import org.trackledger.core.rules.Situation;
import org.trackledger.core.traffic.Train;
import org.trackledger.core.traffic.TrainCommand;

/**
 * Axon's command side. It is put together by hand, without Axon's configurer, which is the part that reports usage to
 * its vendor. One thread uses it, so the repositories need no locks.
 */
public final class AxonCommandSide {
    private final SimpleCommandBus bus = SimpleCommandBus.builder().build();
    private final DraftStorageEngine engine = new DraftStorageEngine();

    public AxonCommandSide() {
        EventStore store = new AbstractEventStore(new AbstractEventStore.Builder() {}.storageEngine(engine)) {
            @Override
            public TrackingEventStream openStream(@Nullable TrackingToken token) {
                throw DraftStorageEngine.notYetDurable();
            }
        };
        subscribe(Authority.class, store);
        subscribe(Train.class, store);
        subscribe(Desk.class, store);
        for (Object handlers : List.of(new Noticeboard(store), new RestrictionDesk(store), new Registrar(store))) {
            new AnnotationCommandHandlerAdapter<>(handlers, OccasionResolver.WITH_AXONS_OWN).subscribe(bus);
        }
    }

    /**
     * The events that a command causes.
     *
     * @param history of the authorities that are no longer in the railway
     * @throws Refused if the rules do not allow it
     */
    public List<Event> decide(
            Command command, Situation situation, Function<AuthorityId, List<AuthorityEvent>> history) {
        List<Event> events = engine.begin(situation.railway(), history);
        FutureCallback<Object, Object> callback = new FutureCallback<>();
        bus.dispatch(
                new GenericCommandMessage<>(
                        new GenericMessage<Object>(
                                DraftStorageEngine.UNSTORED, command, OccasionResolver.metadata(situation)),
                        command.getClass().getName()),
                callback);
        CommandResultMessage<?> result = callback.getResult();
        if (result.isExceptional()) {
            throw result.exceptionResult() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(result.exceptionResult());
        }
        return List.copyOf(events);
    }

    private <T> void subscribe(Class<T> aggregate, EventStore store) {
        EventSourcingRepository<T> repository = EventSourcingRepository.builder(aggregate)
                .eventStore(store)
                .parameterResolverFactory(OccasionResolver.WITH_AXONS_OWN)
                .lockFactory(NullLockFactory.INSTANCE)
                .build();
        AggregateAnnotationCommandHandler.<T>builder()
                .aggregateType(aggregate)
                .repository(repository)
                .commandTargetResolver(AxonCommandSide::targetOf)
                .parameterResolverFactory(OccasionResolver.WITH_AXONS_OWN)
                .build()
                .subscribe(bus);
    }

    /** What the commands' annotations say. Axon's own resolver would search for them again on every command. */
    private static VersionedAggregateIdentifier targetOf(CommandMessage<?> message) {
        Object command = message.getPayload();
        return new VersionedAggregateIdentifier(
                command instanceof AuthorityCommand step
                        ? step.authority()
                        : command instanceof TrainCommand about
                                ? about.stream()
                                : Desk.STREAMS.of(((TakeDesk) command).desk()),
                null);
    }
}

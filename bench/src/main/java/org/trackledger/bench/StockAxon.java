package org.trackledger.bench;

import com.zaxxer.hikari.HikariDataSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.commandhandling.callbacks.FutureCallback;
import org.axonframework.common.caching.WeakReferenceCache;
import org.axonframework.common.jdbc.DataSourceConnectionProvider;
import org.axonframework.common.jdbc.UnitOfWorkAwareConnectionProviderWrapper;
import org.axonframework.common.transaction.NoTransactionManager;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.jdbc.JdbcEventStorageEngine;
import org.axonframework.eventsourcing.eventstore.jdbc.PostgresEventTableFactory;
import org.axonframework.messaging.annotation.ClasspathParameterResolverFactory;
import org.axonframework.messaging.annotation.MultiParameterResolverFactory;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.serialization.jackson3.Jackson3Serializer;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.authority.Authority;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Rulebook;
import org.trackledger.core.consequence.Consequences;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.journal.OccasionResolver;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.rules.Situation;
import org.trackledger.core.traffic.Train;

/**
 * The same aggregates and rules as a team would otherwise run them: Axon's JDBC engine, a pool and an aggregate cache,
 * with the rules reading a projection. In its favour, it stores no refusal, command, duty or alarm.
 */
final class StockAxon implements Caller, AutoCloseable {
    private static final int CONNECTIONS = 16;

    private final HikariDataSource pool = new HikariDataSource();
    private final SimpleCommandBus bus = SimpleCommandBus.builder().build();
    private final AtomicReference<Railway> projection = new AtomicReference<>(Railway.EMPTY);
    private final AtomicInteger numbers = new AtomicInteger();
    private final EmbeddedEventStore store;

    /** Holds what is cached, so that no collection makes the baseline load an aggregate again. */
    private final Map<Object, Object> pinned = new ConcurrentHashMap<>();

    StockAxon(String url) {
        pool.setJdbcUrl(url + "&reWriteBatchedInserts=true");
        pool.setMaximumPoolSize(CONNECTIONS);
        Jackson3Serializer serializer = Jackson3Serializer.builder()
                .jsonMapperBuilderCustomizer(Json::configure)
                .build();
        JdbcEventStorageEngine engine = JdbcEventStorageEngine.builder()
                .connectionProvider(
                        new UnitOfWorkAwareConnectionProviderWrapper(new DataSourceConnectionProvider(pool)))
                .transactionManager(NoTransactionManager.INSTANCE)
                .eventSerializer(serializer)
                .snapshotSerializer(serializer)
                .build();
        engine.createSchema(PostgresEventTableFactory.INSTANCE);
        store = EmbeddedEventStore.builder().storageEngine(engine).build();
        store.subscribe(messages -> {
            List<Event> events = new ArrayList<>();
            messages.forEach(message -> events.add((Event) message.getPayload()));
            CurrentUnitOfWork.get().afterCommit(unit -> project(events));
        });
        subscribe(Authority.class);
        subscribe(Train.class);
    }

    private <T> void subscribe(Class<T> aggregate) {
        ParameterResolverFactory parameters = MultiParameterResolverFactory.ordered(
                new OccasionResolver(), ClasspathParameterResolverFactory.forClass(aggregate));
        WeakReferenceCache cache = new WeakReferenceCache() {
            @Override
            public void put(Object key, Object value) {
                pinned.put(key, value);
                super.put(key, value);
            }
        };
        AggregateAnnotationCommandHandler.<T>builder()
                .aggregateType(aggregate)
                .repository(EventSourcingRepository.builder(aggregate)
                        .eventStore(store)
                        .cache(cache)
                        .parameterResolverFactory(parameters)
                        .build())
                .parameterResolverFactory(parameters)
                .build()
                .subscribe(bus);
    }

    private void project(List<Event> events) {
        projection.updateAndGet(railway -> new Consequences(events, railway, null, Instant.now()).railway());
    }

    @Override
    public Caller.Answer send(Step step, AuthorityId authority) {
        Command command = step.command().apply(authority);
        if (command instanceof PublishNetwork publication) {
            projection.updateAndGet(railway -> with(railway, publication.network(), 0));
            return new Caller.Answer(false, null);
        }
        Railway seen = projection.get();
        Railway numbered = with(seen, seen.network(), command instanceof Request ? numbers.getAndIncrement() : 0);
        FutureCallback<Object, Object> callback = new FutureCallback<>();
        bus.dispatch(
                new GenericCommandMessage<Object>(command, OccasionResolver.metadata(rules(numbered, step.actor()))),
                callback);
        CommandResultMessage<?> result = callback.getResult();
        if (result.isExceptional() && !(result.exceptionResult() instanceof Refused)) {
            throw new IllegalStateException(result.exceptionResult());
        }
        return new Caller.Answer(
                result.isExceptional(),
                command instanceof Request && !result.isExceptional() ? (AuthorityId) result.getPayload() : null);
    }

    /** What makes it safe: one command at a time, from reading the projection to updating it. */
    synchronized Caller.Answer sendUnderTheLock(Step step, AuthorityId authority) {
        return send(step, authority);
    }

    private static Railway with(Railway was, Network network, int lastNumber) {
        return new Railway(
                network, was.occupancy(), was.traffic(), was.desks(), was.notices(), was.tokens(), lastNumber);
    }

    /** Duties are only in the projection, so the rules take the authority from there. */
    private static Rulebook rules(Railway railway, Actor actor) {
        Situation situation = new Situation(railway, actor, Instant.now(), (authority, code) -> true);
        return (Rulebook) Proxy.newProxyInstance(
                Rulebook.class.getClassLoader(), new Class<?>[] {Rulebook.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("enforce")
                            && arguments.length == 2
                            && arguments[1] instanceof AuthorityState own) {
                        arguments[1] = railway.occupancy().find(own.id()).orElse(own);
                    }
                    try {
                        return method.invoke(situation, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    @Override
    public void close() {
        store.shutDown();
        pool.close();
    }
}

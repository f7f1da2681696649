package org.trackledger.query;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.axonframework.eventhandling.EventTrackerStatus;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.messaging.responsetypes.InstanceResponseType;
import org.axonframework.messaging.responsetypes.ResponseType;
import org.axonframework.queryhandling.GenericQueryMessage;
import org.axonframework.queryhandling.QueryBus;
import org.axonframework.queryhandling.QueryResponseMessage;
import org.axonframework.queryhandling.SimpleQueryBus;
import org.axonframework.queryhandling.annotation.AnnotationQueryHandlerAdapter;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.query.history.DutyQueries;
import org.trackledger.query.history.History;
import org.trackledger.query.history.HistoryProjection;
import org.trackledger.query.history.HistoryQueries;
import org.trackledger.query.live.LiveProjection;
import org.trackledger.query.live.LiveQueries;
import org.trackledger.query.live.NoticeQueries;
import org.trackledger.query.reading.Disclosure;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.reading.Paging;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;

/** Runs one node's projections, and answers queries from them over Axon's query bus. */
public final class Views implements AutoCloseable {
    /** Axon's own response types cannot match a generic answer such as a page. {@link Query} carries the type instead. */
    private static final ResponseType<Object> ANY_ANSWER = new InstanceResponseType<>(Object.class) {
        @Override
        public boolean matches(Type answer) {
            return true;
        }
    };

    private final Ledger ledger;
    private final LiveProjection live;
    private final HistoryProjection history;
    private final List<TrackingEventProcessor> processors;
    private final QueryBus bus = SimpleQueryBus.builder().build();

    /** @param folder for the node's own read models. Deleting them loses nothing. */
    public Views(Ledger ledger, Path folder) {
        this.ledger = ledger;
        history = new HistoryProjection(folder.resolve("history.db"), ledger.journal());
        live = new LiveProjection(ledger.committed());
        History past = new History(history, ledger.feed());
        for (Object handlers :
                List.of(new LiveQueries(), new NoticeQueries(), new HistoryQueries(past), new DutyQueries(past))) {
            new AnnotationQueryHandlerAdapter<>(handlers).subscribe(bus);
        }
        processors = List.of(
                Processors.start("live", live, live.progress().position(), ledger),
                Processors.start("history", history, history.progress().position(), ledger));
    }

    /** The answer reflects every command that this node has answered. */
    @SuppressWarnings("unchecked") // Each query has one handler, which returns its R.
    public <R> R ask(Query<R> query, Moment moment, Paging paging, Disclosure disclosure) {
        Committed state = stateAt(moment);
        Reading reading = new Reading(state.position(), state.railway(), ledger.now(), paging, disclosure);
        QueryResponseMessage<Object> response = bus.query(
                        new GenericQueryMessage<>(query, ANY_ANSWER).andMetaData(Map.of(Reading.KEY, reading)))
                .join();
        if (response.isExceptional()) {
            throw response.exceptionResult() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(response.exceptionResult());
        }
        return (R) response.getPayload();
    }

    /** Why this node is not healthy, if it is not. */
    public Optional<String> trouble() {
        return ledger.trouble()
                .or(() -> ledger.isFailingToWrite() ? Optional.of("the journal cannot be written") : Optional.empty())
                .or(() -> processors.stream()
                        .filter(processor -> !processor.isRunning()
                                || processor.processingStatus().values().stream()
                                        .anyMatch(EventTrackerStatus::isErrorState))
                        .map(processor -> "the " + processor.getName() + " projection is failing")
                        .findFirst());
    }

    private Committed stateAt(Moment moment) {
        if (ledger.trouble().isPresent()) {
            throw new Unavailable("This node cannot reach its journal, so it cannot say what is current");
        }
        live.progress()
                .require(Math.max(ledger.feed().head(), requireNonNullElse(moment.minPosition(), 0L)), "This node");
        return live.state();
    }

    @Override
    public void close() {
        processors.stream().map(TrackingEventProcessor::shutdownAsync).toList().forEach(CompletableFuture::join);
        history.close();
    }
}

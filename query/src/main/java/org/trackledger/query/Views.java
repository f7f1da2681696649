package org.trackledger.query;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.messaging.responsetypes.InstanceResponseType;
import org.axonframework.messaging.responsetypes.ResponseType;
import org.axonframework.queryhandling.GenericQueryMessage;
import org.axonframework.queryhandling.QueryBus;
import org.axonframework.queryhandling.QueryResponseMessage;
import org.axonframework.queryhandling.SimpleQueryBus;
import org.axonframework.queryhandling.annotation.AnnotationQueryHandlerAdapter;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Watermark;
import org.trackledger.core.network.Network;
import org.trackledger.query.evidence.EvidenceQueries;
import org.trackledger.query.history.AlarmHistory;
import org.trackledger.query.history.DutyQueries;
import org.trackledger.query.history.History;
import org.trackledger.query.history.HistoryProjection;
import org.trackledger.query.history.HistoryQueries;
import org.trackledger.query.live.LiveProjection;
import org.trackledger.query.live.LiveQueries;
import org.trackledger.query.live.NoticeQueries;
import org.trackledger.query.page.RecordQueries;
import org.trackledger.query.page.WarningForm;
import org.trackledger.query.reading.Disclosure;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.reading.Paging;
import org.trackledger.query.reading.Processors;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;
import org.trackledger.query.reading.Withheld;
import org.trackledger.query.replay.ReplayQueries;
import org.trackledger.query.replay.SearchQueries;
import org.trackledger.query.report.ReportQueries;

/** Runs one node's projections, and answers queries from them over Axon's query bus. */
public final class Views implements AutoCloseable {
    /** Axon's own response types cannot match a generic answer such as a page. {@link Query} carries the type instead. */
    private static final ResponseType<Object> ANY_ANSWER = new InstanceResponseType<>(Object.class) {
        @Override
        public boolean matches(Type answer) {
            return true;
        }
    };

    /** A client whose clock is a little ahead still means the present. */
    private static final Duration CLOCKS_DIFFER_BY = Duration.ofMinutes(1);

    private final Ledger ledger;
    private final Instant knownFrom;
    private final LiveProjection live;
    private final HistoryProjection history;
    private final List<TrackingEventProcessor> processors;
    private final QueryBus bus = SimpleQueryBus.builder().build();

    /** @param folder for the node's own read models. Deleting them loses nothing. */
    public Views(Ledger ledger, Path folder) {
        this(ledger, folder, Instant.MIN);
    }

    /** @param knownFrom before which a partial bundle would show held track as clear */
    public Views(Ledger ledger, Path folder, Instant knownFrom) {
        this.knownFrom = knownFrom;
        this.ledger = ledger;
        history = new HistoryProjection(folder.resolve("history.db"), ledger);
        live = new LiveProjection(ledger::committed);
        History past = new History(history, ledger);
        for (Object handlers : List.of(
                new LiveQueries(),
                new NoticeQueries(new AlarmHistory(past)),
                new HistoryQueries(past),
                new DutyQueries(past),
                new SearchQueries(past),
                new ReplayQueries(past),
                new ReportQueries(past),
                new RecordQueries(past),
                new WarningForm(),
                new EvidenceQueries(past))) {
            new AnnotationQueryHandlerAdapter<>(handlers).subscribe(bus);
        }
        processors = List.of(
                Processors.startBare("live", live, live.progress().position(), ledger),
                Processors.startBare("history", history, history.progress().position(), ledger));
    }

    /** The answer reflects every command that this node has answered. */
    @SuppressWarnings("unchecked") // Each query has one handler, which returns its R.
    public <R> R ask(Query<R> query, Moment moment, Paging paging, Disclosure disclosure) {
        Reading reading = read(moment, paging, disclosure);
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
                        .flatMap(processor -> Processors.troubleOf(processor).stream())
                        .findFirst());
    }

    /** How far the slowest projection has got. */
    public Watermark progress() {
        return history.progress();
    }

    private Reading read(Moment moment, Paging paging, Disclosure disclosure) {
        Committed present = present(moment);
        Instant now = ledger.now();
        Network latest = present.railway().network();
        if (!moment.isPast()) {
            return new Reading(present.position(), present.railway(), now, latest, paging, disclosure);
        }
        if (disclosure != Disclosure.EVERYTHING) {
            throw new Withheld("Reading the past needs the audit scope");
        }
        Faults faults = new Faults();
        faults.at("at").require(moment.position() == null || moment.at() == null, "goes without `position`");
        faults.at("at")
                .require(
                        moment.at() == null || moment.at().isBefore(now.plus(CLOCKS_DIFFER_BY)),
                        "is after the ledger's time, " + latest.localTime(now));
        faults.at("position")
                .require(
                        moment.position() == null || moment.position() <= present.position(),
                        "is past the last entry, " + present.position());
        faults.throwIfAny();
        Instant at = moment.at();
        Committed then = ledger.rewind()
                .to(
                        at == null
                                ? requireNonNull(moment.position())
                                : Math.min(present.position(), ledger.rewind().positionAt(at)));
        if (requireNonNullElse(at, then.time()).isBefore(knownFrom)) {
            throw new BadInput(
                    at == null ? "position" : "at",
                    "is before the bundle's period, which starts at " + latest.localTime(knownFrom));
        }
        return new Reading(
                then.position(),
                then.railway(),
                at == null ? then.time() : Collections.min(List.of(at, now)),
                latest,
                paging,
                disclosure);
    }

    private Committed present(Moment moment) {
        ledger.requireCurrent();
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

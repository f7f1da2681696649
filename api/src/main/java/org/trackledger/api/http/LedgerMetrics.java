package org.trackledger.api.http;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.Movement;
import org.trackledger.query.live.NoticeQueries;

/** What an operator watches. No metric names a person or a place. */
record LedgerMetrics(Services services, Supplier<Number> openStreams) implements MeterBinder {
    @Override
    public void bindTo(MeterRegistry registry) {
        Ledger ledger = services.ledger();
        Supplier<Railway> railway = () -> ledger.committed().railway();
        gauge(
                registry,
                "healthy",
                "1 if the node is ready",
                () -> services.trouble().isEmpty() ? 1 : 0);
        gauge(registry, "position", "The last entry that the node has", ledger.feed()::head);
        gauge(
                registry,
                "projection.lag.entries",
                "Entries that history has yet to take in",
                () -> Math.max(
                        0, ledger.feed().head() - services.views().progress().position()));
        gauge(registry, "queue.commands", "Commands waiting to be decided", ledger::waiting);
        gauge(
                registry,
                "authorities.live",
                "Authorities that hold track",
                () -> railway.get()
                        .occupancy()
                        .current()
                        .filter(authority -> authority.status().isLive())
                        .count());
        gauge(
                registry,
                "authorities.overdue",
                "Live authorities past their finish",
                () -> NoticeQueries.overdue(railway.get(), ledger.now()).count());
        gauge(
                registry,
                "alarms.open",
                "Alarms that nobody has acknowledged",
                () -> railway.get().notices().all(AlarmRaised.class).count());
        gauge(
                registry,
                "alarms.active",
                "Alarms whose cause lasts, acknowledged or not",
                () -> railway.get().notices().active().size());
        gauge(
                registry,
                "history.lost",
                "1 if the store lacks entries that the node has seen",
                () -> ledger.loss().isPresent() ? 1 : 0);
        gauge(
                registry,
                "feeds.silent",
                "Feeds whose next batch is overdue",
                () -> railway.get().advice().silentAt(ledger.now()).count());
        gauge(registry, "streams.open", "Readers of the entry stream", openStreams);
        gauge(
                registry,
                "train.report.oldest.seconds",
                "The age of the stalest report of a moving train",
                () -> reportAges(ledger, Set.of(Movement.MOVING)).max().orElse(0));
        gauge(
                registry,
                "train.report.newest.seconds",
                "The age of the latest report of any train",
                () -> reportAges(ledger, EnumSet.allOf(Movement.class)).min().orElse(0));
        for (RefusalCode code : RefusalCode.values()) {
            FunctionCounter.builder("trackledger.refusals", ledger, counted -> counted.refusals(code))
                    .tag("code", code.name())
                    .description("Refusals that this node has recorded")
                    .register(registry);
        }
        FunctionCounter.builder("trackledger.lost.races", ledger, Ledger::lostRaces)
                .description("Batches decided again because another node appended first")
                .register(registry);
    }

    private static LongStream reportAges(Ledger ledger, Set<Movement> states) {
        Instant now = ledger.now();
        return ledger.committed()
                .railway()
                .traffic()
                .all()
                .flatMap(train -> Stream.ofNullable(train.report()))
                .filter(report -> states.contains(report.state()))
                .mapToLong(report -> Duration.between(report.seenAt(), now).toSeconds());
    }

    private static void gauge(MeterRegistry registry, String name, String description, Supplier<Number> value) {
        Gauge.builder("trackledger." + name, value).description(description).register(registry);
    }
}

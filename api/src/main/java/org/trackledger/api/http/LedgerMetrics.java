package org.trackledger.api.http;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.function.Supplier;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.query.live.NoticeQueries;

/** What an operator watches. No metric names a person or a place. */
record LedgerMetrics(Services services) implements MeterBinder {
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
        FunctionCounter.builder("trackledger.lost.races", ledger, Ledger::lostRaces)
                .description("Batches decided again because another node appended first")
                .register(registry);
    }

    private static void gauge(MeterRegistry registry, String name, String description, Supplier<Number> value) {
        Gauge.builder("trackledger." + name, value).description(description).register(registry);
    }
}

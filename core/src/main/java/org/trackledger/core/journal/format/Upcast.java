package org.trackledger.core.journal.format;

import java.time.Instant;
import java.util.List;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.Few;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** Brings an entry of an older format up to date as it is read. Its bytes never change. */
final class Upcast {
    private Upcast() {}

    /** Format 1 kept a report's {@code occurredAt} only on its entry, and reports are now ordered by it. */
    static Entry of(Entry entry) {
        Instant occurredAt = entry.occurredAt();
        if (entry.format() > 1 || occurredAt == null || !occurredAt.isBefore(entry.recordedAt())) {
            return entry;
        }
        List<Event> events = Few.map(
                entry.events(),
                event -> event instanceof TrainReported was
                        ? new TrainReported(
                                was.train(),
                                was.at(),
                                was.front(),
                                was.lengthMetres(),
                                was.state(),
                                was.leadUnit(),
                                was.cover(),
                                occurredAt)
                        : event);
        return new Entry(
                entry.format(),
                entry.position(),
                entry.recordedAt(),
                entry.client(),
                entry.idempotencyKey(),
                entry.digest(),
                entry.actor(),
                occurredAt,
                entry.command(),
                events,
                entry.refusals());
    }
}

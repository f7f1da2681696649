package org.trackledger.core.journal.format;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Optional;
import org.trackledger.core.authority.AuthorityEvent.HandedOver;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.Few;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** Brings an entry of an older format up to date as it is read. Its bytes never change. */
final class Upcast {
    private Upcast() {}

    static Entry of(Entry entry) {
        if (entry.format() == Entry.FORMAT && (entry.signedIn() != null || entry.actor() == null)) {
            return entry;
        }
        return new Entry(
                entry.format(),
                entry.position(),
                entry.recordedAt(),
                entry.client(),
                entry.idempotencyKey(),
                entry.digest(),
                entry.actor(),
                entry.occurredAt(),
                entry.command(),
                Few.map(entry.events(), event -> of(event, entry)),
                entry.refusals());
    }

    /** Earlier formats kept these events' times only on their entries. */
    private static Event of(Event event, Entry entry) {
        Instant earlier = Optional.ofNullable(entry.occurredAt())
                .filter(entry.recordedAt()::isAfter)
                .orElse(null);
        if (entry.format() == 1 && event instanceof TrainReported was) {
            return new TrainReported(
                    was.train(),
                    was.at(),
                    was.front(),
                    was.lengthMetres(),
                    was.state(),
                    was.leadUnit(),
                    was.cover(),
                    earlier);
        } else if (entry.format() < 4 && event instanceof HandedOver was) {
            return new HandedOver(
                    was.authority(),
                    was.holder(),
                    was.withSecurityCode(),
                    requireNonNullElse(earlier, entry.recordedAt()));
        }
        return event;
    }
}

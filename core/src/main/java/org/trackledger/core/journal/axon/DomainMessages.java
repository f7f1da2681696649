package org.trackledger.core.journal.axon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import org.axonframework.eventhandling.GenericTrackedDomainEventMessage;
import org.axonframework.eventhandling.GenericTrackedEventMessage;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.messaging.GenericMessage;
import org.axonframework.messaging.MetaData;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Event;
import org.trackledger.core.journal.EntryClosed;
import org.trackledger.core.journal.JournalToken;
import org.trackledger.core.journal.Origin;
import org.trackledger.core.journal.Tally;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.traffic.TrainEvent;

/** Turns entries, taken in order, into Axon's domain event messages. The journal stores no sequence numbers, so it counts. */
final class DomainMessages {
    private static final int AUTHORITIES_REMEMBERED = 20_000;

    private final ToLongBiFunction<AuthorityId, Long> eventsUpTo;
    private final Map<AuthorityId, Long> authorities = new HashMap<>();
    private Tally others;

    DomainMessages(Tally start, ToLongBiFunction<AuthorityId, Long> eventsUpTo) {
        others = start;
        this.eventsUpTo = eventsUpTo;
    }

    /** Its events, and then its {@link EntryClosed}. */
    List<TrackedEventMessage<?>> of(Recorded recorded) {
        Entry entry = recorded.entry();
        if (authorities.size() > AUTHORITIES_REMEMBERED) {
            authorities.clear();
        }
        // The look-ups can fail, and the entry then comes again, so nothing is counted until they are done.
        entry.eventsOf(AuthorityEvent.class)
                .forEach(event -> authorities.computeIfAbsent(
                        event.authority(),
                        id -> event instanceof Requested ? 0 : eventsUpTo.applyAsLong(id, entry.position() - 1)));
        MetaData metadata = metadataOf(entry);
        List<TrackedEventMessage<?>> messages = new ArrayList<>();
        for (Event event : entry.events()) {
            JournalToken token = new JournalToken(entry.position(), messages.size());
            messages.add(message(token, Origin.of(event), number(event), event, metadata, entry));
        }
        messages.add(message(
                JournalToken.after(entry.position()),
                Origin.JOURNAL,
                entry.position() - 1,
                new EntryClosed(recorded),
                metadata,
                entry));
        return messages;
    }

    /** With no numbers or metadata, and no message for each word of a train. */
    static List<TrackedEventMessage<?>> bare(Recorded recorded) {
        Entry entry = recorded.entry();
        List<TrackedEventMessage<?>> messages = new ArrayList<>();
        for (int index = 0; index < entry.events().size(); index++) {
            if (!(entry.events().get(index) instanceof TrainEvent)) {
                messages.add(bare(
                        new JournalToken(entry.position(), index),
                        entry.events().get(index),
                        entry));
            }
        }
        messages.add(bare(JournalToken.after(entry.position()), new EntryClosed(recorded), entry));
        return messages;
    }

    private static TrackedEventMessage<?> bare(JournalToken token, Object payload, Entry entry) {
        return new GenericTrackedEventMessage<>(
                token,
                new GenericMessage<>(DraftStorageEngine.UNSTORED, payload, MetaData.emptyInstance()),
                entry::recordedAt);
    }

    private long number(Event event) {
        if (event instanceof AuthorityEvent step) {
            return authorities.merge(step.authority(), 1L, Long::sum) - 1;
        }
        long number = others.of(Origin.of(event));
        others = others.after(event);
        return number;
    }

    private static TrackedEventMessage<?> message(
            JournalToken token, Origin origin, long number, Object payload, MetaData metadata, Entry entry) {
        return new GenericTrackedDomainEventMessage<>(
                token,
                origin.type(),
                origin.id(),
                number,
                new GenericMessage<>(token.entry() + "/" + token.index(), payload, metadata),
                entry::recordedAt);
    }

    /** Only text and numbers, so that any serializer can carry it on. */
    private static MetaData metadataOf(Entry entry) {
        Map<String, Object> values = new HashMap<>();
        values.put("position", entry.position());
        values.put("client", entry.client().value());
        values.put("command", Command.nameOf(entry.command().getClass()));
        Optional.ofNullable(entry.occurredAt()).ifPresent(moment -> values.put("occurredAt", moment.toString()));
        Optional.ofNullable(entry.actor()).ifPresent(actor -> {
            values.put("actor", actor.id().value());
            values.put("actorName", actor.name());
            Optional.ofNullable(actor.desk()).ifPresent(desk -> values.put("desk", desk.value()));
        });
        return MetaData.from(values);
    }
}

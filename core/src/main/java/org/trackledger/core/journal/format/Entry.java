package org.trackledger.core.journal.format;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.traffic.ReportBatch;

/**
 * One command's outcome. It has refusals if the command was refused, and then no events but those of a wrong security code.
 *
 * @param recordedAt the ledger's time, which never runs backwards
 * @param digest tells a retry from another command under the same idempotency key
 * @param occurredAt when a step first made on paper took place
 * @param signedIn whether the credential was the actor's own. Otherwise the client vouched for them.
 */
@JsonIgnoreProperties({"chain", "crc32c"})
public record Entry(
        int format,
        long position,
        Instant recordedAt,
        ClientId client,
        @Nullable String idempotencyKey,
        @Nullable String digest,
        @Nullable Actor actor,
        @Nullable Instant occurredAt,
        Command command,
        List<Event> events,
        List<Refusal> refusals,
        @Nullable Boolean signedIn) {

    /** The newest format that this release reads, and the one that it writes. */
    public static final int FORMAT = 4;

    public Entry(
            int format,
            long position,
            Instant recordedAt,
            ClientId client,
            @Nullable String idempotencyKey,
            @Nullable String digest,
            @Nullable Actor actor,
            @Nullable Instant occurredAt,
            Command command,
            List<Event> events,
            List<Refusal> refusals) {
        this(
                format,
                position,
                recordedAt,
                client,
                idempotencyKey,
                digest,
                actor,
                occurredAt,
                command,
                events,
                refusals,
                actor == null ? null : false);
    }

    Entry withEvents(List<Event> others) {
        return new Entry(
                format,
                position,
                recordedAt,
                client,
                idempotencyKey,
                digest,
                actor,
                occurredAt,
                command,
                others,
                refusals,
                signedIn);
    }

    /** A batch that told of nothing but where trains are. */
    public boolean isRoutineBatch() {
        return command instanceof ReportBatch
                && events.stream().noneMatch(event -> event instanceof AuthorityEvent || event instanceof NoticeEvent);
    }

    public boolean isRefused() {
        return !refusals.isEmpty();
    }

    public boolean publishesANetwork() {
        return command instanceof PublishNetwork && !isRefused();
    }

    /** The authority that the command addressed or created. */
    public Optional<AuthorityId> authority() {
        return command instanceof AuthorityCommand step
                ? Optional.of(step.authority())
                : eventsOf(Requested.class).map(Requested::authority).findFirst();
    }

    /** Every authority that it addressed, changed or raised a notice about. */
    public Stream<AuthorityId> authorities() {
        return Stream.of(
                        authority().stream(),
                        eventsOf(AuthorityEvent.class).map(AuthorityEvent::authority),
                        eventsOf(NoticeEvent.class).flatMap(notice -> Stream.ofNullable(notice.authority())))
                .flatMap(ids -> ids)
                .distinct();
    }

    public <E> Stream<E> eventsOf(Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast);
    }

    public Stream<AuthorityEvent> eventsOf(AuthorityId authority) {
        return eventsOf(AuthorityEvent.class).filter(event -> event.authority().equals(authority));
    }
}

package org.trackledger.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Field;
import org.trackledger.api.security.Client;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.DutyArose;
import org.trackledger.core.authority.AuthorityEvent.DutyEnded;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.query.live.NoticeQueries.AlarmView;
import org.trackledger.query.reading.Disclosure;

/**
 * Entries as server-sent events. Each reader has its own thread and its own cursor on the journal, and nothing is
 * queued for it, so a slow one delays only itself.
 */
final class EntryStream {
    static final int MOST_READERS = 256;
    static final String LAST_EVENT_ID = "Last-Event-ID";

    /** What an event's data may be: for the audit scope, for the read scope, and for an event named {@code alarm}. */
    static final List<Class<?>> PAYLOADS = List.of(Entry.class, Notice.class, AlarmView.class);

    private static final Duration TURN = Duration.ofMillis(250);
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);
    private static final int ENTRIES_AT_ONCE = 200;

    /** On a busy ledger, a write to every reader for every entry would take the machine from the commands. */
    private static final Duration BETWEEN_WRITES = Duration.ofMillis(50);

    public record Start(@Nullable Long after) {}

    /** What a reader without the audit scope gets: enough to know what to read again, and nothing about people. */
    public record Notice(long position, Instant recordedAt, Named command, List<Named> events, List<Coded> refusals) {
        /** @param kind of a duty or an alarm */
        public record Named(
                String type,
                @Nullable AuthorityId authority,
                @Nullable String kind) {
            static Named of(Event event) {
                AuthorityId authority = event instanceof AuthorityEvent change
                        ? change.authority()
                        : event instanceof NoticeEvent notice ? notice.authority() : null;
                Enum<?> kind = event instanceof DutyArose duty
                        ? duty.kind()
                        : event instanceof DutyEnded duty
                                ? duty.kind()
                                : event instanceof AlarmRaised alarm ? alarm.kind() : null;
                return new Named(Command.nameOf(event.getClass()), authority, kind == null ? null : kind.name());
            }
        }

        public record Coded(RefusalCode code) {}

        static Notice of(Entry entry) {
            return new Notice(
                    entry.position(),
                    entry.recordedAt(),
                    new Named(
                            Command.nameOf(entry.command().getClass()),
                            entry.authority().orElse(null),
                            null),
                    entry.command() instanceof ReportBatch
                            ? entry.events().stream().map(Named::of).distinct().toList()
                            : entry.events().stream().map(Named::of).toList(),
                    entry.refusals().stream()
                            .map(refusal -> new Coded(refusal.code()))
                            .toList());
        }
    }

    private final Ledger ledger;
    private final ConnectionSlots places = new ConnectionSlots("streams", MOST_READERS, 56, 8);
    private volatile boolean closing;

    EntryStream(Ledger ledger) {
        this.ledger = ledger;
    }

    Route route() {
        return Route.get(
                "stream-entries",
                "/entries/stream",
                EnumSet.of(Scope.READ, Scope.AUDIT),
                Field.allOf(Start.class),
                new Route.Answer(HttpStatus.OK, MediaType.TEXT_EVENT_STREAM_VALUE, String.class),
                this::open);
    }

    /** Ends every stream, so that a graceful shutdown need not wait for them. */
    void close() {
        closing = true;
    }

    int readers() {
        return places.taken();
    }

    private ServerResponse open(Exchange exchange) {
        long after = exchange.header(LAST_EVENT_ID, Long.class)
                .or(() -> Optional.ofNullable(exchange.parameters(Start.class).after()))
                .orElseGet(ledger.feed()::head);
        ledger.feed().require(after);
        return ServerResponse.ok().build((request, response) -> {
            Optional<Problem> full = places.take(exchange.client().id());
            if (full.isPresent()) {
                full.get().write(response);
                return null;
            }
            try {
                response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
                // Asks proxies such as nginx not to hold events back.
                response.setHeader("X-Accel-Buffering", "no");
                follow(after, exchange.client(), response.getOutputStream());
            } catch (IOException readerHasGone) {
                // It resumes from its last id.
            } finally {
                places.leave(exchange.client().id());
            }
            return null;
        });
    }

    /** A node that cannot follow its journal hangs up, because silence would look like a quiet railway. */
    private void follow(long after, Client client, OutputStream out) throws IOException, InterruptedException {
        long position = after;
        OverdueWatch overdue = new OverdueWatch(ledger);
        long lastSent = System.nanoTime();
        if (after >= ledger.feed().head()) {
            // With no id yet, a client that dropped would start again from a later head.
            out.write(("id: " + after + "\n: at " + after + "\n\n").getBytes(UTF_8));
            out.flush();
        }
        while (!closing
                && client.stillValid().getAsBoolean()
                && ledger.trouble().isEmpty()) {
            List<Recorded> entries = ledger.feed().read(position, ENTRIES_AT_ONCE);
            for (Recorded recorded : entries) {
                position = recorded.position();
                out.write(("id: " + position + "\ndata: ").getBytes(UTF_8));
                out.write(dataOf(recorded, client));
                out.write("\n\n".getBytes(UTF_8));
            }
            List<AlarmView> alarms = overdue.newlyOverdue();
            for (AlarmView alarm : alarms) {
                out.write(("event: alarm\ndata: " + Json.MAPPER.writeValueAsString(alarm) + "\n\n").getBytes(UTF_8));
            }
            boolean heartbeatDue = entries.isEmpty() && System.nanoTime() - lastSent >= HEARTBEAT.toNanos();
            if (heartbeatDue) {
                out.write((": at " + position + "\n\n").getBytes(UTF_8));
            }
            if (heartbeatDue || !entries.isEmpty() || !alarms.isEmpty()) {
                out.flush();
                lastSent = System.nanoTime();
            }
            if (!entries.isEmpty() && ledger.feed().head() - position < ENTRIES_AT_ONCE) {
                Thread.sleep(BETWEEN_WRITES.toMillis());
            }
            ledger.feed().await(position + 1, TURN);
        }
    }

    /** A batch is stored packed, and a reader gets its events like any others. */
    private static byte[] dataOf(Recorded recorded, Client client) {
        Entry entry = recorded.entry();
        if (client.disclosure() != Disclosure.EVERYTHING) {
            return Json.MAPPER.writeValueAsBytes(Notice.of(entry));
        }
        return entry.command() instanceof ReportBatch ? Json.MAPPER.writeValueAsBytes(entry) : recorded.bytes();
    }
}

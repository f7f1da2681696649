package org.trackledger.api.http;

import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.security.Client;
import org.trackledger.core.admin.Person;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.network.DeskId;

/** Tells a client who it is, and what it is talking to. */
final class SessionRoute {
    /**
     * @param desks the only ones that it may act as, if it is limited
     * @param since the time of the first entry
     * @param bundle what the node is reading, if it is not a ledger
     */
    public record Session(
            ClientId client,
            List<Scope> scopes,
            @Nullable List<DeskId> desks,
            long position,
            Instant now,
            @Nullable Instant since,
            @Nullable Bundle bundle,
            @Nullable Person person) {}

    /** Track outside its subject is not known to be clear. */
    public record Bundle(String subject, Instant from, Instant to) {}

    private SessionRoute() {}

    static Route on(Services services) {
        Ledger ledger = services.ledger();
        Supplier<Optional<Instant>> first = () -> ledger.feed().read(0, 1).stream()
                .map(recorded -> recorded.entry().recordedAt())
                .findFirst();
        AtomicReference<@Nullable Instant> since = new AtomicReference<>();
        return Route.get(
                "get-session",
                "/session",
                EnumSet.complementOf(EnumSet.of(Scope.REPORT)),
                List.of(),
                Route.Answer.json(Session.class),
                exchange -> {
                    Client client = exchange.client();
                    return Exchange.json(
                            ServerResponse.ok(),
                            new Session(
                                    client.id(),
                                    client.scopes().stream().sorted().toList(),
                                    client.desks(),
                                    ledger.feed().head(),
                                    ledger.now(),
                                    since.updateAndGet(known ->
                                            known != null ? known : first.get().orElse(null)),
                                    services.bundle()
                                            .map(manifest ->
                                                    new Bundle(manifest.subject(), manifest.from(), manifest.to()))
                                            .orElse(null),
                                    client.person()));
                });
    }
}

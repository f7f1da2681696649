package org.trackledger.api;

import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContextException;
import org.trackledger.api.http.Server;
import org.trackledger.api.http.Services;
import org.trackledger.api.security.Authenticator;
import org.trackledger.api.security.JwtClients;
import org.trackledger.api.security.RateLimits;
import org.trackledger.core.admin.Tokens;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Secret;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Watermark;
import org.trackledger.core.journal.proof.NoteSigner;
import org.trackledger.core.journal.store.CheckpointLog;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.query.Views;
import org.trackledger.query.evidence.BundleAudit;
import org.trackledger.query.evidence.Notary;

/** One process's hold on a ledger. It closes its parts in the reverse of the order that they were opened in. */
public final class Node implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Node.class);

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final DataFolder folder;
    private final Secret secret;
    private final Ledger ledger;
    private volatile @Nullable Authenticator authenticator;

    /** @param journal which the node now owns */
    public Node(DataFolder folder, Journal journal, Secret secret, InstantSource clock, Meter meter) {
        this.folder = folder;
        this.secret = secret;
        parts.push(journal);
        try {
            ledger = new Ledger(
                    journal,
                    folder.derived(),
                    folder.root(),
                    new SecurityCodes(secret),
                    clock,
                    Ledger.SNAPSHOT_EVERY,
                    meter);
        } catch (RuntimeException e) {
            journal.close();
            throw e;
        }
        parts.push(ledger);
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Starts the read models and the Merkle tree, and waits for them to catch up. */
    public Services project(Meter meter) {
        Views views = keep(new Views(ledger, folder.derived()));
        Notary notary = keep(new Notary(
                ledger, folder.derived(), keep(CheckpointLog.open(folder.checkpoints())), NoteSigner.ofLedger(secret)));
        Services services = new Services(ledger, views, notary);
        await("Projecting history", views.progress(), services, meter);
        await("Hashing entries", notary.progress(), services, meter);
        return services;
    }

    /** The same for a bundle, which brings its own checkpoint. */
    public Services project(BundleAudit.Sound bundle, Meter meter) {
        Instant knownFrom = bundle.isWhole() ? Instant.MIN : bundle.manifest().from();
        Services services = new Services(ledger, keep(new Views(ledger, folder.derived(), knownFrom)), bundle);
        await("Projecting history", services.views().progress(), services, meter);
        return services;
    }

    public URI serve(
            Services services, @Nullable String adminToken, @Nullable JwtClients jwts, InetAddress host, int port) {
        return serve(services, adminToken, jwts, RateLimits.NONE, List.of(), host, port);
    }

    public URI serve(
            Services services,
            @Nullable String adminToken,
            @Nullable JwtClients jwts,
            RateLimits limits,
            List<String> origins,
            InetAddress host,
            int port) {
        // The tokens in a bundle are evidence, not keys to it.
        Supplier<Tokens> tokens = () -> services.bundle().isPresent()
                ? Tokens.NONE
                : ledger.committed().railway().tokens();
        authenticator = new Authenticator(tokens, ledger::now, adminToken, jwts);
        try {
            return keep(new Server(services, authenticator, limits, origins, folder.derived(), host, port))
                    .address();
        } catch (ApplicationContextException e) {
            throw new Failure("cannot start the server, so check any SERVER_* variables: "
                    + e.getMostSpecificCause().getMessage());
        }
    }

    public boolean isPresent(ClientId person) {
        Authenticator serving = authenticator;
        return serving != null && serving.isPresent(person);
    }

    /** Takes on something that must stop before the ledger does. */
    public synchronized <T extends AutoCloseable> T keep(T part) {
        parts.push(part);
        return part;
    }

    /** Takes on something that must outlast everything else. */
    public synchronized void keepToTheEnd(AutoCloseable part) {
        parts.addLast(part);
    }

    private void await(String doing, Watermark progress, Services services, Meter meter) {
        long head = ledger.feed().head();
        try {
            while (!progress.await(head, Duration.ofMillis(500))) {
                services.trouble().ifPresent(trouble -> {
                    throw new Failure(trouble);
                });
                meter.show(doing, progress.position(), head);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("interrupted");
        }
    }

    @Override
    public synchronized void close() {
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception e) {
                LOG.warn("Something did not close cleanly", e);
            }
        }
    }
}

package org.trackledger.api;

import java.net.InetAddress;
import java.net.URI;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trackledger.api.http.Server;
import org.trackledger.api.security.Authenticator;
import org.trackledger.api.security.JwtClients;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.query.Views;

/** One process's hold on a ledger. It closes its parts in the reverse of the order that they were opened in. */
public final class Node implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Node.class);

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final DataFolder folder;
    private final Ledger ledger;

    public Node(DataFolder folder, Supplier<Journal> store, String secret, InstantSource clock) {
        this.folder = folder;
        Journal journal = store.get();
        parts.push(journal);
        try {
            ledger = new Ledger(journal, folder.derived(), new SecurityCodes(secret), clock);
        } catch (RuntimeException e) {
            journal.close();
            throw e;
        }
        parts.push(ledger);
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Claims the folder's read models, and starts keeping them. */
    public synchronized Views project() {
        parts.push(folder.lockForServing());
        return keep(new Views(ledger, folder.derived()));
    }

    public URI serve(Views views, @Nullable String adminToken, @Nullable JwtClients jwts, InetAddress host, int port) {
        Authenticator authenticator =
                new Authenticator(() -> ledger.committed().railway().tokens(), adminToken, jwts);
        return keep(new Server(ledger, views, authenticator, host, port)).address();
    }

    /** Takes on something that must stop before the ledger does. */
    public synchronized <T extends AutoCloseable> T keep(T part) {
        parts.push(part);
        return part;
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

package org.trackledger.api.http;

import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trackledger.core.admin.Tokens;

/** Tells the operator what happens to a node: its start and stop, each change of its health, and changes to who may call. */
final class NodeLog implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(NodeLog.class);
    private static final Duration LOOKS_EVERY = Duration.ofMillis(100);

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "node-log"));
    private final Services services;
    private final AccessLog access;
    private Optional<String> trouble = Optional.empty();
    private Tokens tokens;

    NodeLog(Services services, AccessLog access, URI address) {
        this.services = services;
        this.access = access;
        tokens = services.ledger().committed().railway().tokens();
        LOG.info("Started on {} at entry {}", address, services.ledger().feed().head());
        every(LOOKS_EVERY, this::look);
        every(AccessLog.PERIOD, access::endThePeriod);
    }

    private void every(Duration interval, Runnable task) {
        Future<?> unused =
                timer.scheduleWithFixedDelay(task, interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void look() {
        Optional<String> now = services.trouble();
        // An outage words itself anew at each attempt, so only its beginning is logged, and its turning out to be
        // final.
        if (now.isPresent()
                && (trouble.isEmpty()
                        || (!now.equals(trouble)
                                && services.ledger().objection().isPresent()))) {
            LOG.warn("Not ready, because {}", now.get());
        } else if (now.isEmpty() && trouble.isPresent()) {
            LOG.info("Ready again");
        }
        trouble = now;

        Tokens latest = services.ledger().committed().railway().tokens();
        latest.created().stream()
                .skip(tokens.created().size())
                .forEach(token -> LOG.info("The token {} was created, for {}", token.name(), token.scopes()));
        latest.revoked().stream()
                .skip(tokens.revoked().size())
                .forEach(name -> LOG.info("The token {} was revoked", name));
        tokens = latest;
    }

    @Override
    public void close() {
        timer.shutdownNow();
        access.endThePeriod();
        LOG.info("Stopped at entry {}", services.ledger().feed().head());
    }
}

package org.trackledger.bench;

import static org.trackledger.bench.Bench.say;
import static org.trackledger.bench.Load.CLIENTS;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.HdrHistogram.ConcurrentHistogram;
import org.HdrHistogram.Histogram;
import org.trackledger.api.Node;
import org.trackledger.api.fixture.Served;
import org.trackledger.core.journal.store.Meter;

/** A whole node, with its read models, over HTTP. */
final class OverHttp {
    private static final long NANOS_APART = 1_000_000_000 / 500;

    private final Bench bench;
    private final List<Wire> wires = new CopyOnWriteArrayList<>();
    private URI address;

    OverHttp(Bench bench) {
        this.bench = bench;
    }

    void run() throws IOException {
        try (Node node = Bench.node(bench.newFolder(), null)) {
            address = node.serve(
                    node.project(Meter.SILENT), Served.ADMIN_TOKEN, null, InetAddress.getLoopbackAddress(), 0);
            Load.prepare(bench.state, Caller.of(node.ledger()));
            double[] rates = bench.inTurns(List.of(rate(this::connect), rate(this::doingNothing)));
            double commands = rates[0];
            double nothing = rates[1];
            say(
                    "Over HTTP: %,.0f commands/s, %,.0f/s for GET /session: %.2f of it",
                    commands, nothing, commands / nothing);
            // The streams' code has not run yet.
            p99(100);
            double[] tails = bench.inTurns(List.of(() -> p99(0), () -> p99(100)));
            double alone = tails[0];
            double watched = tails[1];
            say(
                    "p99 at 500 commands/s: %.1f ms alone, %.1f ms with 100 stream readers: %.2f times",
                    alone, watched, watched / alone);
        }
    }

    private Wire connect() {
        Wire wire = new Wire(address);
        wires.add(wire);
        return wire;
    }

    private void hangUp() {
        wires.forEach(Wire::close);
        wires.clear();
    }

    private Caller doingNothing() {
        Wire wire = connect();
        return (step, authority) -> {
            wire.exchange("GET", "session", "");
            return new Caller.Answer(step.refused(), null);
        };
    }

    private DoubleSupplier rate(Supplier<Caller> callers) {
        DoubleSupplier warmed = bench.warmedRate(bench.state, CLIENTS, callers);
        hangUp();
        return () -> {
            double rate = warmed.getAsDouble();
            hangUp();
            return rate;
        };
    }

    /** Each command is timed from when it was due, so a stall counts against all that it delays. */
    private double p99(int readers) {
        List<Wire> streams = Stream.generate(this::connect).limit(readers).toList();
        CompletableFuture<Void> reading =
                Load.inThreads(readers, reader -> streams.get(reader).readTheStream());
        Histogram latency = new ConcurrentHistogram(3);
        AtomicLong next = new AtomicLong(System.nanoTime());
        long warm = next.get() + bench.period.toNanos() / 2;
        long end = warm + 2 * bench.period.toNanos();
        Wire feed = connect();
        CompletableFuture<Void> feeding = Load.inThreads(1, only -> {
            long due = warm;
            for (int tick = 0; due < end; tick++, due += Trains.APART.toNanos()) {
                String batch = Trains.body(Trains.on(tick, train -> bench.state.spareTrack));
                Load.pauseUntil(due);
                feed.exchange("POST", "trains/reports", batch);
            }
        });
        Load.start(
                        bench.state,
                        16,
                        () -> {
                            Wire wire = connect();
                            return (step, authority) -> {
                                long due = next.getAndAdd(NANOS_APART);
                                Load.pauseUntil(due);
                                Caller.Answer answer = wire.send(step, authority);
                                if (due > warm && due < end) {
                                    latency.recordValue(System.nanoTime() - due);
                                }
                                return answer;
                            };
                        },
                        () -> next.get() > end,
                        () -> {})
                .join();
        feeding.join();
        hangUp();
        reading.join();
        return latency.getValueAtPercentile(99) / 1e6;
    }
}

package org.trackledger.bench;

import static org.trackledger.bench.Bench.say;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;
import org.trackledger.api.Node;
import org.trackledger.api.fixture.Served;
import org.trackledger.api.http.Services;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.traffic.TrainCommand.Report;

/** Train reports over HTTP, one at a time and in batches. */
record FeedRates(Bench bench) {
    private static final int TICKS = 40;

    void run() throws IOException {
        try (Node node = Bench.node(bench.newFolder(), null)) {
            Services services = node.project(Meter.SILENT);
            URI address = node.serve(services, Served.ADMIN_TOKEN, null, InetAddress.getLoopbackAddress(), 0);
            Load.prepare(bench.state, Caller.of(node.ledger()));
            List<List<Report>> ticks =
                    LongStream.range(0, TICKS).mapToObj(Trains::at).toList();
            List<List<Step>> singles = ticks.stream()
                    .map(tick -> tick.stream()
                            .map(report -> new Step(Trains.FEED, report, id -> report, false))
                            .toList())
                    .toList();
            List<String> batches = ticks.stream().map(Trains::body).toList();
            AtomicInteger next = new AtomicInteger();
            DoubleSupplier one = () -> rate(services, address, Load.CLIENTS, 1, wire -> {
                int index = next.getAndIncrement();
                wire.send(singles.get(index / Trains.COUNT % TICKS).get(index % Trains.COUNT), null);
            });
            DoubleSupplier many = () -> rate(
                    services,
                    address,
                    4,
                    Trains.COUNT,
                    wire -> wire.exchange("POST", "trains/reports", batches.get(next.getAndIncrement() % TICKS)));
            // The first round only warms them.
            bench.inTurns(List.of(one, many));
            double[] rates = bench.inTurns(List.of(one, many));
            say(
                    "Reports over HTTP: %,.0f/s one at a time, %,.0f/s in batches of 300: %.1f times",
                    rates[0], rates[1], rates[1] / rates[0]);
        }
    }

    /** The time includes what the read models take to catch up. */
    private double rate(Services services, URI address, int clients, int reportsEach, Consumer<Wire> send) {
        LongAdder sent = new LongAdder();
        long began = System.nanoTime();
        Load.inThreads(clients, client -> {
                    try (Wire wire = new Wire(address)) {
                        while (System.nanoTime() - began < bench.period.toNanos()) {
                            send.accept(wire);
                            sent.add(reportsEach);
                        }
                    }
                })
                .join();
        Bench.awaitReadModels(services);
        return sent.sum() * 1e9 / (System.nanoTime() - began);
    }
}

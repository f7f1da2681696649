package org.trackledger.api.bench;

import static org.trackledger.api.bench.Bench.say;
import static org.trackledger.api.bench.Load.CLIENTS;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.trackledger.api.Node;
import org.trackledger.core.fixture.Postgres;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;
import org.trackledger.core.journal.store.Stores;

/** The write path, with no HTTP. */
record InProcess(Bench bench) {
    /** Returns our default store's rate over the faster baseline's. */
    double throughput() throws IOException, SQLException {
        double baseline;
        try (Postgres postgres = new Postgres()) {
            Postgres.execute(postgres.url(), "ALTER SYSTEM SET max_wal_size = '4GB'");
            Postgres.execute(postgres.url(), "SELECT pg_reload_conf()");
            try (StockAxon stock = new StockAxon(postgres.newStore())) {
                Load.prepare(bench.state, stock);
                baseline = Math.max(
                        measure("stock Axon", stock),
                        measure("stock Axon, with a global lock", stock::sendUnderTheLock));
            }
            ours("Trackledger on PostgreSQL", Stores.open(postgres.newStore()), false);
        }
        ours("Trackledger on SQLite, with read models", null, true);
        return ours("Trackledger on SQLite", null, false) / baseline;
    }

    private double ours(String name, Journal journal, boolean projecting) throws IOException {
        try (Node node = Bench.node(bench.newFolder(), journal)) {
            if (projecting) {
                node.project(Meter.SILENT);
            }
            Load.prepare(bench.state, Caller.of(node.ledger()));
            return measure(name, Caller.of(node.ledger()));
        }
    }

    private double measure(String name, Caller caller) {
        double rate = Load.rate(bench.state, CLIENTS, () -> caller, bench.period);
        int races = bench.quick ? 10 : 50;
        say(
                "%s: %,.0f durable commands/s; %d of %d races double-booked",
                name, rate, Load.doubleBookings(bench.state, caller, races), races);
        return rate;
    }

    void single() throws IOException {
        Histogram commands = new Histogram(3);
        Histogram appends = new Histogram(3);
        try (Node node = Bench.node(bench.newFolder(), null);
                Journal bare = new SqliteJournal(bench.newFolder().resolve("bare.db"))) {
            Caller caller = Caller.of(node.ledger());
            Load.prepare(bench.state, caller);
            Load.rate(bench.state, CLIENTS, () -> caller, bench.period.dividedBy(4));
            // In turns, so that both meet the same disk.
            Caller timed = (step, authority) -> {
                long began = System.nanoTime();
                Caller.Answer answer = caller.send(step, authority);
                commands.recordValue(System.nanoTime() - began);
                List<byte[]> same = List.of(
                        node.ledger().feed().get(node.ledger().feed().head()).bytes());
                began = System.nanoTime();
                bare.append(appends.getTotalCount(), same);
                appends.recordValue(System.nanoTime() - began);
                return answer;
            };
            Load.rate(bench.state, 1, () -> timed, bench.period.dividedBy(4));
        }
        double command = commands.getValueAtPercentile(50) / 1e3;
        double append = appends.getValueAtPercentile(50) / 1e3;
        say(
                "One client, median: %.0f us a command, %.0f us a bare append and sync: %.2f times",
                command, append, command / append);
    }

    void scale() throws IOException {
        Workload line = new Workload(1);
        double small = Double.MAX_VALUE;
        double large = Double.MAX_VALUE;
        for (int round = 0; round < 2; round++) {
            small = Math.min(small, microsEach(line));
            large = Math.min(large, microsEach(bench.state));
        }
        say("A command, with 10 clients: %.1f us on one line, %.1f us on 100: %.2f times", small, large, large / small);
    }

    private double microsEach(Workload workload) throws IOException {
        try (Node node = Bench.node(bench.newFolder(), null)) {
            Caller caller = Caller.of(node.ledger());
            Load.prepare(workload, caller);
            return 1e6 / Load.rate(workload, 10, () -> caller, bench.period.dividedBy(2));
        }
    }
}

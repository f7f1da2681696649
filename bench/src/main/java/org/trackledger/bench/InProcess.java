package org.trackledger.bench;

import static org.trackledger.bench.Bench.say;
import static org.trackledger.bench.Load.CLIENTS;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.HdrHistogram.Histogram;
import org.trackledger.api.Node;
import org.trackledger.api.http.Services;
import org.trackledger.core.fixture.Postgres;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;
import org.trackledger.core.journal.store.Stores;

/** The write path, with no HTTP. */
record InProcess(Bench bench) {
    private record Contender(String name, Caller caller) {}

    /** Returns our default store's rate over the faster baseline's. */
    double throughput() throws IOException, SQLException {
        try (Postgres postgres = new Postgres();
                StockAxon stock = new StockAxon(postgres.newStore());
                Node onPostgres = Bench.node(bench.newFolder(), Stores.open(postgres.newStore()));
                Node onSqlite = Bench.node(bench.newFolder(), null);
                Node whole = Bench.node(bench.newFolder(), null)) {
            Postgres.execute(postgres.url(), "ALTER SYSTEM SET max_wal_size = '4GB'");
            Postgres.execute(postgres.url(), "SELECT pg_reload_conf()");
            Services services = whole.project(Meter.SILENT);
            Load.prepare(bench.state, stock);
            List<Contender> contenders = List.of(
                    new Contender("stock Axon", stock),
                    new Contender("stock Axon, with a global lock", stock::sendUnderTheLock),
                    new Contender("Trackledger on PostgreSQL", prepared(onPostgres, bench.state)),
                    new Contender("Trackledger on SQLite", prepared(onSqlite, bench.state)),
                    new Contender("Trackledger on SQLite, with read models", prepared(whole, bench.state)));
            double[] rates = bench.inTurns(contenders.stream()
                    .map(contender -> bench.warmedRate(bench.state, CLIENTS, contender::caller))
                    .<DoubleSupplier>map(rate -> () -> {
                        // Read models that are behind would take from the next one's turn.
                        Bench.awaitReadModels(services);
                        return rate.getAsDouble();
                    })
                    .toList());
            int races = bench.quick ? 10 : 50;
            for (int index = 0; index < rates.length; index++) {
                Contender contender = contenders.get(index);
                say(
                        "%s: %,.0f durable commands/s; %d of %d races double-booked",
                        contender.name(),
                        rates[index],
                        Load.doubleBookings(bench.state, contender.caller(), races),
                        races);
            }
            return rates[3] / Math.max(rates[0], rates[1]);
        }
    }

    private static Caller prepared(Node node, Workload workload) {
        Caller caller = Caller.of(node.ledger());
        Load.prepare(workload, caller);
        return caller;
    }

    void single() throws IOException {
        Histogram commands = new Histogram(3);
        Histogram appends = new Histogram(3);
        try (Node node = Bench.node(bench.newFolder(), null);
                Journal bare = new SqliteJournal(bench.newFolder().resolve("bare.db"))) {
            Caller caller = prepared(node, bench.state);
            Load.warm(bench.state, CLIENTS, () -> caller, bench.longestWarmUp.dividedBy(2));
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
            Load.rate(bench.state, 1, () -> timed, bench.period);
        }
        double command = commands.getValueAtPercentile(50) / 1e3;
        double append = appends.getValueAtPercentile(50) / 1e3;
        say(
                "One client, median: %.0f us a command, %.0f us a bare append and sync: %.2f times",
                command, append, command / append);
    }

    void scale() throws IOException {
        try (Node small = Bench.node(bench.newFolder(), null);
                Node large = Bench.node(bench.newFolder(), null)) {
            double[] rates = bench.inTurns(List.of(tenClients(small, new Workload(1)), tenClients(large, bench.state)));
            say(
                    "A command, with 10 clients: %.1f us on one line, %.1f us on 100: %.2f times",
                    1e6 / rates[0], 1e6 / rates[1], rates[0] / rates[1]);
        }
    }

    /** As many as one line has room for. */
    private DoubleSupplier tenClients(Node node, Workload workload) {
        Caller caller = prepared(node, workload);
        return bench.warmedRate(workload, 10, () -> caller);
    }
}

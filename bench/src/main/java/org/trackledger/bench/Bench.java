package org.trackledger.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.springframework.util.FileSystemUtils;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.api.http.Services;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;
import org.trackledger.query.evidence.Notary;

/** What {@code bench/run} runs. */
public final class Bench {
    private static final List<String> PARTS =
            List.of("throughput", "single", "scale", "http", "history", "reports", "feed", "start", "import");

    final boolean quick;
    final Duration period;
    final Duration longestWarmUp;
    final Workload state = new Workload(Workload.STATE);

    private final Path scratch;

    private Bench(boolean quick, Path scratch) {
        this.quick = quick;
        this.scratch = scratch;
        period = Duration.ofSeconds(quick ? 2 : 5);
        longestWarmUp = Duration.ofSeconds(quick ? 4 : 90);
    }

    public static void main(String[] arguments) throws Exception {
        List<String> asked = new ArrayList<>(List.of(arguments));
        boolean quick = asked.remove("--quick");
        if (!PARTS.containsAll(asked)) {
            System.err.println("Usage: bench/run [--quick] [" + String.join("] [", PARTS) + "]");
            System.exit(2);
        }
        Path scratch = Files.createTempDirectory("trackledger-bench");
        try {
            new Bench(quick, scratch).run(asked.isEmpty() ? PARTS : asked);
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
        }
    }

    private void run(List<String> parts) throws Exception {
        say(
                "%d cores, Java %s; %d commands in a cycle",
                Runtime.getRuntime().availableProcessors(),
                Runtime.version(),
                state.cycles.get(0).size());
        InProcess inProcess = new InProcess(this);
        double ratio = parts.contains("throughput") ? inProcess.throughput() : Double.NaN;
        if (parts.contains("single")) {
            inProcess.single();
        }
        if (parts.contains("scale")) {
            inProcess.scale();
        }
        if (parts.contains("http")) {
            new OverHttp(this).run();
        }
        if (parts.contains("history")) {
            new LongHistory(this).run();
        }
        if (parts.contains("reports")) {
            new FeedRates(this).run();
        }
        if (parts.contains("feed")) {
            new FeedHistory(this).run();
        }
        if (parts.contains("start")) {
            new StartUp(this).run();
        }
        if (parts.contains("import")) {
            new Imports(this).run();
        }
        if (!Double.isNaN(ratio)) {
            say("ratio to stock Axon: %.1f", ratio);
        }
    }

    /** The median of each measure. They take turns, so that a noisy minute falls on all of them. */
    double[] inTurns(List<DoubleSupplier> measures) {
        int rounds = quick ? 1 : 5;
        double[][] figures = new double[measures.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int measure = 0; measure < measures.size(); measure++) {
                figures[measure][round] = measures.get(measure).getAsDouble();
            }
        }
        return Arrays.stream(figures)
                .mapToDouble(taken -> Arrays.stream(taken).sorted().toArray()[rounds / 2])
                .toArray();
    }

    /** Warms up now, and measures commands a second when asked. */
    DoubleSupplier warmedRate(Workload workload, int clients, Supplier<Caller> callers) {
        // Many busy threads would starve the compiler, and code that it has not reached runs several times slower.
        Load.warm(workload, 2, callers, longestWarmUp);
        Load.warm(workload, clients, callers, longestWarmUp.dividedBy(2));
        return () -> Load.rate(workload, clients, callers, period);
    }

    static void awaitReadModels(Services services) {
        long head = services.ledger().feed().head();
        try {
            services.views().progress().await(head, Duration.ofHours(1));
            ((Notary) services.attestation()).progress().await(head, Duration.ofHours(1));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    Path newFolder() throws IOException {
        return Files.createTempDirectory(scratch, "node");
    }

    /** @param journal null for the default store */
    static Node node(Path folder, Journal journal) {
        DataFolder data = new DataFolder(folder);
        return new Node(
                data,
                journal == null ? new SqliteJournal(data.journal()) : journal,
                Scene.TEST_SECRET,
                Clock.systemUTC(),
                Meter.SILENT);
    }

    @com.google.errorprone.annotations.FormatMethod
    static void say(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }
}

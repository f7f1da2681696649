package org.trackledger.api.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.util.FileSystemUtils;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;

/** What {@code bench/run} runs. */
public final class Bench {
    private static final List<String> PARTS = List.of("throughput", "single", "scale", "http", "history");

    final boolean quick;
    final Duration period;
    final Workload state = new Workload(Workload.STATE);

    private final Path scratch;

    private Bench(boolean quick, Path scratch) {
        this.quick = quick;
        this.scratch = scratch;
        period = Duration.ofSeconds(quick ? 4 : 8);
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
        if (!Double.isNaN(ratio)) {
            say("ratio to stock Axon: %.1f", ratio);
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

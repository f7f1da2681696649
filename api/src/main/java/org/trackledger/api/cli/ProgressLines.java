package org.trackledger.api.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.trackledger.core.journal.store.Meter;

/** Shows a long job's progress on standard error. A short one shows none. */
final class ProgressLines implements Meter {
    private static final Duration EVERY = Duration.ofSeconds(2);

    private final PrintWriter err;
    private long lastShown = System.nanoTime();

    ProgressLines(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void show(String doing, long done, long total) {
        if (done < total && System.nanoTime() - lastShown >= EVERY.toNanos()) {
            lastShown = System.nanoTime();
            err.printf(Locale.ROOT, "%s: %,d of %,d%n", doing, done, total);
        }
    }
}

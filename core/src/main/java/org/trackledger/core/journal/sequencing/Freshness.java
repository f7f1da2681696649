package org.trackledger.core.journal.sequencing;

import java.time.Duration;
import java.util.Optional;
import org.trackledger.core.journal.Watermark;

/** When a node last showed that it had the whole journal. A store that hangs raises no error, so silence must count. */
final class Freshness {
    /** How far behind another node's answer a read of the present can be. */
    private static final Duration STALEST = Duration.ofMillis(500);

    private static final Duration SILENCE = Duration.ofSeconds(5);

    private final Watermark shownAtNanos = new Watermark(System.nanoTime());

    /** @param nanos when the store was asked, not when it answered */
    void shownAt(long nanos) {
        shownAtNanos.raiseTo(nanos);
    }

    /** Waits, if need be, for the node to look at its journal again. */
    boolean await() {
        try {
            return shownAtNanos.await(System.nanoTime() - STALEST.toNanos(), SILENCE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    Optional<String> trouble() {
        return System.nanoTime() - shownAtNanos.position() > SILENCE.toNanos()
                ? Optional.of("the journal has not been heard from for " + SILENCE.toSeconds() + " s")
                : Optional.empty();
    }
}

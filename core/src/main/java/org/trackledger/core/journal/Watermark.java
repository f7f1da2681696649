package org.trackledger.core.journal;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A position that only rises, and that threads can wait for. */
public final class Watermark {
    private static final Duration READERS_PATIENCE = Duration.ofSeconds(5);

    private volatile long position;

    public Watermark(long position) {
        this.position = position;
    }

    public long position() {
        return position;
    }

    public synchronized void raiseTo(long reached) {
        position = Math.max(position, reached);
        notifyAll();
    }

    /** Whether it got there in time. */
    public boolean await(long wanted, Duration patience) throws InterruptedException {
        if (position >= wanted) {
            return true;
        }
        long deadline = System.nanoTime() + patience.toNanos();
        synchronized (this) {
            while (position < wanted) {
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            return true;
        }
    }

    /** Waits as long as a reader will, and then throws {@link Unavailable} on behalf of {@code what}. */
    public void require(long wanted, String what) {
        try {
            if (await(wanted, READERS_PATIENCE)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Unavailable(what + " is at position " + position + ", and has not reached " + wanted);
    }
}

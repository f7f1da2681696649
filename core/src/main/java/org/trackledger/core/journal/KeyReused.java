package org.trackledger.core.journal;

/** An idempotency key came again with a different command. */
public final class KeyReused extends RuntimeException {
    KeyReused(long position) {
        super("This Idempotency-Key was used for a different command, at position " + position, null, false, false);
    }
}

package org.trackledger.core.journal;

import org.trackledger.core.input.Internal;

/** An idempotency key came again with a different command. */
public final class KeyReused extends RuntimeException {
    private final long position;

    @Internal
    public KeyReused(long position) {
        super("This Idempotency-Key was used for a different command, at position " + position, null, false, false);
        this.position = position;
    }

    /** Of the entry that has the key. */
    public long position() {
        return position;
    }
}

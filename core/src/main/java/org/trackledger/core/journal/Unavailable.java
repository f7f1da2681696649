package org.trackledger.core.journal;

/** The ledger cannot answer now. A command may or may not have been recorded: a retry with its key finds out. */
public final class Unavailable extends RuntimeException {
    public Unavailable(String message) {
        super(message, null, false, false);
    }
}

package org.trackledger.core.input;

/** The thing addressed does not exist, or did not at the moment asked about. */
public final class NotFound extends RuntimeException {
    public NotFound(String message) {
        super(message, null, false, false);
    }
}

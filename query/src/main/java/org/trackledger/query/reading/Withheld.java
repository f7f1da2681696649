package org.trackledger.query.reading;

/** The answer exists, but the reader's {@link Disclosure} does not reach it. */
public final class Withheld extends RuntimeException {
    public Withheld(String message) {
        super(message, null, false, false);
    }
}

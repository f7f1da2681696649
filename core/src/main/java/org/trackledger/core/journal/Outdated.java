package org.trackledger.core.journal;

/** The command was meant for a version that is no longer current. Nothing is recorded. */
public final class Outdated extends RuntimeException {
    public Outdated(Object what) {
        super(what + " has changed since you read it: read it again, and decide afresh", null, false, false);
    }
}

package org.trackledger.core.journal.proof;

/** Some evidence does not hold. The message says where, and why. */
public final class NotProven extends RuntimeException {
    public NotProven(String message) {
        super(message, null, false, false);
    }

    public static NotProven at(long position, String problem) {
        return new NotProven("first bad position " + position + ": " + problem);
    }
}

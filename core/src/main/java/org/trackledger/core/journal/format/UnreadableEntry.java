package org.trackledger.core.journal.format;

/** The journal holds something that this release cannot replay. Nothing after it can be trusted to make sense. */
public final class UnreadableEntry extends RuntimeException {
    private final long position;

    public UnreadableEntry(long position, String problem) {
        super("journal entry " + position + " " + problem);
        this.position = position;
    }

    public long position() {
        return position;
    }
}

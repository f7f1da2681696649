package org.trackledger.core.journal.store;

import java.util.List;
import org.trackledger.core.journal.format.Tip;

/** The port that a store implements. Positions start at 1 and have no gaps. Any method may throw {@link StoreFailure}. */
public interface Journal extends AutoCloseable {
    /** The position of the last entry, or 0. It covers every append that any node had been told of before the call. */
    long head();

    /**
     * Appends all the entries or none, and returns only once they are durable.
     *
     * @return false if the head was not at {@code expectedHead}, so that nothing was written
     * @throws StoreFailure when the outcome is unknown
     */
    boolean append(long expectedHead, List<byte[]> entries);

    /** The entries that follow a position: at most {@code limit}, fewer if they are large, and none only at the head. */
    List<byte[]> read(long after, int limit);

    /** The same entry as {@link #head}, and which one it is. */
    default Tip tip() {
        long head = head();
        return head == 0 ? Tip.NONE : Tip.of(head, readKnown(head - 1, 1).get(0));
    }

    /** Appends only if the journal ends with that very entry. A store that can be shared must look and write in one step. */
    default boolean append(Tip expected, List<byte[]> entries) {
        return tip().equals(expected) && append(expected.position(), entries);
    }

    /** For entries that the caller knows of, whose absence must not pass for the end of the journal. */
    default List<byte[]> readKnown(long after, int limit) {
        List<byte[]> found = read(after, limit);
        if (found.isEmpty()) {
            throw new StoreFailure("the store did not return entry " + (after + 1) + ", which it is known to have");
        }
        return found;
    }

    /** Whether it has that entry, and so everything before it. */
    default boolean holds(Tip tip) {
        return tip.position() == 0
                || read(tip.position() - 1, 1).stream()
                        .anyMatch(bytes -> Tip.of(tip.position(), bytes).equals(tip));
    }

    /** Whether it holds only some positions, so that {@link #read} skips those between. */
    default boolean isExtract() {
        return false;
    }

    @Override
    void close();
}

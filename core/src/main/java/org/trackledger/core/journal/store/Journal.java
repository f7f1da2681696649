package org.trackledger.core.journal.store;

import java.util.List;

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

    /** Whether it holds only some positions, so that {@link #read} skips those between. */
    default boolean isExtract() {
        return false;
    }

    @Override
    void close();
}

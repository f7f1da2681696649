package org.trackledger.core.journal.proof;

/** The right-hand edge of a growing tree: one hash for each bit of its size, which is all that its root needs. */
public final class Frontier {
    @FunctionalInterface
    public interface Listener {
        void completed(int level, long index, Hash hash);
    }

    private final Hash[] peaks = new Hash[Long.SIZE];
    private long size;

    public Frontier() {}

    /** Resumes a tree that is stored. */
    public Frontier(MerkleTree.Subtrees stored, long size) {
        this.size = size;
        for (int level = 0; size >> level != 0; level++) {
            if ((size >> level & 1) == 1) {
                peaks[level] = stored.at(level, (size >> level) - 1);
            }
        }
    }

    public void add(Hash leaf, Listener listener) {
        Hash hash = leaf;
        int level = 0;
        for (; (size >> level & 1) == 1; level++) {
            hash = Hash.ofPair(peaks[level], hash);
            listener.completed(level + 1, size >> (level + 1), hash);
        }
        peaks[level] = hash;
        size++;
    }

    public long size() {
        return size;
    }

    public Hash root() {
        return new MerkleTree((level, index) -> peaks[level]).root(size);
    }
}

package org.trackledger.core.journal.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Roots and proofs, as RFC 6962 section 2.1 defines them, over any source of complete subtrees. */
public record MerkleTree(Subtrees subtrees) {
    @FunctionalInterface
    public interface Subtrees {
        /** The hash of the {@code index}th run of 2<sup>level</sup> leaves. */
        Hash at(int level, long index);
    }

    public Hash root(long size) {
        return size == 0 ? Hash.ofNothing() : hashOf(0, size);
    }

    /** The audit path of a leaf, counted from 0, from the leaf upward. */
    public List<Hash> inclusion(long leaf, long size) {
        Deque<Hash> path = new ArrayDeque<>();
        for (long from = 0, to = size; to - from > 1; ) {
            long split = split(from, to);
            if (leaf < split) {
                path.addFirst(hashOf(split, to));
                to = split;
            } else {
                path.addFirst(hashOf(from, split));
                from = split;
            }
        }
        return List.copyOf(path);
    }

    /** Shows that the tree of one size, which is at least 1, is the beginning of the tree of another. */
    public List<Hash> consistency(long earlier, long later) {
        Deque<Hash> path = new ArrayDeque<>();
        long from = 0;
        long to = later;
        while (to != earlier) {
            long split = split(from, to);
            if (earlier <= split) {
                path.addFirst(hashOf(split, to));
                to = split;
            } else {
                path.addFirst(hashOf(from, split));
                from = split;
            }
        }
        if (from > 0) {
            path.addFirst(hashOf(from, to));
        }
        return List.copyOf(path);
    }

    private Hash hashOf(long from, long to) {
        long leaves = to - from;
        if (Long.bitCount(leaves) == 1) {
            return subtrees.at(Long.numberOfTrailingZeros(leaves), from / leaves);
        }
        long split = split(from, to);
        return Hash.ofPair(hashOf(from, split), hashOf(split, to));
    }

    private static long split(long from, long to) {
        return from + Long.highestOneBit(to - from - 1);
    }
}

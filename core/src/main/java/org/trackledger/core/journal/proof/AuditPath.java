package org.trackledger.core.journal.proof;

import java.util.List;
import java.util.Optional;

/**
 * What an inclusion proof shows.
 *
 * @param root of the whole tree
 * @param rootSoFar of the tree as it was when the leaf was its last, which ties the proof to an earlier checkpoint
 */
public record AuditPath(Hash root, Hash rootSoFar) {
    /** Follows a proof upward, as in RFC 9162 section 2.1.3.2. Empty if it has the wrong length for that leaf and size. */
    public static Optional<AuditPath> follow(Hash leafHash, long leaf, long size, List<Hash> proof) {
        if (leaf < 0 || leaf >= size) {
            return Optional.empty();
        }
        long node = leaf;
        long last = size - 1;
        Hash root = leafHash;
        Hash soFar = leafHash;
        for (Hash sibling : proof) {
            if (last == 0) {
                return Optional.empty();
            }
            if (node % 2 == 1 || node == last) {
                root = Hash.ofPair(sibling, root);
                soFar = Hash.ofPair(sibling, soFar);
                while (node % 2 == 0 && node != 0) {
                    node >>= 1;
                    last >>= 1;
                }
            } else {
                root = Hash.ofPair(root, sibling);
            }
            node >>= 1;
            last >>= 1;
        }
        return last == 0 ? Optional.of(new AuditPath(root, soFar)) : Optional.empty();
    }
}

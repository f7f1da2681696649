package org.trackledger.query.evidence;

import org.trackledger.core.journal.proof.MerkleTree;
import org.trackledger.core.journal.proof.VerifierKey;

/** What a node can show of the integrity of its entries. */
public interface Attestation {
    /** A signed note over every entry that has been answered. */
    String checkpoint();

    VerifierKey key();

    /** The tree, once it has that many leaves. */
    MerkleTree tree(long size);
}

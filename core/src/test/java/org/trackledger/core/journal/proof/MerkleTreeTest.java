package org.trackledger.core.journal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trackledger.core.decision.Lists;

/** Against RFC 6962's own recursive definitions, for every leaf of every small tree. */
class MerkleTreeTest {
    private static final List<Hash> LEAVES = IntStream.range(0, 40)
            .mapToObj(leaf -> Hash.ofLeaf(new byte[] {(byte) leaf}))
            .toList();

    private final MerkleTree tree =
            new MerkleTree((level, index) -> rootOf(LEAVES.subList((int) index << level, (int) (index + 1) << level)));

    private static Hash rootOf(List<Hash> leaves) {
        int split = Integer.highestOneBit(leaves.size() - 1);
        return leaves.size() == 1
                ? leaves.get(0)
                : Hash.ofPair(rootOf(leaves.subList(0, split)), rootOf(leaves.subList(split, leaves.size())));
    }

    private static List<Hash> subproof(int earlier, List<Hash> leaves, boolean whole) {
        if (earlier == leaves.size()) {
            return whole ? List.of() : List.of(rootOf(leaves));
        }
        int split = Integer.highestOneBit(leaves.size() - 1);
        List<Hash> left = leaves.subList(0, split);
        List<Hash> right = leaves.subList(split, leaves.size());
        return earlier <= split
                ? Lists.with(subproof(earlier, left, whole), List.of(rootOf(right)))
                : Lists.with(subproof(earlier - split, right, false), List.of(rootOf(left)));
    }

    @Test
    void theEmptyTreeAndTheEmptyLeafHaveTheirWellKnownHashes() {
        assertThat(HexFormat.of().formatHex(tree.root(0).bytes())).startsWith("e3b0c44298fc1c14");
        assertThat(HexFormat.of().formatHex(Hash.ofLeaf(new byte[0]).bytes())).startsWith("6e340b9cffb37a98");
    }

    @Test
    void aFrontierGivesEachRootAndCanBeResumedAnywhere() {
        Frontier frontier = new Frontier();
        for (int size = 1; size <= LEAVES.size(); size++) {
            frontier.add(
                    LEAVES.get(size - 1),
                    (level, index, hash) ->
                            assertThat(hash).isEqualTo(tree.subtrees().at(level, index)));
            assertThat(frontier.root())
                    .isEqualTo(rootOf(LEAVES.subList(0, size)))
                    .isEqualTo(new Frontier(tree.subtrees(), size).root());
        }
    }

    @Test
    void everyProofHoldsAndHoldsForNothingElse() {
        for (int size = 1; size <= LEAVES.size(); size++) {
            for (int leaf = 0; leaf < size; leaf++) {
                List<Hash> proof = tree.inclusion(leaf, size);
                assertThat(AuditPath.follow(LEAVES.get(leaf), leaf, size, proof))
                        .contains(new AuditPath(tree.root(size), tree.root(leaf + 1)));
                assertThat(AuditPath.follow(LEAVES.get(leaf), leaf + 1, size, proof)
                                .map(AuditPath::root))
                        .isNotEqualTo(Optional.of(tree.root(size)));
                assertThat(AuditPath.follow(LEAVES.get(leaf), leaf, size, Lists.with(proof, List.of(tree.root(0)))))
                        .isEmpty();
                assertThat(tree.consistency(leaf + 1, size))
                        .isEqualTo(subproof(leaf + 1, LEAVES.subList(0, size), true));
            }
        }
    }
}

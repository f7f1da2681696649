package org.trackledger.query.evidence;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.journal.format.Sha256;
import org.trackledger.core.journal.proof.Hash;

/**
 * What a bundle holds. It is signed, so nothing can be taken out of a bundle after it was made.
 *
 * @param positions runs of the entries that it has
 * @param sha256 of each of its other files
 */
public record Manifest(
        int format, String subject, Instant from, Instant to, List<Positions> positions, Map<String, String> sha256) {
    static final int FORMAT = 1;

    static final String FILE = "manifest.json";
    static final String SIGNATURE = "manifest.sig";
    static final String KEY = "key.txt";
    static final String CHECKPOINT = "checkpoint.txt";
    static final String ENTRIES = "entries.jsonl";
    static final String PROOFS = "proofs.jsonl";
    static final String ANCHORS = "anchors.jsonl";
    static final String REPORT = "report.html";

    public record Positions(long first, long last) {}

    /**
     * One line of the proofs or the anchors.
     *
     * @param leaf for an anchor, which ties the bundle to an earlier checkpoint without disclosing the entry there
     */
    record Proof(long position, @Nullable Hash leaf, List<Hash> hashes) {}

    /** Its first line is no ledger's origin, so the note cannot be mistaken for a checkpoint. */
    static String noteFor(byte[] manifest) {
        return "Trackledger evidence bundle\n" + Sha256.hex(manifest) + "\n";
    }

    public long entries() {
        return positions.stream().mapToLong(run -> run.last() - run.first() + 1).sum();
    }

    LongStream eachPosition() {
        return positions.stream().flatMapToLong(run -> LongStream.rangeClosed(run.first(), run.last()));
    }
}

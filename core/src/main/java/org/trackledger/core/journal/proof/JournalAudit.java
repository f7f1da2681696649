package org.trackledger.core.journal.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.format.UnreadableEntry;
import org.trackledger.core.journal.store.CheckpointLog;
import org.trackledger.core.journal.store.CheckpointLog.Kept;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;

/** Checks a whole journal against its kept checkpoints, in one pass and in constant memory. */
public final class JournalAudit {
    private static final int ENTRIES_AT_ONCE = 2000;

    /**
     * @param signedUpTo how many of the entries a checkpoint covers
     * @param key the one that signed it
     */
    public record Finding(
            long entries,
            Hash root,
            long signedUpTo,
            @Nullable VerifierKey key) {}

    private final Journal journal;
    private final CheckpointLog log;
    private final Trust trust;
    private final Frontier tree = new Frontier();
    private final KeyHistory keys = new KeyHistory();
    private Tip previous = Tip.NONE;
    private @Nullable VerifierKey lastSigner;
    private @Nullable Kept next;
    private long firstStrayFingerprint;
    private long vouchedFor;
    private long signedUpTo;

    private JournalAudit(Journal journal, CheckpointLog log, Trust trust) {
        this.journal = journal;
        this.log = log;
        this.trust = trust;
    }

    /**
     * @param sound given each run of entries once they are seen to be whole, and before the last checkpoint is checked
     * @throws NotProven naming the first bad position
     */
    public static Finding of(
            Journal journal, CheckpointLog log, Trust trust, Meter meter, Consumer<List<byte[]>> sound) {
        return new JournalAudit(journal, log, trust).run(meter, sound);
    }

    private Finding run(Meter meter, Consumer<List<byte[]>> sound) {
        // The log first: on a node that is serving, both grow, and the journal is always the further on.
        Optional<Kept> latest = log.latest();
        long head = journal.head();
        latest.ifPresent(kept -> keys.add(VerifierKey.parse(kept.key())));
        // Its signature is checked once the journal has named its keys.
        Optional<Checkpoint> earlier = Optional.ofNullable(trust.earlierCheckpoint())
                .map(note -> Checkpoint.claimedBy(note, "the earlier checkpoint"));
        next = log.firstAfter(0).orElse(null);
        while (tree.size() < head) {
            List<byte[]> entries = read(head);
            for (byte[] entry : entries) {
                take(entry);
                earlier.filter(checkpoint -> checkpoint.size() == tree.size()).ifPresent(this::mustAgreeWith);
            }
            sound.accept(entries);
            meter.show("Checking entries", tree.size(), head);
        }
        requireTheEarlierIsSigned();
        long promised = Math.max(
                latest.map(Kept::size).orElse(0L), earlier.map(Checkpoint::size).orElse(0L));
        if (promised > head) {
            throw firstStrayFingerprint > 0
                    ? changedSinceSigned()
                    : NotProven.at(
                            head + 1,
                            "the journal ends at " + head + ", but a checkpoint was signed over " + promised
                                    + " entries");
        }
        long covered = Math.max(signedUpTo, earlier.map(Checkpoint::size).orElse(0L));
        // Someone without the key can still delete its checkpoints, or sign a rewritten tail with another.
        if (trust.key() != null && (covered < promised || (covered == 0 && head > 0))) {
            throw keys.current()
                    .filter(key -> !trust.keys().contains(key))
                    .map(key -> new NotProven("entry " + keys.changedAt() + " records a change of key, to " + key
                            + ". If that one is the ledger's own, give it with --key too"))
                    .orElseGet(() -> NotProven.at(
                            covered + 1,
                            "from there on, no kept checkpoint is signed by the key "
                                    + Lists.inWords(trust.keys(), "or")));
        }
        return new Finding(head, tree.root(), covered, lastSigner != null ? lastSigner : trust.key());
    }

    private void requireTheEarlierIsSigned() {
        if (trust.earlierCheckpoint() != null
                && trust.key() == null
                && keys.all().isEmpty()) {
            throw new NotProven(
                    "this store has kept no checkpoint, so it names no key to check the earlier one with: give the key");
        }
        trust.earlier(keys.all());
    }

    private List<byte[]> read(long head) {
        try {
            List<byte[]> entries = journal.read(tree.size(), (int) Math.min(ENTRIES_AT_ONCE, head - tree.size()));
            if (entries.isEmpty()) {
                throw NotProven.at(tree.size() + 1, "the entry is missing");
            }
            return entries;
        } catch (UnreadableEntry e) {
            throw NotProven.at(e.position(), String.valueOf(e.getMessage()));
        }
    }

    private void take(byte[] entry) {
        long position = tree.size() + 1;
        try {
            Recorded.inspect(position, entry);
            keys.take(position, entry);
        } catch (UnreadableEntry e) {
            throw firstStrayFingerprint > 0
                    ? changedSinceSigned()
                    : NotProven.at(position, String.valueOf(e.getMessage()));
        }
        Hash leaf = Hash.ofLeaf(entry);
        tree.add(leaf, (level, index, hash) -> {});
        Kept kept = next;
        if (kept != null && firstStrayFingerprint == 0 && kept.contradicts(position, leaf.fingerprint())) {
            firstStrayFingerprint = position;
        }
        if (!Recorded.follows(previous, entry)) {
            throw firstStrayFingerprint > 0
                    ? changedSinceSigned()
                    : NotProven.at(
                            position,
                            "the entry was not written after the one that is now before it, or has been changed");
        }
        previous = Tip.of(position, entry);
        if (kept != null && kept.size() == position) {
            VerifierKey signer = VerifierKey.parse(kept.key());
            Checkpoint checkpoint = open(kept, signer);
            if (checkpoint.size() != position || !checkpoint.root().equals(tree.root())) {
                throw firstStrayFingerprint > 0
                        ? changedSinceSigned()
                        : somethingChangedBefore(position, "a kept checkpoint");
            }
            firstStrayFingerprint = 0;
            vouchedFor = position;
            keys.add(signer);
            // A retired key may have been disclosed, so it vouches for nothing since.
            if ((trust.key() == null || trust.keys().contains(signer))
                    && keys.current().orElse(signer).equals(signer)) {
                signedUpTo = position;
                lastSigner = signer;
            }
            next = log.firstAfter(position).orElse(null);
        }
    }

    private Checkpoint open(Kept kept, VerifierKey signer) {
        try {
            return Checkpoint.open(kept.note(), signer, "the checkpoint kept at " + kept.size());
        } catch (NotProven e) {
            throw NotProven.at(vouchedFor + 1, String.valueOf(e.getMessage()));
        }
    }

    private void mustAgreeWith(Checkpoint earlier) {
        if (!earlier.root().equals(tree.root())) {
            requireTheEarlierIsSigned();
            // The kept checkpoints agreed with the changed entries, so they vouch for nothing.
            vouchedFor = 0;
            throw firstStrayFingerprint > 0
                    ? changedSinceSigned()
                    : somethingChangedBefore(earlier.size(), "the earlier checkpoint");
        }
    }

    private NotProven changedSinceSigned() {
        return NotProven.at(firstStrayFingerprint, "the entry is not the one that was signed");
    }

    private NotProven somethingChangedBefore(long size, String witness) {
        return NotProven.at(
                vouchedFor + 1,
                "one or more of the entries from there to " + size + " are not those that " + witness + " covers");
    }
}

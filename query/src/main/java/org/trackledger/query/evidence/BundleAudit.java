package org.trackledger.query.evidence;

import static java.util.Objects.requireNonNullElse;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjLongConsumer;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Sha256;
import org.trackledger.core.journal.proof.AuditPath;
import org.trackledger.core.journal.proof.Checkpoint;
import org.trackledger.core.journal.proof.Hash;
import org.trackledger.core.journal.proof.KeyHistory;
import org.trackledger.core.journal.proof.MerkleTree;
import org.trackledger.core.journal.proof.NotProven;
import org.trackledger.core.journal.proof.Trust;
import org.trackledger.core.journal.proof.VerifierKey;
import org.trackledger.core.journal.store.Meter;
import tools.jackson.core.JacksonException;

/** Checks a bundle, offline: its signatures, every entry's proof, and that nothing has been taken out since it was made. */
public final class BundleAudit {
    /** A bundle that holds. It attests with what it carries, and cannot make new proofs. */
    public record Sound(Manifest manifest, VerifierKey key, String checkpoint, long size) implements Attestation {
        /** Whether it has every entry under its checkpoint, so that nothing can have been left out. */
        public boolean isWhole() {
            return manifest.entries() == size;
        }

        @Override
        public MerkleTree tree(long leaves) {
            throw new NotFound("A bundle cannot make proofs. Its own are in " + Manifest.PROOFS);
        }
    }

    private final BundleFile bundle;
    private final Trust trust;
    private final KeyHistory keys = new KeyHistory();
    private final VerifierKey key;
    private final Manifest manifest;
    private final String note;
    private final Checkpoint checkpoint;
    private final @Nullable Checkpoint earlier;
    private boolean tiedToEarlier;

    private BundleAudit(BundleFile bundle, Trust trust) throws IOException {
        this.bundle = bundle;
        this.trust = trust;
        note = bundle.text(Manifest.CHECKPOINT);
        keys.add(VerifierKey.parse(bundle.text(Manifest.KEY)));
        key = trust.signerOf(note, "its checkpoint", keys.all());
        checkpoint = Checkpoint.open(note, key, "its checkpoint");
        manifest = manifestOf(bundle, key);
        // Its signature is checked once the entries have named the ledger's keys.
        earlier = trust.earlierCheckpoint() == null
                ? null
                : Checkpoint.claimedBy(trust.earlierCheckpoint(), "the earlier checkpoint");
    }

    /**
     * @param proven given each entry and its position, once its proof holds
     * @throws NotProven with the first bad position, or else the cause
     */
    public static Sound of(Path file, Trust trust, Meter meter, ObjLongConsumer<byte[]> proven) throws IOException {
        try (BundleFile bundle = new BundleFile(file)) {
            return new BundleAudit(bundle, trust).run(meter, proven);
        } catch (ZipException | EOFException e) {
            throw new NotProven("it is damaged, cut short or not a bundle (" + e.getMessage() + ")");
        } catch (JacksonException e) {
            throw new NotProven("its manifest or its anchors cannot be read");
        }
    }

    private static Manifest manifestOf(BundleFile bundle, VerifierKey key) throws IOException {
        byte[] json = bundle.bytes(Manifest.FILE);
        try {
            if (!key.open(bundle.text(Manifest.SIGNATURE)).equals(Manifest.noteFor(json))) {
                throw new NotProven("it has been changed since it was signed");
            }
        } catch (NotProven e) {
            throw new NotProven("its manifest does not hold: " + e.getMessage());
        }
        if (Json.MAPPER.readTree(json).path("format").asInt(0) > Manifest.FORMAT) {
            throw new NotProven("it has a newer format than this release reads: use a newer Trackledger");
        }
        return Json.MAPPER.readValue(json, Manifest.class);
    }

    private Sound run(Meter meter, ObjLongConsumer<byte[]> proven) throws IOException {
        try (BundleFile.Lines entries = bundle.lines(Manifest.ENTRIES);
                BundleFile.Lines proofs = bundle.lines(Manifest.PROOFS)) {
            long done = 0;
            long total = manifest.entries();
            long last = 0;
            for (Manifest.Positions run : manifest.positions()) {
                for (long position = run.first(); position <= run.last(); position++) {
                    if (position <= last) {
                        throw NotProven.at(position, "the manifest lists it out of order");
                    }
                    proven.accept(prove(position, entries, proofs), position);
                    meter.show("Checking entries", ++done, total);
                    last = position;
                }
            }
            mustEnd(Manifest.ENTRIES, entries);
            mustEnd(Manifest.PROOFS, proofs);
        }
        for (String name : List.of(Manifest.KEY, Manifest.CHECKPOINT, Manifest.ANCHORS, Manifest.REPORT)) {
            mustMatch(name, Sha256.hex(bundle.bytes(name)));
        }
        for (String line : bundle.text(Manifest.ANCHORS).lines().toList()) {
            Manifest.Proof anchor = Json.MAPPER.readValue(line, Manifest.Proof.class);
            follow(requireNonNullElse(anchor.leaf(), checkpoint.root()), anchor.position(), anchor.hashes());
        }
        if (keys.hasRetired(key)) {
            throw new NotProven("it is signed by the key " + key + ", which its own entries show to have been retired");
        }
        trust.earlier(keys.all());
        mustExtendTheEarlierCheckpoint();
        return new Sound(manifest, key, note, checkpoint.size());
    }

    private byte[] prove(long position, BundleFile.Lines entries, BundleFile.Lines proofs) throws IOException {
        try {
            byte[] entry = entries.next().orElseThrow(() -> NotProven.at(position, "the entry is missing"));
            if (Recorded.positionOf(entry) != position) {
                throw NotProven.at(position, "the entry is missing, damaged or out of order");
            }
            Manifest.Proof proof = Json.MAPPER.readValue(
                    proofs.next().orElseThrow(() -> NotProven.at(position, "its proof is missing")),
                    Manifest.Proof.class);
            follow(Hash.ofLeaf(entry), position, proof.hashes());
            keys.take(position, entry);
            return entry;
        } catch (JacksonException | ZipException | EOFException e) {
            throw NotProven.at(position, "the entry or its proof is damaged");
        }
    }

    private void follow(Hash leaf, long position, List<Hash> hashes) {
        AuditPath path = AuditPath.follow(
                        leaf,
                        position - 1,
                        checkpoint.size(),
                        hashes.stream().filter(Objects::nonNull).toList())
                .filter(followed -> followed.root().equals(checkpoint.root()))
                .orElseThrow(
                        () -> NotProven.at(position, "the entry is not the one that the checkpoint was signed over"));
        if (earlier != null && earlier.size() == position) {
            if (!path.rootSoFar().equals(earlier.root())) {
                trust.earlier(keys.all());
                throw NotProven.at(
                        1,
                        "one or more of the entries from there to " + position
                                + " are not those that the earlier checkpoint covers");
            }
            tiedToEarlier = true;
        }
    }

    private void mustExtendTheEarlierCheckpoint() {
        if (earlier == null || tiedToEarlier || earlier.size() == 0 || earlier.equals(checkpoint)) {
            return;
        }
        if (earlier.size() > checkpoint.size()) {
            throw NotProven.at(
                    checkpoint.size() + 1,
                    "the journal ended before it, but the other checkpoint covers " + earlier.size()
                            + " entries. Either the bundle is the older of the two, or the journal was cut short");
        }
        throw new NotProven(
                earlier.size() == checkpoint.size()
                        ? "its checkpoint and the earlier one cover the same number of entries, but not the same entries"
                        : "it has no proof that reaches the earlier checkpoint: export it again, with --checkpoint");
    }

    private void mustEnd(String name, BundleFile.Lines lines) throws IOException {
        if (lines.next().isPresent()) {
            throw new NotProven(name + " has more in it than the manifest lists");
        }
        mustMatch(name, lines.sha256());
    }

    private void mustMatch(String name, String sha256) {
        if (manifest.sha256() == null || !sha256.equals(manifest.sha256().get(name))) {
            throw new NotProven(name + " has been changed since the bundle was signed");
        }
    }
}

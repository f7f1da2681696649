package org.trackledger.query.evidence;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.core.journal.Watermark;
import org.trackledger.core.journal.proof.Checkpoint;
import org.trackledger.core.journal.proof.Hash;
import org.trackledger.core.journal.proof.MerkleTree;
import org.trackledger.core.journal.proof.NoteSigner;
import org.trackledger.core.journal.proof.VerifierKey;
import org.trackledger.core.journal.store.CheckpointLog;
import org.trackledger.core.journal.store.CheckpointLog.Kept;
import org.trackledger.core.journal.store.StoreFailure;
import org.trackledger.query.reading.Processors;

/** Signs checkpoints as the journal grows, keeps them, and never signs one that contradicts the last. */
public final class Notary implements Attestation, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Notary.class);
    private static final Duration EVERY = Duration.ofSeconds(5);

    /** So that the first checkpoint over a long journal does not need all of it in memory. */
    private static final int MOST_NEW_LEAVES = 100_000;

    private final Ledger ledger;
    private final NoteSigner signer;
    private final CheckpointLog log;
    private final TreeProjection projection;
    private final MerkleTree tree;
    private final TrackingEventProcessor processor;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "checkpoints"));
    private volatile @Nullable String trouble;

    /** @param log which the caller closes afterwards */
    public Notary(Ledger ledger, Path folder, CheckpointLog log, NoteSigner signer) {
        long signed = log.latest().map(Kept::size).orElse(0L);
        if (signed > ledger.journal().head()) {
            throw new StoreFailure("this node has signed a checkpoint over " + signed
                    + " entries, and the journal now has fewer: run `trackledger verify`");
        }
        this.ledger = ledger;
        this.signer = signer;
        this.log = log;
        projection = new TreeProjection(folder.resolve("tree.db"), ledger.journal());
        tree = new MerkleTree(projection);
        processor =
                Processors.startBare("tree", projection, projection.progress().position(), ledger);
        Future<?> unused =
                timer.scheduleWithFixedDelay(this::keepUp, EVERY.toMillis(), EVERY.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public String checkpoint() {
        long size = ledger.feed().head();
        tree(size);
        return signUpTo(size);
    }

    @Override
    public VerifierKey key() {
        return signer.verifier();
    }

    @Override
    public MerkleTree tree(long size) {
        projection.progress().require(size, "This node's tree");
        return tree;
    }

    public NoteSigner signer() {
        return signer;
    }

    /** For a note over what has just been read from the store, which must still be this node's past. */
    String sign(String text) {
        ledger.requireOnePast();
        return signer.sign(text);
    }

    public Watermark progress() {
        return projection.progress();
    }

    public Optional<String> trouble() {
        return Optional.ofNullable(trouble).or(() -> Processors.troubleOf(processor));
    }

    /** Whatever is handed out is kept first. If a later one is already kept, that serves. */
    private synchronized String signUpTo(long wanted) {
        ledger.requireOnePast();
        Optional<Kept> latest = log.latest();
        long size = latest.map(Kept::size).orElse(0L);
        Hash root = tree(size).root(size);
        if (latest.isPresent()
                && !Checkpoint.open(
                                latest.get().note(),
                                VerifierKey.parse(latest.get().key()),
                                "the last kept checkpoint")
                        .root()
                        .equals(root)) {
            trouble = "the journal no longer matches the checkpoint signed over its first " + size + " entries";
            throw new Unavailable("This node will not sign, because " + trouble);
        }
        String note = Checkpoint.sign(size, root, signer);
        while (size < wanted) {
            long next = Math.min(wanted, size + MOST_NEW_LEAVES);
            Hash grown = tree.root(next);
            byte[] fingerprints = fingerprints(size, next);
            // Both came partly from the store, which may have changed its past meanwhile.
            ledger.requireOnePast();
            note = Checkpoint.sign(next, grown, signer);
            log.keep(List.of(new Kept(next, note, key().toString(), fingerprints)));
            size = next;
        }
        return note;
    }

    private byte[] fingerprints(long after, long last) {
        ByteBuffer fingerprints = ByteBuffer.allocate((int) (last - after) * Long.BYTES);
        while (fingerprints.hasRemaining()) {
            long done = fingerprints.position() / Long.BYTES;
            ledger.journal()
                    .readKnown(after + done, (int) (last - after - done))
                    .forEach(entry -> fingerprints.putLong(Hash.ofLeaf(entry).fingerprint()));
        }
        return fingerprints.array();
    }

    private void keepUp() {
        try {
            long size = projection.progress().position();
            if (ledger.trouble().isEmpty()
                    && size > log.latest().map(Kept::size).orElse(0L)) {
                signUpTo(size);
            }
        } catch (RuntimeException e) {
            LOG.warn("No checkpoint was kept: {}", e.getMessage());
        }
    }

    @Override
    public void close() {
        timer.shutdown();
        try {
            timer.awaitTermination(1, TimeUnit.MINUTES);
            projection.progress().await(ledger.feed().head(), Duration.ofSeconds(1));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        keepUp();
        processor.shutDown();
        projection.close();
    }
}

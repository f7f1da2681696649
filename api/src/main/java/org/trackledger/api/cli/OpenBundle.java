package org.trackledger.api.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.InstantSource;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.Node;
import org.trackledger.api.http.Services;
import org.trackledger.core.journal.proof.Trust;
import org.trackledger.core.journal.store.ExtractJournal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.query.evidence.BundleAudit;

/** A bundle that has been verified, and loaded into a node of its own whose clock has stopped at the bundle's end. */
record OpenBundle(Node node, Services services) {
    static OpenBundle of(Path file, Trust trust, Meter meter) {
        AtomicReference<BundleAudit.@Nullable Sound> sound = new AtomicReference<>();
        Node node = TemporaryNodes.node(
                scratch -> {
                    ExtractJournal journal = new ExtractJournal(scratch);
                    try {
                        sound.set(InputFiles.bundle(
                                file, trust, meter, (entry, position) -> journal.load(position, entry)));
                        return journal;
                    } catch (RuntimeException e) {
                        journal.close();
                        throw e;
                    }
                },
                () -> InstantSource.fixed(requireNonNull(sound.get()).manifest().to()),
                meter);
        try {
            return new OpenBundle(node, node.project(requireNonNull(sound.get()), meter));
        } catch (RuntimeException e) {
            node.close();
            throw e;
        }
    }
}

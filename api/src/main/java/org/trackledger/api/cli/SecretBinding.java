package org.trackledger.api.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.trackledger.api.Failure;
import org.trackledger.core.decision.Secret;
import org.trackledger.core.journal.proof.NoteSigner;
import org.trackledger.core.journal.store.CheckpointLog;
import org.trackledger.core.journal.store.Store;

/** Which secret a store's nodes must have. A store keeps its fingerprint or, if that is all that a backup had, its key. */
final class SecretBinding {
    private SecretBinding() {}

    static String keyOf(Secret secret) {
        return NoteSigner.ofLedger(secret).verifier().toString();
    }

    /** Empty for a ledger that has never been served. */
    static Optional<String> of(Store store, Path checkpoints) {
        return store.fact(Store.SECRET).or(() -> lastKeyIn(checkpoints));
    }

    static Optional<String> lastKeyIn(Path checkpoints) {
        try (CheckpointLog log = CheckpointLog.readOnly(checkpoints)) {
            return log.latest().map(CheckpointLog.Kept::key);
        }
    }

    static boolean hasSigned(Secret secret, Path checkpoints) {
        try (CheckpointLog log = CheckpointLog.readOnly(checkpoints)) {
            return log.hasOneBy(keyOf(secret));
        }
    }

    static boolean admits(String binding, Secret secret) {
        return binding.equals(secret.fingerprint()) || binding.equals(keyOf(secret));
    }

    /** Binds a store that has none. */
    static void require(Secret secret, Store store, Path checkpoints) {
        if (!admits(of(store, checkpoints).orElse(secret.fingerprint()), secret)
                || !admits(store.agreeOnSecret(secret.fingerprint()), secret)) {
            throw new Failure(
                    "this node's secret is not the ledger's. Set TRACKLEDGER_SECRET to the one that the first node"
                            + " was given, or made in its folder. If that is lost, see `trackledger adopt-secret --help`");
        }
    }
}

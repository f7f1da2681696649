package org.trackledger.core.journal.proof;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a verifier brings from elsewhere. Without them, evidence can show only that it agrees with itself.
 *
 * @param earlierCheckpoint a signed note that was kept somewhere the ledger's operator could not change it
 */
public record Trust(@Nullable VerifierKey key, @Nullable String earlierCheckpoint) {
    public static final Trust NOTHING = new Trust(null, null);

    /** @param claimed the key that the evidence itself names */
    public Optional<Checkpoint> earlier(VerifierKey claimed) {
        return Optional.ofNullable(earlierCheckpoint)
                .map(note -> Checkpoint.open(note, requireNonNullElse(key, claimed), "the earlier checkpoint"));
    }
}

package org.trackledger.core.journal.proof;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Lists;

/**
 * What a verifier brings from elsewhere. Without them, evidence can show only that it agrees with itself.
 *
 * @param earlierCheckpoint a signed note that was kept somewhere the ledger's operator could not change it
 * @param otherKeys for a ledger whose key has changed
 */
public record Trust(@Nullable VerifierKey key, @Nullable String earlierCheckpoint, List<VerifierKey> otherKeys) {
    public static final Trust NOTHING = new Trust(null, null);

    public Trust(@Nullable VerifierKey key, @Nullable String earlierCheckpoint) {
        this(key, earlierCheckpoint, List.of());
    }

    public static Trust of(List<VerifierKey> keys, @Nullable String earlierCheckpoint) {
        return new Trust(
                keys.isEmpty() ? null : keys.get(0),
                earlierCheckpoint,
                keys.stream().skip(1).toList());
    }

    public List<VerifierKey> keys() {
        return key == null ? List.of() : Lists.with(List.of(key), otherKeys);
    }

    /** @param claimed the key that the evidence itself names */
    public Optional<Checkpoint> earlier(VerifierKey claimed) {
        return earlier(List.of(claimed));
    }

    /** @param claimed every key that the evidence says that the ledger has had, of which there is at least one */
    public Optional<Checkpoint> earlier(Collection<VerifierKey> claimed) {
        return Optional.ofNullable(earlierCheckpoint)
                .map(note -> Checkpoint.open(
                        note, signerOf(note, "the earlier checkpoint", claimed), "the earlier checkpoint"));
    }

    /** The key to check a note with. One that only the evidence vouches for is no sign of tampering, but proves nothing. */
    public VerifierKey signerOf(String note, String what, Collection<VerifierKey> claimed) {
        Collection<VerifierKey> accepted = key == null ? claimed : keys();
        Optional<VerifierKey> signer =
                accepted.stream().filter(each -> each.isNamedBy(note)).findFirst();
        if (signer.isEmpty()) {
            claimed.stream().filter(each -> each.isNamedBy(note)).findFirst().ifPresent(other -> {
                throw new NotProven(what + " is not signed by the key " + Lists.inWords(keys(), "or") + ", but by "
                        + other + ". If the ledger's key has changed, and that one is its own, give it with --key too");
            });
        }
        return signer.orElseGet(() -> accepted.iterator().next());
    }
}

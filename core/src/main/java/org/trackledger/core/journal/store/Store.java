package org.trackledger.core.journal.store;

import java.util.Optional;

/** A journal that outlasts its nodes, and that several may share. */
public interface Store extends Journal {
    /** The name of the fact that {@link #agreeOnSecret} settles. */
    String SECRET = "secret";

    /** The fingerprint of the secret that its nodes share: the first that was ever offered, unless since replaced. */
    String agreeOnSecret(String fingerprint);

    void replaceSecret(String fingerprint);

    /** Something that its nodes have told each other outside the journal. */
    default Optional<String> fact(String name) {
        return Optional.empty();
    }

    default void setFact(String name, String value) {
        throw new StoreFailure("this store keeps nothing but entries");
    }
}

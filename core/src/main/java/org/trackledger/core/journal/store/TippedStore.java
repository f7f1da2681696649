package org.trackledger.core.journal.store;

import java.util.List;
import org.trackledger.core.journal.format.Tip;

/** A store whose own operations are in terms of tips and facts. The rest of the port follows from those. */
interface TippedStore extends Store {
    @Override
    Tip tip();

    @Override
    boolean append(Tip expected, List<byte[]> entries);

    @Override
    default long head() {
        return tip().position();
    }

    @Override
    default boolean append(long expectedHead, List<byte[]> entries) {
        Tip tip = tip();
        return tip.position() == expectedHead && append(tip, entries);
    }

    @Override
    default void replaceSecret(String fingerprint) {
        setFact(SECRET, fingerprint);
    }
}

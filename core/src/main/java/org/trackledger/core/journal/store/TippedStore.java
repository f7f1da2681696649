package org.trackledger.core.journal.store;

import java.util.List;
import org.trackledger.core.journal.format.Tip;

/** A store whose own operations are in terms of tips and facts. The rest of the port follows from those. */
abstract class TippedStore implements Store {
    @Override
    public abstract Tip tip();

    @Override
    public abstract boolean append(Tip expected, List<byte[]> entries);

    /** @param limit at least 1 */
    abstract List<byte[]> fetch(long after, int limit);

    @Override
    public List<byte[]> read(long after, int limit) {
        return limit < 1 ? List.of() : fetch(after, limit);
    }

    @Override
    public long head() {
        return tip().position();
    }

    @Override
    public boolean append(long expectedHead, List<byte[]> entries) {
        Tip tip = tip();
        return tip.position() == expectedHead && append(tip, entries);
    }

    @Override
    public void replaceSecret(String fingerprint) {
        setFact(SECRET, fingerprint);
    }
}

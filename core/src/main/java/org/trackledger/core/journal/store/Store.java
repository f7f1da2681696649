package org.trackledger.core.journal.store;

/** A journal that outlasts its nodes, and that several may share. */
public interface Store extends Journal {
    /** The fingerprint of the secret that its nodes share: the first that was ever offered, unless since replaced. */
    String agreeOnSecret(String fingerprint);

    void replaceSecret(String fingerprint);
}

package org.trackledger.core.journal.store;

/** Told how far a long job has got. */
@FunctionalInterface
public interface Meter {
    Meter SILENT = (doing, done, total) -> {};

    void show(String doing, long done, long total);
}

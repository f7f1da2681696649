package org.trackledger.core.journal.store;

import java.nio.file.Path;

/** Opens a store by its URL. No message repeats the URL, since it may hold a password. */
public final class Stores {
    public static final String SQLITE = "jdbc:sqlite:";

    private Stores() {}

    /** Makes the journal if there is none. */
    public static Store open(String url) {
        return open(url, true);
    }

    /** Opens one that exists, and changes nothing in doing so. */
    public static Store existing(String url) {
        return open(url, false);
    }

    private static Store open(String url, boolean create) {
        if (url.startsWith(SQLITE)) {
            Path file = Path.of(url.substring(SQLITE.length()));
            return create ? new SqliteJournal(file) : SqliteJournal.readOnly(file);
        } else if (url.startsWith("jdbc:postgresql:")) {
            return PostgresJournal.open(url, create);
        } else if (url.startsWith("mongodb://") || url.startsWith("mongodb+srv://")) {
            return MongoJournal.open(url, create);
        }
        throw new StoreFailure("--store must be mongodb://…, jdbc:postgresql://… or jdbc:sqlite:FILE");
    }

    static void requireKnownFormat(Object store, long format, int newest) {
        if (format > newest) {
            throw new StoreFailure(store + " has format " + format + ", and this release reads up to " + newest
                    + ": use a newer Trackledger");
        }
    }
}

package org.trackledger.core.journal.store;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.ReadConcern;
import com.mongodb.ReadPreference;
import com.mongodb.WriteConcern;
import java.time.Duration;

/** A MongoDB URL, with the settings that the journal's safety rests on. A URL that asks for less is refused. */
record MongoSettings(MongoClientSettings client, String database) {
    static final Duration PATIENCE = Duration.ofSeconds(3);

    private static final WriteConcern DURABLE =
            WriteConcern.MAJORITY.withJournal(true).withWTimeout(PATIENCE.toMillis(), MILLISECONDS);

    static MongoSettings of(String url) {
        ConnectionString given;
        try {
            given = new ConnectionString(url);
        } catch (IllegalArgumentException mayQuoteThePassword) {
            throw new StoreFailure(
                    "a MongoDB store is mongodb://NAME:WORD@HOST:PORT,HOST:PORT/DATABASE?replicaSet=SET, percent-encoded");
        }
        WriteConcern write = requireNonNullElse(given.getWriteConcern(), DURABLE);
        require(write.getWObject() == null || write.getWObject().equals("majority"), "w=majority");
        require(!Boolean.FALSE.equals(write.getJournal()), "journal=true");
        require(
                requireNonNullElse(given.getReadPreference(), ReadPreference.primary())
                        .equals(ReadPreference.primary()),
                "readPreference=primary");
        require(
                requireNonNullElse(given.getReadConcern(), ReadConcern.MAJORITY).equals(ReadConcern.MAJORITY),
                "readConcernLevel=majority");
        return new MongoSettings(
                MongoClientSettings.builder()
                        .applicationName("trackledger")
                        .applyToClusterSettings(
                                cluster -> cluster.serverSelectionTimeout(PATIENCE.toMillis(), MILLISECONDS))
                        .applyToSocketSettings(socket -> socket.connectTimeout(PATIENCE.toMillis(), MILLISECONDS)
                                .readTimeout(3 * PATIENCE.toMillis(), MILLISECONDS))
                        .applyConnectionString(given)
                        .writeConcern(DURABLE)
                        .readConcern(ReadConcern.MAJORITY)
                        .readPreference(ReadPreference.primary())
                        .build(),
                requireNonNullElse(given.getDatabase(), "trackledger"));
    }

    private static void require(boolean holds, String setting) {
        if (!holds) {
            throw new StoreFailure(
                    "the MongoDB URL would weaken the journal, which needs " + setting + ": leave that option out");
        }
    }
}

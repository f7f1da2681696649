package org.trackledger.core.journal.store;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Projections.include;
import static com.mongodb.client.model.Sorts.ascending;
import static com.mongodb.client.model.Sorts.descending;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.trackledger.core.journal.store.MongoBatch.ATTEMPT;
import static org.trackledger.core.journal.store.MongoBatch.FIRST;
import static org.trackledger.core.journal.store.MongoBatch.LAST;
import static org.trackledger.core.journal.store.MongoSettings.PATIENCE;

import com.mongodb.MongoException;
import com.mongodb.ReadConcern;
import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Updates;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.bson.BSONException;
import org.bson.BsonDocument;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.format.UnreadableEntry;

/** A journal in one unsharded collection of {@link MongoBatch}es. It believes only what a majority has committed. */
final class MongoJournal extends TippedStore {
    private static final int SCHEMA = 1;
    private static final String VALUE = "value";
    private static final int BATCHES_AT_ONCE = 100;
    private static final Duration BETWEEN_RESENDS = Duration.ofMillis(100);
    private static final Duration RESENDS_FOR = Duration.ofSeconds(12);

    private final MongoClient client;
    private final MongoCollection<BsonDocument> batches;
    private final MongoCollection<Document> facts;
    private final Duration resendsFor;

    /** A primary that has been replaced may not know it, and still answers majority reads. It cannot answer these. */
    private final MongoCollection<BsonDocument> current;

    private record Opened(String attempt, Tip tip) {}

    /** Spares fetching a large batch at every look. It is believed only while that batch is the last. */
    private volatile Opened lastOpened = new Opened("", Tip.NONE);

    private MongoJournal(MongoClient client, MongoDatabase database, boolean replicated, Duration resendsFor) {
        this.client = client;
        this.resendsFor = resendsFor;
        batches = database.getCollection("batches", BsonDocument.class);
        facts = database.getCollection("trackledger");
        current = replicated ? batches.withReadConcern(ReadConcern.LINEARIZABLE) : batches;
    }

    static MongoJournal open(String url, boolean create) {
        return open(url, create, RESENDS_FOR);
    }

    static MongoJournal open(String url, boolean create, Duration resendsFor) {
        MongoSettings settings = call(() -> MongoSettings.of(url));
        MongoClient client = call(() -> MongoClients.create(settings.client()));
        try {
            return call(() -> {
                MongoJournal journal = new MongoJournal(
                        client,
                        client.getDatabase(settings.database()),
                        MongoServer.isReplicated(client.getDatabase("admin"), settings),
                        resendsFor);
                journal.identify(create);
                return journal;
            });
        } catch (StoreFailure e) {
            client.close();
            throw e;
        }
    }

    private void identify(boolean create) {
        Document format = facts.find(eq("format")).first();
        if (format != null) {
            Stores.requireKnownFormat("the MongoDB journal", Long.parseLong(format.getString(VALUE)), SCHEMA);
        } else if (create) {
            settle("format", Updates.setOnInsert(VALUE, String.valueOf(SCHEMA)));
        } else {
            throw new StoreFailure("the MongoDB database has no Trackledger journal");
        }
    }

    @Override
    public Tip tip() {
        return call(() -> {
            Tip tip = committedTip();
            // A linearizable read is promised only for a filter that names one document.
            return first(current.find(eq(FIRST, tip.position() + 1)).projection(include(LAST)))
                            .isEmpty()
                    ? tip
                    : committedTip();
        });
    }

    private Tip committedTip() {
        Opened known = lastOpened;
        Optional<MongoBatch> last = first(batches.find().sort(descending(FIRST)).projection(include(ATTEMPT)));
        if (last.filter(batch -> batch.attempt().equals(known.attempt())).isPresent()) {
            return known.tip();
        }
        return last.flatMap(any -> first(batches.find().sort(descending(FIRST))))
                .map(this::tipOf)
                .orElse(Tip.NONE);
    }

    private Tip tipOf(MongoBatch batch) {
        Tip tip = Tip.of(batch.last(), batch.entry(batch.last()));
        lastOpened = new Opened(batch.attempt(), tip);
        return tip;
    }

    /** An insert cannot depend on another document, so this looks at the batch before, both before it and after. */
    @Override
    public boolean append(Tip expected, List<byte[]> entries) {
        MongoBatch ours = MongoBatch.after(expected.position(), entries);
        if (!call(this::committedTip).equals(expected) || !insert(ours)) {
            return false;
        } else if (!holds(expected)) {
            call(() -> batches.deleteOne(and(eq(FIRST, ours.first()), eq(ATTEMPT, ours.attempt()))));
            throw new StoreFailure("MongoDB lost entry " + expected.position() + " while the next was being written");
        }
        tipOf(ours);
        return true;
    }

    private boolean insert(MongoBatch ours) {
        long deadline = System.nanoTime() + resendsFor.toNanos();
        while (true) {
            try {
                // Unlike insertOne, this keeps a write-concern error that comes with a duplicate key.
                batches.bulkWrite(List.of(new InsertOneModel<>(ours.document())));
                return true;
            } catch (MongoException unsettled) {
                // A duplicate may yet roll back, and a timeout undoes nothing. Only a committed document settles it.
                Optional<MongoBatch> winner = committedAt(ours.first());
                if (winner.isPresent()) {
                    return winner.get().attempt().equals(ours.attempt());
                } else if (System.nanoTime() > deadline) {
                    throw new StoreFailure(
                            "MongoDB has not settled entry " + ours.first() + ": " + unsettled.getMessage(), unsettled);
                }
                LockSupport.parkNanos(BETWEEN_RESENDS.toNanos());
            }
        }
    }

    @Override
    public boolean holds(Tip tip) {
        return tip.position() == 0
                || call(() -> first(batches.find(lte(FIRST, tip.position())).sort(descending(FIRST))))
                        .filter(batch -> batch.last() >= tip.position()
                                && Tip.of(tip.position(), batch.entry(tip.position()))
                                        .equals(tip))
                        .isPresent();
    }

    private Optional<MongoBatch> committedAt(long position) {
        try {
            return first(batches.find(eq(FIRST, position)).projection(include(ATTEMPT)));
        } catch (MongoException stillUnknown) {
            return Optional.empty();
        }
    }

    @Override
    List<byte[]> fetch(long after, int limit) {
        Run run = new Run(after, limit);
        return call(() -> {
            Optional<MongoBatch> opening =
                    first(batches.find(lte(FIRST, after + 1)).sort(descending(FIRST)));
            opening.ifPresent(run::take);
            if (run.wantsMore()) {
                try (MongoCursor<BsonDocument> later = batches.find(
                                gt(FIRST, opening.map(MongoBatch::first).orElse(0L)))
                        .sort(ascending(FIRST))
                        .limit(limit)
                        .batchSize(BATCHES_AT_ONCE)
                        .maxTime(PATIENCE.toMillis(), MILLISECONDS)
                        .cursor()) {
                    while (run.wantsMore() && later.hasNext()) {
                        run.take(new MongoBatch(later.next()));
                    }
                }
            }
            return run.found;
        });
    }

    /** Consecutive entries, gathered from batches. */
    private static final class Run {
        private final List<byte[]> found = new ArrayList<>();
        private final long after;
        private final int limit;
        private long bytes;

        Run(long after, int limit) {
            this.after = after;
            this.limit = limit;
        }

        boolean wantsMore() {
            return found.size() < limit && bytes < EntryTable.ENOUGH_BYTES;
        }

        void take(MongoBatch batch) {
            long next = after + found.size() + 1;
            if (!found.isEmpty() && batch.first() < next) {
                throw new UnreadableEntry(batch.first(), "is there twice");
            }
            for (; next <= batch.last() && wantsMore(); next++) {
                byte[] entry = batch.entry(next);
                found.add(entry);
                bytes += entry.length;
            }
        }
    }

    @Override
    public String agreeOnSecret(String fingerprint) {
        return call(() -> settle(SECRET, Updates.setOnInsert(VALUE, fingerprint)));
    }

    @Override
    public Optional<String> fact(String name) {
        return call(() -> Optional.ofNullable(facts.find(eq(name))
                        .maxTime(PATIENCE.toMillis(), MILLISECONDS)
                        .first())
                .map(fact -> fact.getString(VALUE)));
    }

    @Override
    public void setFact(String name, String value) {
        call(() -> settle(name, Updates.set(VALUE, value)));
    }

    private String settle(String fact, Bson change) {
        return requireNonNull(facts.findOneAndUpdate(
                        eq(fact),
                        change,
                        new FindOneAndUpdateOptions().upsert(true).returnDocument(ReturnDocument.AFTER)))
                .getString(VALUE);
    }

    private static Optional<MongoBatch> first(FindIterable<BsonDocument> found) {
        return Optional.ofNullable(
                        found.maxTime(PATIENCE.toMillis(), MILLISECONDS).first())
                .map(MongoBatch::new);
    }

    private static <T> T call(Supplier<T> work) {
        try {
            return work.get();
        } catch (MongoException | BSONException e) {
            throw new StoreFailure("MongoDB: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        client.close();
    }
}

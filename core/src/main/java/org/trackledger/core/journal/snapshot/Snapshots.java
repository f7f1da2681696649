package org.trackledger.core.journal.snapshot;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.pcollections.TreePMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trackledger.core.admin.AdminEvent.NetworkPublished;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.Tally;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.DerivedStore;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.StoreFailure;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.RailwayImage;
import tools.jackson.core.JacksonException;

/** Images of the railway, taken every so many entries, which bound the cost of starting up and of reading the past. */
public final class Snapshots implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Snapshots.class);
    private static final List<String> SCHEMA =
            List.of("CREATE TABLE snapshots (position INTEGER PRIMARY KEY, image BLOB NOT NULL)");

    /** About an hour of a state's feed. */
    private static final int MOST_EVENTS_BETWEEN = 100_000;

    record Image(long position, Instant time, long networkPosition, RailwayImage railway, Map<String, Long> tally) {}

    private final ImageCodec codec = new ImageCodec();
    private final DerivedStore store;
    private final Feed feed;
    private final int every;
    private long eventsSince;

    // The railway is immutable, so it can be written while commands go on. A replay that outruns the writer waits its
    // turn, and helps it.
    private final ThreadPoolExecutor writer = new ThreadPoolExecutor(
            0,
            1,
            5,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(2),
            task -> new Thread(task, "snapshots"),
            new ThreadPoolExecutor.CallerRunsPolicy());

    public Snapshots(Path file, Journal journal, Feed feed, int every) {
        store = new DerivedStore(file, SnapshotSchema.fingerprintOf(Image.class), SCHEMA, journal);
        this.feed = feed;
        this.every = every;
    }

    /** Takes one if the journal has passed a multiple of the interval since {@code before}, or has taken in many batches of reports. */
    public void consider(long before, Committed state, List<Recorded> entries) {
        Recorded last = entries.get(entries.size() - 1);
        for (Recorded recorded : entries) {
            eventsSince += recorded.entry().events().size();
        }
        if (state.position() / every > before / every || eventsSince >= MOST_EVENTS_BETWEEN) {
            eventsSince = 0;
            writer.execute(() -> write(state, last));
        }
    }

    public long latestPositionUpTo(long position) {
        return store.read(
                sql -> sql.number("SELECT coalesce(max(position), 0) FROM snapshots WHERE position <= ?", position));
    }

    /** @param networks some that are already in memory, by the position that published them */
    public Committed load(long position, Map<Long, Network> networks) {
        if (position == 0) {
            return Committed.NOTHING;
        }
        byte[] packed = store.read(sql ->
                        sql.query("SELECT image FROM snapshots WHERE position = ?", row -> row.getBytes(1), position))
                .get(0);
        try {
            Image image = ImageCodec.unpack(packed);
            Network network = Objects.requireNonNullElseGet(
                    networks.get(image.networkPosition()), () -> networkAt(image.networkPosition()));
            return new Committed(
                    image.position(),
                    image.time(),
                    image.networkPosition(),
                    image.railway().on(network),
                    new Tally(TreePMap.from(image.tally())));
        } catch (IOException | JacksonException e) {
            LOG.warn("The snapshot at {} is damaged, so an earlier one is used", position);
            return load(latestPositionUpTo(position - 1), networks);
        }
    }

    private Network networkAt(long position) {
        return position == 0
                ? Network.NONE
                : feed.fromStore(position - 1, 1)
                        .get(0)
                        .entry()
                        .eventsOf(NetworkPublished.class)
                        .findFirst()
                        .orElseThrow()
                        .network();
    }

    private void write(Committed state, Recorded last) {
        try {
            byte[] packed = codec.pack(new Image(
                    state.position(),
                    state.time(),
                    state.networkPosition(),
                    RailwayImage.of(state.railway()),
                    state.tally().counts()));
            store.advance(
                    last,
                    sql -> sql.execute("INSERT OR REPLACE INTO snapshots VALUES (?, ?)", state.position(), packed));
        } catch (IOException | StoreFailure e) {
            LOG.warn("No snapshot was kept at {}: {}", state.position(), e.getMessage());
        }
    }

    @Override
    public void close() {
        writer.shutdown();
        try {
            writer.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        store.close();
    }
}

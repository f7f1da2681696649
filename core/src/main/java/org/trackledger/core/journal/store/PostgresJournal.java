package org.trackledger.core.journal.store;

import static java.util.stream.Collectors.joining;
import static org.trackledger.core.journal.store.PostgresServer.literal;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.format.UnreadableEntry;

/** A journal in the current schema of a PostgreSQL database. It shows only what the synchronous standbys have too. */
final class PostgresJournal extends TippedStore {
    private static final int READERS = 4;
    private static final int SECONDS_FOR_A_NETWORK = 5;
    private static final int LOSSES_BEFORE_ASKING = 2;
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(5);

    private static final String LAST = """
            (SELECT position, encode(substring(bytes FOR %s), 'hex') AS opening FROM entries ORDER BY position DESC LIMIT 1)""".formatted(Tip.OPENING_BYTES);

    /**
     * A row shows on the primary alone after a cancelled wait, or a restart. So on seeing a new one, this writes an empty
     * message to the log: its commit waits for the standby, which then has everything before it.
     */
    private static final String TIP = """
            SELECT position, opening, pg_is_in_recovery(),
              CASE WHEN current_setting('synchronous_standby_names') <> '' AND (position, opening) <> %s
                THEN pg_logical_emit_message(true, 'trackledger', '') END
            FROM %s AS last""";

    /** Of two appends at one tip, the key lets in one first row, and the rest go in only behind it. */
    private static final String APPEND = """
            WITH batch (position, bytes) AS (VALUES %s),
            state AS (SELECT %s AS weakness,
              coalesce((SELECT (position, opening) = %s FROM %s AS last), %s) AS at_tip,
              EXISTS (SELECT FROM trackledger WHERE name = 'turn' AND split_part(value, ' ', 1) <> '%s'
                AND extract(epoch FROM clock_timestamp()) - split_part(value, ' ', 2)::numeric BETWEEN 0 AND 0.25) AS yields),
            head AS (INSERT INTO entries SELECT position, bytes FROM batch, state
              WHERE position = %7$s AND weakness IS NULL AND at_tip AND NOT yields ON CONFLICT DO NOTHING RETURNING 1),
            rest AS (INSERT INTO entries SELECT * FROM batch WHERE position > %7$s AND EXISTS (SELECT FROM head))
            %8$s
            SELECT EXISTS (SELECT FROM head), at_tip AND yields, weakness FROM state""";

    /** A node further from the store would lose every race. It asks the others to wait, until it wins or for 250 ms. */
    private static final String ASK_FOR_A_TURN = """
            , turn AS (INSERT INTO trackledger
              SELECT 'turn', '%s ' || CASE WHEN EXISTS (SELECT FROM head) THEN 0 ELSE extract(epoch FROM clock_timestamp()) END
              FROM state WHERE NOT yields ON CONFLICT (name) DO UPDATE SET value = excluded.value)""";

    /** The driver fetches a whole result before the first row is read, so the server stops at enough bytes. */
    private static final String READ = """
            SELECT position, bytes FROM (
              SELECT position, bytes, sum(length(bytes)) OVER (ORDER BY position) - length(bytes) AS before
              FROM (SELECT * FROM entries WHERE position > %s AND position <= %s ORDER BY position LIMIT %s) AS next
            ) AS sized WHERE before < %s ORDER BY position""";

    private enum Attempt {
        WON,
        LOST,
        YIELDED
    }

    /** Apart, so that no number of readers can keep a command waiting for a connection. */
    private final PostgresServer writer;

    private final PostgresServer readers;
    private final UUID node = UUID.randomUUID();
    private final AtomicInteger lostInARow = new AtomicInteger();
    private volatile Tip replicated = Tip.NONE;

    private PostgresJournal(PostgresServer writer, PostgresServer readers) {
        this.writer = writer;
        this.readers = readers;
    }

    static PostgresJournal open(String text, boolean create) {
        PostgresUrl url = new PostgresUrl(text);
        PostgresServer writer = new PostgresServer(url, 1);
        try {
            if (create) {
                PostgresSchema.prepare(writer, url);
            }
            PostgresSchema.identify(writer);
            return new PostgresJournal(writer, new PostgresServer(url, READERS));
        } catch (StoreFailure e) {
            writer.close();
            throw e;
        }
    }

    @Override
    public Tip tip() {
        Tip tip = readers
                .query(TIP.formatted(asRow(replicated), LAST), row -> {
                    if (row.getBoolean(3)) {
                        throw new StoreFailure("the PostgreSQL server that answered is a standby, which may be behind");
                    }
                    return new Tip(row.getLong(1), row.getString(2));
                })
                .stream()
                .findFirst()
                .orElse(Tip.NONE);
        replicated = tip;
        return tip;
    }

    @Override
    public boolean append(Tip expected, List<byte[]> entries) {
        String statement = APPEND.formatted(
                IntStream.range(0, entries.size())
                        .mapToObj(index -> "(" + (expected.position() + 1 + index) + "::bigint, "
                                + literal(entries.get(index)) + ")")
                        .collect(joining(",")),
                PostgresSchema.WEAKNESS,
                asRow(expected),
                LAST,
                expected.position() == 0,
                node,
                expected.position() + 1,
                lostInARow.get() >= LOSSES_BEFORE_ASKING ? ASK_FOR_A_TURN.formatted(node) : "");
        Attempt attempt = attempt(statement);
        while (attempt == Attempt.YIELDED) {
            LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
            attempt = attempt(statement);
        }
        if (attempt == Attempt.LOST) {
            lostInARow.incrementAndGet();
            return false;
        }
        lostInARow.set(0);
        replicated = Tip.of(expected.position() + entries.size(), entries.get(entries.size() - 1));
        return true;
    }

    private Attempt attempt(String statement) {
        return writer.query(statement, row -> {
                    PostgresSchema.refuseIf(row.getString(3));
                    return row.getBoolean(1) ? Attempt.WON : row.getBoolean(2) ? Attempt.YIELDED : Attempt.LOST;
                })
                .get(0);
    }

    @Override
    List<byte[]> fetch(long after, int limit) {
        long known = replicated.position();
        long last = after + limit <= known ? known : head();
        AtomicLong expected = new AtomicLong(after);
        return readers.query(
                READ.formatted(after, last, limit, EntryTable.ENOUGH_BYTES), SECONDS_FOR_A_NETWORK, row -> {
                    if (row.getLong(1) != expected.incrementAndGet()) {
                        throw new UnreadableEntry(expected.get(), "is missing");
                    }
                    return row.getBytes(2);
                });
    }

    private static String asRow(Tip tip) {
        return "(" + tip.position() + ", '" + HexFormat.of().formatHex(tip.openingBytes()) + "')";
    }

    @Override
    public String agreeOnSecret(String fingerprint) {
        writer.run("INSERT INTO trackledger VALUES (%s, %s) ON CONFLICT DO NOTHING"
                .formatted(literal(SECRET), literal(fingerprint)));
        return fact(SECRET).orElseThrow();
    }

    @Override
    public Optional<String> fact(String name) {
        return readers
                .query("SELECT value FROM trackledger WHERE name = " + literal(name), row -> row.getString(1))
                .stream()
                .findFirst();
    }

    @Override
    public void setFact(String name, String value) {
        writer.run("INSERT INTO trackledger VALUES (%s, %s) ON CONFLICT (name) DO UPDATE SET value = excluded.value"
                .formatted(literal(name), literal(value)));
    }

    @Override
    public void close() {
        readers.close();
        writer.close();
    }
}

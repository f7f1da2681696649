package org.trackledger.core.journal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.journal.store.StoreContract.entries;
import static org.trackledger.core.journal.store.StoreContract.texts;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.trackledger.core.fixture.Postgres;
import org.trackledger.core.fixture.Relay;
import org.trackledger.core.journal.format.Tip;

/** A real primary and a real synchronous standby, with links that can fail. */
@Timeout(120)
class PostgresFaultsTest {
    private static Postgres primary;
    private static Postgres standby;
    private static Relay replication;
    private String url;

    @BeforeAll
    static void start() throws IOException, SQLException {
        primary = new Postgres();
        replication = new Relay(primary.port());
        standby = Postgres.spare();
        standby.follow(replication.port());
        primary.requireAStandby();
    }

    @AfterAll
    static void stop() throws IOException {
        if (standby != null) {
            standby.close();
            replication.close();
            primary.close();
        }
    }

    @BeforeEach
    void startEmpty() throws SQLException {
        replication.thaw();
        url = primary.newStore();
    }

    private String through(String hosts) {
        return url.replace("127.0.0.1:" + primary.port(), hosts);
    }

    @Test
    void whatOnlyThePrimaryHasIsNeitherConfirmedNorShownWhateverTheRoleAsksFor() throws SQLException {
        String lax = url + "&socketTimeout=3&options=-c%20synchronous_commit=local%20-c%20client_min_messages=error";
        try (Store writer = Stores.open(lax);
                Store reader = Stores.open(lax)) {
            writer.append(0, entries("a"));
            assertThat(reader.head()).isEqualTo(1);
            replication.freeze();
            assertThat(texts(reader.read(0, 9))).containsExactly("a");

            assertThatThrownBy(() -> writer.append(1, entries("b"))).hasMessageContaining("standby has not confirmed");

            assertThat(primary.number("SELECT count(*) FROM " + url.replaceAll(".*=", "") + ".entries"))
                    .isEqualTo(2);
            assertThatThrownBy(reader::tip).hasMessageContaining("standby has not confirmed");
            assertThatThrownBy(() -> writer.read(1, 1)).hasMessageContaining("standby has not confirmed");
            assertThat(
                            primary.number(
                                    "SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'SyncRep' AND application_name = 'trackledger'"))
                    .isZero();

            replication.thaw();
            assertThat(texts(reader.read(0, 9))).containsExactly("a", "b");
        }
    }

    @Test
    void aNodeThatFallsSilentAtAnyPointOfAnAppendHoldsUpNoOther() throws Exception {
        try (Relay link = new Relay(primary.port());
                Store lost = Stores.open(through("127.0.0.1:" + link.port()) + "&socketTimeout=60");
                Store other = Stores.open(url)) {
            boolean whole = false;
            for (long allowed = 1; !whole; allowed += 97) {
                Tip before = other.tip();
                link.allowance.set(allowed);
                CompletableFuture<Boolean> silent =
                        CompletableFuture.supplyAsync(() -> lost.append(before, entries("a")));
                while (link.allowance.get() > 0 && !silent.isDone()) {
                    Thread.sleep(1);
                }
                whole = silent.isDone();

                while (!other.append(other.tip(), entries("b"))) {
                    assertThat(other.head())
                            .as("only a whole append can beat it")
                            .isEqualTo(before.position() + 1);
                }
                link.thaw();
                assertThat(silent.join())
                        .isEqualTo(texts(other.read(before.position(), 1)).contains("a"));
            }
        }
    }

    @Test
    void anAppendPassesAVacuumAndGivesUpOnALockThatIsNeverReleased() throws SQLException {
        try (Store store = Stores.open(url);
                Connection other = DriverManager.getConnection(url);
                Statement sql = other.createStatement()) {
            sql.execute("BEGIN; LOCK TABLE entries IN SHARE UPDATE EXCLUSIVE MODE");
            assertThat(store.append(0, entries("a"))).isTrue();

            sql.execute("LOCK TABLE entries IN EXCLUSIVE MODE");
            assertThatThrownBy(() -> store.append(1, entries("b"))).hasMessageContaining("statement timeout");
        }
    }

    @Test
    void aSilentHostAndAStandbyArePassedOver() throws IOException {
        try (Relay silent = new Relay(primary.port())) {
            silent.freeze();
            try (Store store = Stores.open(through("127.0.0.1:%d,127.0.0.1:%d,127.0.0.1:%d"
                    .formatted(silent.port(), standby.port(), primary.port())))) {
                assertThat(store.append(0, entries("a"))).isTrue();
            }
        }
    }

    @Test
    void aTimeoutInTheUrlOutlastsTheDefault() throws IOException {
        try (Relay slow = new Relay(primary.port())) {
            slow.freeze();
            CompletableFuture<Void> unused =
                    CompletableFuture.runAsync(slow::thaw, CompletableFuture.delayedExecutor(3, TimeUnit.SECONDS));
            assertThatCode(() -> Stores.open(through("127.0.0.1:" + slow.port()) + "&sslmode=disable&socketTimeout=60")
                            .close())
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void aNodeFurtherFromTheStoreGetsItsTurn() throws IOException {
        try (Relay link = new Relay(primary.port());
                Store far = Stores.open(through("127.0.0.1:" + link.port()));
                Store near = Stores.open(url)) {
            link.eachWay = Duration.ofMillis(10);
            AtomicBoolean done = new AtomicBoolean();
            CompletableFuture<Void> busy = CompletableFuture.runAsync(() -> {
                while (!done.get()) {
                    near.append(near.tip(), entries("near"));
                }
            });
            try {
                assertThat(IntStream.range(0, 40)
                                .filter(attempt -> far.append(far.tip(), entries("far")))
                                .count())
                        .isGreaterThanOrEqualTo(5);
            } finally {
                done.set(true);
                busy.join();
            }
        }
    }

    @Test
    void itWorksThroughPgBouncerInTransactionMode() throws Exception {
        int port = Postgres.freePort();
        Process pooler = primary.pooledAt(port);
        try {
            while (pooler.isAlive() && !primary.log().contains("process up")) {
                Thread.sleep(20);
            }
            try (Store first = Stores.open(Postgres.urlThrough(port));
                    Store second = Stores.open(Postgres.urlThrough(port))) {
                for (int head = 0; head < 30; head++) {
                    assertThat((head % 2 == 0 ? first : second).append(head, entries("a")))
                            .isTrue();
                    assertThat(first.read(head, 5)).hasSize(1);
                }
            }
        } finally {
            pooler.destroy();
        }
    }
}

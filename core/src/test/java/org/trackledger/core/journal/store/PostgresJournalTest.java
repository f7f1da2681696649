package org.trackledger.core.journal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.fixture.Postgres;

class PostgresJournalTest extends StoreContract {
    private static Postgres postgres;

    @BeforeAll
    static void start() throws IOException {
        postgres = new Postgres();
    }

    @AfterAll
    static void stop() throws IOException {
        if (postgres != null) {
            postgres.close();
        }
    }

    @Override
    String newStore() throws SQLException {
        return postgres.newStore();
    }

    @Override
    void deleteTheAppendAt(long position) throws SQLException {
        Postgres.execute(url, "DELETE FROM entries WHERE position = " + position);
    }

    @Override
    void setFormat(int format) throws SQLException {
        Postgres.execute(url, "UPDATE trackledger SET value = '" + format + "' WHERE name = 'format'");
    }

    @Test
    void refusesToCommitWithoutASyncOrToReadAStandby() {
        assertThatThrownBy(() -> Stores.open(url + "&options=-c%20synchronous_commit=off"))
                .hasMessageEndingWith("synchronous_commit is off");
        assertThatThrownBy(() -> Stores.open(url + "&targetServerType=preferSecondary"))
                .hasMessageContaining("must be primary");
    }

    @Test
    void stopsAppendingIfItIsWeakenedWhileOpen() throws SQLException {
        try (Store store = Stores.open(url)) {
            Postgres.execute(url, "ALTER TABLE entries SET UNLOGGED");
            assertThatThrownBy(() -> store.append(0, entries("a"))).hasMessageEndingWith("its table is unlogged");

            Postgres.execute(url, "ALTER TABLE entries SET LOGGED");
            assertThat(store.append(0, entries("a"))).isTrue();
        }
    }

    @Test
    void leavesOtherPeoplesTablesAlone() throws SQLException {
        Postgres.execute(url, "CREATE TABLE entries (horse TEXT)");
        assertThatThrownBy(() -> Stores.open(url)).hasMessageEndingWith("another table named entries");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql://127.0.0.1:port/db?password=hunter2",
                "jdbc:postgresql://me:hunter2@127.0.0.1:1/db",
                "postgres://me:hunter2@127.0.0.1/db",
                "mongodb://me:hunter2@@127.0.0.1/db"
            })
    void aMalformedUrlIsNotRepeated(String malformed) {
        assertThatThrownBy(() -> Stores.open(malformed))
                .isInstanceOf(StoreFailure.class)
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }
}

package org.trackledger.query;

import static org.trackledger.core.fixture.Scene.TEST_CODES;
import static org.trackledger.query.reading.Disclosure.EVERYTHING;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.core.fixture.FaultyJournal;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.reading.Paging;
import org.trackledger.query.reading.Query;

/** A real ledger and its views, on the test railway. */
abstract class WithViews {
    @TempDir
    Path folder;

    final TestClock clock = new TestClock();
    final FaultyJournal journal = new FaultyJournal(new MemoryJournal());
    Ledger ledger;
    Views views;
    Scene scene;

    @BeforeEach
    void open() {
        ledger = new Ledger(journal, folder, TEST_CODES, clock);
        views = new Views(ledger, folder);
        scene = new Scene(TestRailway.sketch(), clock, submission -> ledger.decide(submission));
    }

    @AfterEach
    void close() {
        views.close();
        ledger.close();
    }

    <R> R ask(Query<R> query, Moment moment) {
        return views.ask(query, moment, Paging.FIRST, EVERYTHING);
    }

    <R> R ask(Query<R> query) {
        return ask(query, Moment.NOW);
    }
}

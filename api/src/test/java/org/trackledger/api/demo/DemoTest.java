package org.trackledger.api.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.fixture.Scene.TEST_CODES;
import static org.trackledger.core.fixture.TestClock.MORNING;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.store.MemoryJournal;

class DemoTest {
    @Test
    void aDayHasAllThreeKindsSomeRefusalsAndGoesOnAfterwards(@TempDir Path folder) {
        TestClock real = new TestClock();
        Stage stage = new Stage(real);
        try (Ledger ledger = new Ledger(new MemoryJournal(), folder, TEST_CODES, stage)) {
            Demo.actOutTheDay(stage, ledger);
            long head = ledger.feed().head();
            List<Entry> day = LongStream.rangeClosed(1, head)
                    .mapToObj(position -> ledger.feed().get(position).entry())
                    .toList();
            assertThat(day.get(0).recordedAt()).isEqualTo(MORNING.minus(Duration.ofDays(1)));
            assertThat(day.stream()
                            .flatMap(entry -> entry.eventsOf(Fulfilled.class))
                            .map(fulfilled -> fulfilled.authority().kind()))
                    .contains(TOA, TWA, SPA);
            assertThat(day).anyMatch(Entry::isRefused);
            assertThat(ledger.committed().railway().occupancy().current())
                    .anyMatch(authority -> authority.status() == ISSUED)
                    .hasSizeLessThan(15);

            real.advance(Duration.ofMinutes(5));
            stage.catchUp();
            assertThat(ledger.feed().head()).isGreaterThan(head);
        }
    }
}

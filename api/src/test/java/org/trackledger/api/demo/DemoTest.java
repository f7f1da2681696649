package org.trackledger.api.demo;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.fixture.Scene.TEST_CODES;
import static org.trackledger.core.fixture.TestClock.MORNING;
import static org.trackledger.core.notice.AlarmKind.LIMIT_EXCEEDED;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trackledger.core.admin.AdminCommand.ChangeKey;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.AdminCommand.RecordLoss;
import org.trackledger.core.admin.AdminCommand.RevokeToken;
import org.trackledger.core.admin.AdminCommand.RotateToken;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Status;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Vocabulary;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.rules.NextSteps;

class DemoTest {
    @Test
    void aDayUsesEveryStepHasSomeRefusalsAndGoesOnAfterwards(@TempDir Path folder) {
        TestClock real = new TestClock();
        Stage stage = new Stage(real);
        try (Ledger ledger = new Ledger(new MemoryJournal(), folder, TEST_CODES, stage)) {
            Demo.actOutTheDay(stage, ledger, part -> false);
            long head = ledger.feed().head();
            List<Entry> day = LongStream.rangeClosed(1, head)
                    .mapToObj(position -> ledger.feed().get(position).entry())
                    .toList();
            assertThat(day.get(0).recordedAt()).isEqualTo(MORNING.minus(Duration.ofDays(1)));
            assertThat(day.stream()
                            .flatMap(entry -> entry.eventsOf(Fulfilled.class))
                            .map(fulfilled -> fulfilled.authority().kind()))
                    .contains(TOA, TWA, SPA);
            assertThat(day).filteredOn(Entry::isRefused).hasSizeBetween(5, 100);
            Set<Class<?>> accepted = day.stream()
                    .filter(entry -> !entry.isRefused())
                    .map(entry -> entry.command().getClass())
                    .collect(toSet());
            assertThat(Vocabulary.COMMANDS)
                    .filteredOn(command -> !accepted.contains(command))
                    .isSubsetOf(
                            CreateToken.class,
                            RevokeToken.class,
                            RotateToken.class,
                            RecordLoss.class,
                            ChangeKey.class,
                            Cancel.class);
            assertThat(day.stream().flatMap(entry -> entry.eventsOf(Fulfilled.class)))
                    .anyMatch(fulfilled -> fulfilled.continuedBy() != null);
            assertThat(day.stream().flatMap(entry -> entry.eventsOf(AlarmRaised.class)))
                    .map(AlarmRaised::kind)
                    .containsExactly(LIMIT_EXCEEDED);
            Railway railway = Railway.EMPTY;
            for (Entry entry : day) {
                assertThat(railway.occupancy()
                                .current()
                                .filter(authority -> authority.status() == ISSUED
                                        && !authority.holding().finish().isAfter(entry.recordedAt()))
                                .map(AuthorityState::id))
                        .as("overdue at " + entry.position())
                        .isEmpty();
                railway = railway.after(entry.events());
            }
            assertThat(ledger.committed().railway().occupancy().current())
                    .anyMatch(authority -> authority.status() == ISSUED)
                    .hasSizeLessThan(15);

            real.advance(Duration.ofMinutes(5));
            stage.catchUp();
            assertThat(ledger.feed().head()).isGreaterThan(head);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SIGNALLER", "CONTROLLER"})
    void theCastBringsAVisitorAToaAndLeavesThemTheirStepsUntilTheyGo(Part part, @TempDir Path folder) {
        TestClock real = new TestClock();
        Stage stage = new Stage(real);
        Set<Part> taken = EnumSet.of(part);
        try (Ledger ledger = new Ledger(new MemoryJournal(), folder, TEST_CODES, stage)) {
            Demo.actOutTheDay(stage, ledger, taken::contains);
            Supplier<List<AuthorityState>> later = () -> {
                for (int beat = 0; beat < 150; beat++) {
                    real.advance(Duration.ofSeconds(2));
                    stage.catchUp();
                }
                return ledger.committed()
                        .railway()
                        .occupancy()
                        .current()
                        .filter(authority -> authority
                                .holder()
                                .id()
                                .equals(Part.PROTECTION_OFFICER.actor().id()))
                        .toList();
            };
            AuthorityState waiting = later.get().get(0);
            assertThat(NextSteps.of(waiting, ledger.committed().railway(), ledger.now()))
                    .allMatch(awaited ->
                            awaited.from().contains(part.actor().desk().value()));
            taken.clear();
            assertThat(later.get()).isEmpty();
            assertThat(ledger.authority(waiting.id(), ledger.feed().head())
                            .orElseThrow()
                            .status())
                    .isEqualTo(Status.FULFILLED);
        }
    }
}

package org.trackledger.api.http;

import static java.util.stream.Collectors.toCollection;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trackledger.core.journal.Ledger;
import org.trackledger.query.live.NoticeQueries;
import org.trackledger.query.live.NoticeQueries.AlarmView;

/** Tells one stream of authorities as they become overdue, and of feeds as they fall silent, which no entry records. */
final class OverdueWatch {
    private static final Duration EVERY = Duration.ofSeconds(1);

    private final Ledger ledger;
    private Set<AlarmView> known;
    private long lastLooked = System.nanoTime();

    OverdueWatch(Ledger ledger) {
        this.ledger = ledger;
        known = overdue(ledger);
    }

    List<AlarmView> newlyOverdue() {
        if (System.nanoTime() - lastLooked < EVERY.toNanos()) {
            return List.of();
        }
        lastLooked = System.nanoTime();
        Set<AlarmView> before = known;
        known = overdue(ledger);
        return known.stream().filter(alarm -> !before.contains(alarm)).toList();
    }

    private static Set<AlarmView> overdue(Ledger ledger) {
        return NoticeQueries.raisedByTheClock(ledger.committed().railway(), ledger.now())
                .collect(toCollection(LinkedHashSet::new));
    }
}

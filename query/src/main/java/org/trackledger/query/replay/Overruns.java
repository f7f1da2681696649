package org.trackledger.query.replay;

import static java.util.Comparator.comparing;
import static org.trackledger.core.authority.Status.ISSUED;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Extended;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.query.live.NoticeQueries.AlarmView;

/** Finds the moments at which authorities went overdue, which no entry records, as a replay goes by. */
public final class Overruns {
    /** An authority, as it was when it went overdue. */
    public record Overrun(AuthorityState authority, Instant at, long position, Network network) {
        /** A timeline's row has a client and a command, and this has neither. */
        public TimelineItem item() {
            AlarmView alarm = AlarmView.overdue(authority, authority.holding().finish(), network, false, null);
            return new TimelineItem(
                    position,
                    at,
                    null,
                    network.localTime(at),
                    new ClientId("clock"),
                    null,
                    "overdue",
                    List.of(authority.id()),
                    false,
                    true,
                    "Alarm " + alarm.id() + ", " + alarm.kind() + ": " + alarm.message() + ".");
        }
    }

    private Railway railway;
    private long position;
    private Instant since;
    /** No authority goes overdue before this, so most entries need no search. */
    private Instant nextDue = Instant.MIN;

    private final List<Overrun> alreadyLate = new ArrayList<>();

    /** @param since the moment after which to look */
    public Overruns(Railway railway, long position, Instant since) {
        this.railway = railway;
        this.position = position;
        this.since = since;
    }

    /** Moves on past an entry. One from a paper day can leave an authority overdue at once. */
    public void pass(Entry entry, Railway after) {
        railway = after;
        position = entry.position();
        since = entry.recordedAt();
        entry.eventsOf(AuthorityEvent.class)
                .filter(event -> event instanceof Issued || event instanceof Extended)
                .flatMap(event -> after.occupancy().find(event.authority()).stream())
                .forEach(authority -> {
                    nextDue = Instant.MIN;
                    if (authority.isOverdueAt(since)) {
                        alreadyLate.add(new Overrun(authority, since, position, after.network()));
                    }
                });
    }

    /** Those that went overdue since the last entry, up to a moment that is no later than the next. */
    public List<Overrun> until(Instant moment) {
        List<Overrun> found = new ArrayList<>(alreadyLate);
        alreadyLate.clear();
        if (!moment.isBefore(nextDue)) {
            nextDue = Instant.MAX;
            railway.occupancy()
                    .current()
                    .filter(authority -> authority.status() == ISSUED && !authority.hasExpiredBy(since))
                    .forEach(authority -> {
                        Instant finish = authority.holding().finish();
                        if (authority.hasExpiredBy(moment)) {
                            found.add(new Overrun(authority, finish, position, railway.network()));
                        } else if (finish.isBefore(nextDue)) {
                            nextDue = finish;
                        }
                    });
            found.sort(comparing(Overrun::at));
        }
        since = moment;
        return found;
    }
}

package org.trackledger.core.consequence;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.DutyArose;
import org.trackledger.core.authority.AuthorityEvent.DutyEnded;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Duties.Duty;
import org.trackledger.core.authority.DutyKind;
import org.trackledger.core.decision.Event;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.protection.Warning;

/** Gathers an entry's events, and keeps the railway up to date with them as it goes. */
public final class Consequences {
    private final List<Event> events = new ArrayList<>();
    private final Railway before;
    private final Instant now;
    private final Instant happenedAt;
    private Railway railway;
    private @Nullable AuthorityState addressed;

    /** @param addressed the command's own authority, which may have ended and so not be in the railway */
    public Consequences(List<Event> causes, Railway before, @Nullable AuthorityState addressed, Instant now) {
        this(causes, before, addressed, now, now);
    }

    /** @param happenedAt when the step was taken, which may be before it is entered */
    public Consequences(
            List<Event> causes, Railway before, @Nullable AuthorityState addressed, Instant now, Instant happenedAt) {
        this(causes, List.of(), before, addressed, now, happenedAt);
    }

    /** @param doubts what the rules warned of, in allowing the command */
    @Internal
    public Consequences(
            List<Event> causes,
            List<Warning> doubts,
            Railway before,
            @Nullable AuthorityState addressed,
            Instant now,
            Instant happenedAt) {
        this.before = before;
        this.railway = before;
        this.addressed = addressed;
        this.now = now;
        this.happenedAt = happenedAt;
        causes.forEach(this::add);
        for (Event cause : causes) {
            SharedDevices.follow(cause, this);
            TrafficMemory.follow(cause, this);
            Presumptions.follow(cause, this);
            WorkWatch.follow(cause, this);
            RestrictionWatch.follow(cause, this);
            CodeWatch.follow(cause, this);
        }
        // By now there may be causes on other authorities too.
        TrafficWatch.follow(events(), this);
        AdjacentWatch.follow(this);
        events().forEach(cause -> DutyWatch.follow(cause, this));
        RestrictionWatch.followNewRestrictions(this);
        WarningWatch.follow(events(), doubts, this);
    }

    /** The causes, and then all that follows from them. */
    public List<Event> events() {
        return List.copyOf(events);
    }

    public Railway railway() {
        return railway;
    }

    public @Nullable AuthorityState addressed() {
        return addressed;
    }

    Railway before() {
        return before;
    }

    Instant now() {
        return now;
    }

    Instant happenedAt() {
        return happenedAt;
    }

    /** Stops the work for a reason that its holder cannot know of, and so owes them word of it. */
    void interrupt(AuthorityId id, String reason) {
        if (railway.occupancy()
                .findLive(id)
                .filter(authority -> authority.fieldwork().working())
                .isPresent()) {
            add(new WorkStopped(id, reason));
            owe(id, DutyKind.CLEAR_THE_TRACK, null);
        }
    }

    AuthorityState authority(AuthorityId id) {
        return addressed != null && addressed.id().equals(id)
                ? addressed
                : railway.occupancy().find(id).orElseThrow();
    }

    void add(Event event) {
        events.add(event);
        railway = railway.after(event);
        if (event instanceof AuthorityEvent change
                && (change instanceof Requested
                        || (addressed != null && addressed.id().equals(change.authority())))) {
            addressed = AuthorityState.next(addressed, change);
        }
    }

    /** @param desk null for the holder */
    void owe(AuthorityId id, DutyKind kind, @Nullable DeskId desk) {
        if (!authority(id).duties().owed().contains(new Duty(kind, desk))) {
            add(new DutyArose(id, kind, desk));
        }
    }

    void discharge(AuthorityId id, DutyKind kind, Predicate<Duty> done) {
        authority(id).duties().owed().stream()
                .filter(duty -> duty.kind() == kind && done.test(duty))
                .forEach(duty -> add(new DutyEnded(id, kind, duty.desk())));
    }
}

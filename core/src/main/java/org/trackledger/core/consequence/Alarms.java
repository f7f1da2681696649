package org.trackledger.core.consequence;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Place;
import org.trackledger.core.notice.NoticeEvent.AlarmEnded;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.notice.Notices;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** The life of one train's alarms: raised, raised again once acknowledged if it moves on, and ended with their cause. */
final class Alarms {
    private final TrainId train;
    private final Consequences entry;
    private final boolean moved;
    private final @Nullable TrainReported word;
    private final String source;
    private final Set<NoticeId> lasting = new HashSet<>();

    Alarms(TrainId train, boolean moved, Consequences entry) {
        this(train, null, "", moved, entry);
    }

    /** For a report that does not place the train, and so is named as the source. */
    Alarms(TrainReported word, String source, boolean moved, Consequences entry) {
        this(word.train(), word, " by " + source, moved, entry);
    }

    private Alarms(TrainId train, @Nullable TrainReported word, String source, boolean moved, Consequences entry) {
        this.train = train;
        this.word = word;
        this.source = source;
        this.moved = moved;
        this.entry = entry;
    }

    /** Keeps an alarm from ending, and says nothing new of it. */
    void hold(AlarmRaised alarm) {
        lasting.add(alarm.id());
    }

    Stream<AlarmRaised> active() {
        return notices().activeAlarms().filter(alarm -> train.equals(alarm.train()));
    }

    /** A danger that the ledger can see, and will see end. */
    void raise(Danger danger) {
        if (!keep(danger)) {
            post(danger, true);
        }
    }

    /** Keeps the alarm for a danger active, if it has one. */
    boolean keep(Danger danger) {
        Optional<AlarmRaised> alarm = active().filter(AlarmRaised::endsByItself)
                .filter(danger::isThatOf)
                .findFirst();
        alarm.ifPresent(kept -> keep(kept, danger.what()));
        return alarm.isPresent();
    }

    void keep(AlarmRaised alarm, String what) {
        lasting.add(alarm.id());
        if (moved && notices().find(alarm.id()).isEmpty()) {
            entry.add(new AlarmRaised(
                    alarm.id(),
                    alarm.kind(),
                    alarm.authority(),
                    train,
                    place(),
                    entry.now(),
                    message(what),
                    alarm.desks(),
                    true,
                    null,
                    alarm.restriction()));
        }
    }

    /** Something that has happened and is over. Nothing that the ledger can see puts it right, so a person must. */
    void announce(Danger danger) {
        post(danger, false);
    }

    /** Ends those that were neither raised nor kept. */
    void endTheRest() {
        active().filter(alarm -> alarm.endsByItself() && !lasting.contains(alarm.id()))
                .forEach(alarm -> entry.add(new AlarmEnded(alarm.id(), alarm.authority(), train, alarm.place())));
    }

    /** One that nobody has yet acknowledged is used again, so that a danger which comes and goes does not flood a desk. */
    private void post(Danger danger, boolean watched) {
        NoticeId id = notices()
                .all(AlarmRaised.class)
                .filter(open -> train.equals(open.train()) && danger.isThatOf(open))
                .filter(open ->
                        open.endsByItself() == watched || !notices().isActive(open.id()) || open.watched() == null)
                .map(AlarmRaised::id)
                .findFirst()
                .orElseGet(() -> NoticeId.alarm(notices().lastNumber() + 1));
        AuthorityState authority = danger.authority();
        List<DeskId> desks = authority != null
                ? authority.footprint().desks()
                : Lists.with(
                        danger.restriction() == null
                                ? List.of()
                                : danger.restriction().desks(),
                        localDesks());
        lasting.add(id);
        entry.add(new AlarmRaised(
                id,
                danger.kind(),
                danger.authorityId(),
                train,
                place(),
                entry.now(),
                message(danger.what()),
                desks,
                watched,
                null,
                danger.restrictionId()));
        if (authority != null) {
            entry.interrupt(authority.id(), message(danger.what()));
        }
    }

    private List<DeskId> localDesks() {
        return Stream.ofNullable(lastKnown().report())
                .flatMap(report -> report.cover().runs().stream())
                .flatMap(run -> entry.railway().network().desksOver(run.range()).stream())
                .distinct()
                .toList();
    }

    private String message(String what) {
        return "Train " + train + ", at " + place() + source + ", " + what;
    }

    private Place place() {
        return lastKnown().place().orElseThrow();
    }

    private TrainState lastKnown() {
        if (word != null) {
            return new TrainState(train, word, null, false);
        }
        TrainState now = entry.railway().traffic().train(train);
        return now.place().isPresent() ? now : entry.before().traffic().train(train);
    }

    private Notices notices() {
        return entry.railway().notices();
    }
}

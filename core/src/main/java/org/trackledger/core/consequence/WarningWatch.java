package org.trackledger.core.consequence;

import static org.trackledger.core.authority.Status.ISSUED;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.core.admin.AdminEvent.PersonRegistered;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Assured;
import org.trackledger.core.authority.AuthorityEvent.Authorised;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityEvent.TrainSighted;
import org.trackledger.core.authority.AuthorityEvent.TransitBegun;
import org.trackledger.core.authority.AuthorityEvent.Unblocked;
import org.trackledger.core.authority.AuthorityEvent.WorkBegun;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.authority.AuthorityEvent.WrongCodeQuoted;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.LastTraffic.LastTrain;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;
import org.trackledger.core.notice.WarningsGiven;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.occupancy.WarningsOwed;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.WordCameLate;
import org.trackledger.core.traffic.TrainId;

/** What the actor of an accepted command is warned of. */
final class WarningWatch {
    static final Duration STALE_AFTER = Duration.ofMinutes(15);

    private static final Duration LONGEST_SHIFT = Duration.ofHours(12);

    private final Consequences entry;
    private final Railway railway;
    private final Set<Warning> warnings = new LinkedHashSet<>();

    private WarningWatch(Consequences entry) {
        this.entry = entry;
        railway = entry.railway();
    }

    static void follow(List<Event> events, List<Warning> doubts, Consequences entry) {
        WarningWatch watch = new WarningWatch(entry);
        watch.warnings.addAll(doubts);
        events.forEach(watch::follow);
        if (!events.isEmpty() && !(events.get(0) instanceof WrongCodeQuoted)) {
            watch.heldTooLong();
        }
        if (!watch.warnings.isEmpty()) {
            entry.add(new WarningsGiven(List.copyOf(watch.warnings)));
        }
    }

    private void follow(Event event) {
        trainsNamedBy(event).forEach(this::lookalikes);
        if (event instanceof Requested requested) {
            warnings.addAll(railway.bearingsOf(entry.authority(requested.authority()))
                    .survey()
                    .deadEnds()
                    .warnings());
        } else if (event instanceof Authorised || event instanceof Issued || event instanceof WorkBegun) {
            AuthorityState authority = entry.authority(((AuthorityEvent) event).authority());
            staleReports(authority);
            if (event instanceof Issued
                    && authority.terms().bringsTraffic()
                    && !authority.kind().movesATrain()) {
                railway.notices().restrictionsOn(authority.limits()).forEach(this::trainsToWarn);
            }
        } else if (event instanceof WordCameLate late) {
            warn(
                    Warning.Code.LATE_REPORT,
                    "This is from " + timeOf(late.occurredAt()) + ", and word of " + late.train() + " from "
                            + timeOf(late.knownAt()) + " is already held. It is recorded, and moves nothing");
        } else if (event instanceof TrainWarned told && told.authority() != null) {
            warn(Warning.Code.RESTRICTION_ON_THE_WAY, "Tell the driver of " + told.id() + ". " + told.wording());
        } else if (event instanceof RestrictionImposed imposed) {
            trainsToWarn(imposed);
        } else if (event instanceof PersonRegistered person) {
            authoritiesBeyond(person);
        } else if (event instanceof Unblocked unblocked) {
            stillHeld(unblocked.authority(), unblocked.devices());
        } else if (event instanceof Fulfilled || event instanceof Cancelled) {
            AuthorityState ended = entry.authority(((AuthorityEvent) event).authority());
            stillHeld(ended.id(), ended.blocks().held());
        } else if (event instanceof WorkStopped stopped && !isAddressed(stopped.authority())) {
            Holder holder = entry.authority(stopped.authority()).holder();
            warn(
                    Warning.Code.WORK_STOPPED,
                    "Work under " + stopped.authority() + " must stop, and its people may not know: tell "
                            + holder.name() + " now");
        }
    }

    private static Stream<TrainId> trainsNamedBy(Event event) {
        if (event instanceof Requested requested) {
            return Stream.concat(
                    requested.terms().associatedTraffic().stream(), requested.terms().stabledTraffic().stream());
        } else if (event instanceof Assured assured && assured.lastTraffic() instanceof LastTrain last) {
            return Stream.of(last.train());
        }
        return Stream.ofNullable(
                event instanceof TrainEvent word
                        ? word.train()
                        : event instanceof TrainWarned told
                                ? told.train()
                                : event instanceof TransitBegun transit
                                        ? transit.train()
                                        : event instanceof TrainSighted sighted ? sighted.train() : null);
    }

    private void lookalikes(TrainId train) {
        List<TrainId> others = railway.lookalikesOf(train);
        if (!others.isEmpty()) {
            warn(
                    Warning.Code.SIMILAR_TRAIN_ID,
                    train + " is taken to be another train than " + Lists.inWords(others, "or")
                            + ", though only the case differs: check the id");
        }
    }

    private void staleReports(AuthorityState authority) {
        new TrafficPicture(authority, railway)
                .reliedOn(report -> report.seenAt().plus(STALE_AFTER).isBefore(entry.happenedAt()))
                .forEach(report -> warn(
                        Warning.Code.STALE_REPORT,
                        "This relies on " + report.train() + " being at " + report.front() + ", as it was at "
                                + timeOf(report.seenAt()) + ": get a fresh report"));
    }

    private void trainsToWarn(RestrictionImposed imposed) {
        List<TrainId> trains = new WarningsOwed(railway, entry.now()).toWarnOf(imposed);
        if (!trains.isEmpty()) {
            warn(Warning.Code.TRAINS_TO_WARN, "Warn train " + Lists.inWords(trains, "and") + " of " + imposed.id());
        }
    }

    /** Nothing is taken from a holder whose people are on the track, so someone must arrange a relief. */
    private void authoritiesBeyond(PersonRegistered person) {
        railway.occupancy()
                .current()
                .filter(held -> held.status() == ISSUED
                        && held.kind().protectsWork()
                        && railway.people().find(held.holder().id()).equals(Optional.of(person)))
                .filter(held -> person.lapseOf(held.kind())
                        .filter(lapse -> !lapse.isBefore(held.holding().finish()))
                        .isEmpty())
                .forEach(held -> warn(
                        Warning.Code.NOT_COMPETENT,
                        person.name() + " holds " + held.id()
                                + ", and is not competent for it until its finish: arrange a hand-over"));
    }

    private void heldTooLong() {
        AuthorityState held = entry.addressed();
        Instant since =
                held == null || held.status() != ISSUED ? null : held.holding().since();
        if (held != null && since != null && since.plus(LONGEST_SHIFT).isBefore(entry.happenedAt())) {
            warn(
                    Warning.Code.HELD_TOO_LONG,
                    held.holder().name() + " has held " + held.id() + " since " + timeOf(since) + ", over "
                            + LONGEST_SHIFT.toHours() + " hours: arrange a hand-over");
        }
    }

    private void stillHeld(AuthorityId leaving, List<DeviceId> devices) {
        railway.occupancy()
                .stillHolding(leaving, devices, railway.network())
                .forEach(words -> warn(Warning.Code.BLOCK_STILL_HELD, words));
    }

    private boolean isAddressed(AuthorityId id) {
        return entry.addressed() != null && entry.addressed().id().equals(id);
    }

    private String timeOf(Instant moment) {
        return railway.network().localTime(moment);
    }

    private void warn(Warning.Code code, String message) {
        warnings.add(new Warning(code, message));
    }
}

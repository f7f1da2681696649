package org.trackledger.core.consequence;

import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.notice.AlarmKind.LIMIT_EXCEEDED;
import static org.trackledger.core.notice.AlarmKind.RESTRAINT_BROKEN;
import static org.trackledger.core.notice.AlarmKind.YARD_ENTERED;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.TrafficEntered;
import org.trackledger.core.authority.AuthorityEvent.TrafficLeft;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.fieldwork.FieldCheck;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Zone;
import org.trackledger.core.occupancy.OwnTrack;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.Reach;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.traffic.TrainEvent.RestraintBroken;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/**
 * Judges one train against the authorities around it. A report of fact is never refused: if it shows danger, it raises an
 * alarm. A step that opens a way to people at work stops that work.
 */
final class TrainWatch {

    private final TrainId id;
    private final Consequences entry;
    private final boolean reported;
    private final TrainState was;
    private final TrainState train;
    private final Alarms alarms;

    TrainWatch(TrainId id, boolean reported, Consequences entry) {
        this.id = id;
        this.reported = reported;
        this.entry = entry;
        was = entry.before().traffic().train(id);
        train = entry.railway().traffic().train(id);
        alarms = new Alarms(id, hasMoved(), entry);
    }

    void look() {
        restraint();
        Railway railway = entry.railway();
        if (reported) {
            Stream.concat(RunThroughs.of(was, train, entry.before()), RestrictionWatch.passed(was, train, entry))
                    .filter(danger -> alarms.active()
                            .filter(danger::isThatOf)
                            .noneMatch(
                                    alarm -> railway.notices().find(alarm.id()).isPresent()))
                    .forEach(alarms::announce);
        }
        Extent reach = Reach.of(id, railway);
        Presumptions.ofOpenWays(id, reach, entry);
        AdjacentWatch.follow(id, reach, entry);
        Stream<AuthorityState> alarmed = alarms.active()
                .flatMap(alarm -> Stream.ofNullable(alarm.authority()))
                .flatMap(on -> railway.occupancy().find(on).stream());
        List<AuthorityId> concerned = Stream.of(
                        railway.liveAt(reach, other -> reach.overlaps(other.surroundings())),
                        railway.occupancy().carrying(id),
                        railway.occupancy().dealingWith(id),
                        alarmed)
                .flatMap(authorities -> authorities)
                .filter(authority -> authority.status() == ISSUED)
                .map(AuthorityState::id)
                .distinct()
                .sorted()
                .toList();
        for (AuthorityId each : concerned) {
            AuthorityState authority = entry.authority(each);
            if (authority.traffic().contains(id)) {
                asOwnTraffic(authority);
            } else {
                asAStranger(authority, reach);
            }
        }
        RestrictionWatch.nearing(id, entry.railway(), entry.now()).forEach(alarms::raise);
        AdviceWatch.keepItsAlarms(id, alarms, entry.railway());
        alarms.endTheRest();
    }

    private void asAStranger(AuthorityState authority, Extent reach) {
        TrafficPicture traffic = new TrafficPicture(authority, entry.railway());
        boolean endangers = traffic.endangersTheWork(train, reach);
        boolean letThrough = authority.fieldwork().transits().contains(id);
        if (traffic.isIntruding(train)) {
            boolean inLimits =
                    train.place().filter(authority.limits()::contains).isPresent()
                            || (train.report() != null && traffic.isInLimits(train.report()));
            alarms.raise(new Danger(
                    INCURSION,
                    authority,
                    inLimits
                            ? "is within the limits of " + authority.id() + ", and nothing accounts for it"
                            : "can reach the limits of " + authority.id() + ", with no block in its way"));
        } else if (endangers && !letThrough) {
            Danger danger = new Danger(
                    INCURSION,
                    authority,
                    train.report() != null && traffic.isOnAWorksite(train.report())
                            ? "is on a worksite of " + authority.id()
                                    + (authority.kind().letsTrainsThrough() ? " with no transit" : "")
                            : "can reach a worksite of " + authority.id() + ", with nothing to stop it");
            if (alarms.keep(danger)) {
                return;
            }
            if (reported
                    && !authority.movements().inside().contains(id)
                    && traffic.headsForTheWork(train)
                    && isShut(authority)) {
                alarms.raise(danger);
                return;
            }
            entry.interrupt(authority.id(), "Nothing now stops train " + id + " short of the work");
        }
        if (authority.kind().letsTrainsThrough()) {
            noteWhetherInside(authority, endangers);
        }
    }

    /**
     * A train that a step has let in, or that was there before the Handsignallers, has not run past them. Its reports may
     * lag, so that is remembered until it is beyond the work, or the work starts.
     */
    private void noteWhetherInside(AuthorityState twa, boolean inside) {
        if (inside && !twa.movements().inside().contains(id) && isShut(twa)) {
            entry.add(new TrafficEntered(twa.id(), id));
        } else if (!inside
                && TrafficMemory.remembers(twa, id)
                && (twa.fieldwork().working()
                        || (reported && !new TrafficPicture(twa, entry.railway()).headsForTheWork(train)))) {
            entry.add(new TrafficLeft(twa.id(), id));
        }
    }

    private boolean isShut(AuthorityState authority) {
        return new FieldCheck(authority, entry.railway()).isShut();
    }

    private void asOwnTraffic(AuthorityState authority) {
        TrainReported report = train.report();
        if (report == null) {
            return;
        }
        Network network = entry.railway().network();
        Stream<Danger> yards = authority
                .yardsAwaitingEntry(network)
                .filter(yard -> Few.any(
                        report.cover().runs(),
                        run -> network.zonesOver(run.range()).contains(yard)))
                .map(yard -> new Danger(
                        YARD_ENTERED, authority, "is in " + yard.name() + " yard without its Signaller's permission"));
        Stream<Danger> beyond = isBeyondItsLimits(authority, report, entry.railway())
                ? Stream.of(new Danger(LIMIT_EXCEEDED, authority, "is beyond the limits of " + authority.id()))
                : Stream.empty();
        Stream.concat(beyond, yards).forEach(reported ? alarms::raise : alarms::keep);
    }

    /** One that was never reported inside is beyond them if it is running in their section, and cannot get to them. */
    static boolean isBeyondItsLimits(AuthorityState authority, TrainReported report, Railway railway) {
        TrainId id = report.train();
        Network network = railway.network();
        Place front = report.front().place();
        OwnTrack own = new OwnTrack(id, railway);
        if (own.extent().contains(front) || own.wayOutOf(authority).contains(front)) {
            return false;
        }
        List<Zone> zones = network.zonesAt(front);
        return authority.movements().inside().contains(id)
                || (authority.movements().expected().contains(id)
                        && report.state().isUnderWay()
                        && !zones.isEmpty()
                        && zones.stream()
                                .allMatch(zone -> zone.kind() == Zone.Kind.SECTION
                                        && authority.footprint().zones().contains(zone.id()))
                        && !network.isKind(front.track(), Track.Kind.SIDING)
                        && Walk.from(network.standAt(report.front()), Walk.NEIGHBOURHOOD).steps().stream()
                                .noneMatch(step -> step.overlaps(authority.limits())));
    }

    private void restraint() {
        boolean cleared = train.report() == null;
        if (was.isRestrained() && was.report() != null && (cleared || hasMoved())) {
            if (!cleared) {
                entry.add(new RestraintBroken(id));
            }
            List<Danger> relying = entry.before()
                    .relyingOnRestraintOf(id)
                    .map(authority -> new Danger(
                            RESTRAINT_BROKEN,
                            authority,
                            "has moved, though " + authority.id() + " relies on its restraint"))
                    .toList();
            (relying.isEmpty() ? List.of(new Danger(RESTRAINT_BROKEN, null, "has moved while restrained")) : relying)
                    .forEach(cleared ? alarms::announce : alarms::raise);
        } else if (train.restraintBroken()) {
            alarms.active()
                    .filter(alarm -> alarm.kind() == RESTRAINT_BROKEN)
                    .forEach(alarm -> alarms.keep(alarm, "has moved again while restrained"));
        }
    }

    private boolean hasMoved() {
        return train.report() != null && was.report() != null && train.report().hasMovedFrom(was.report());
    }
}

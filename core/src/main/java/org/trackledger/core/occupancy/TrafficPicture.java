package org.trackledger.core.occupancy;

import static java.util.Objects.requireNonNull;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.network.ToaProcedure.NPR_701;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Zone;
import org.trackledger.core.protection.DeadEnds;
import org.trackledger.core.protection.Ground;
import org.trackledger.core.traffic.TrainEvent.TrainNamed;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** The trains that matter to one authority, and what accounts for each. All of it follows from their {@link Reach}. */
public record TrafficPicture(AuthorityState authority, Railway railway) {
    public enum Account {
        ASSOCIATED,
        PASSED,
        DISABLED,
        STABLED,
        IN_ATTENDED_YARD,
        UNACCOUNTED
    }

    /** The reported trains that are in the limits, or that its own devices do not keep out of them. */
    public Stream<TrainReported> trains() {
        return railway.traffic().on(bearings().surroundings()).filter(this::matters);
    }

    public Stream<TrainReported> trains(Account account) {
        return trains().filter(train -> accountOf(train) == account);
    }

    /** The trains that stand in the way of granting it. */
    public Stream<TrainState> notClear() {
        return railway.trainsNear(authority).stream()
                .map(railway.traffic()::train)
                .filter(train -> isUnaccounted(train)
                        || isRunningAt(train, bearings().diversions())
                        || mayHaveComeUnseen(train));
    }

    /** The advisory reports that stand in the way of granting it. None can show that a train has passed, or has failed. */
    public Stream<TrainReported> advisedNotClear() {
        return advised((asIf, train) -> asIf.isRunningAt(train, bearings().diversions())
                || (asIf.matters(requireNonNull(train.report()))
                        && !isAccountedAs(asIf.accountOf(train.report()), train.id())));
    }

    /** Those that stand in the way of anyone going on to the track. */
    public Stream<TrainReported> advisedUnsafeToWorkNear() {
        return advised((asIf, train) ->
                asIf.isIntruding(train) || asIf.endangersTheWork(train, Reach.of(train.id(), asIf.railway)));
    }

    private Stream<TrainReported> advised(BiPredicate<TrafficPicture, TrainState> isInTheWay) {
        return railway.advice().on(bearings().surroundings()).filter(report -> {
            Railway asIf = railway.asIf(report);
            return isInTheWay.test(
                    new TrafficPicture(authority, asIf), asIf.traffic().train(report.train()));
        });
    }

    private boolean isAccountedAs(Account advised, TrainId train) {
        TrainReported trusted = railway.traffic().train(train).report();
        return advised == Account.ASSOCIATED
                || (advised != Account.UNACCOUNTED
                        && trusted != null
                        && matters(trusted)
                        && accountOf(trusted) == advised);
    }

    /** The trains that stand in the way of anyone going on to the track. */
    public Stream<TrainState> unsafeToWorkNear() {
        return railway.trainsNear(authority).stream()
                .map(railway.traffic()::train)
                .filter(train -> isIntruding(train)
                        || isRunningAt(train, bearings().diversions())
                        || endangersTheWork(train, Reach.of(train.id(), railway)));
    }

    /** Whether a stranger is past what protects an issued TOA or SPA. Trains are meant to run up to a TWA. */
    public boolean isIntruding(TrainState train) {
        return authority.kind().keepsTrafficOut()
                && isAThreat(train)
                && (isUnaccounted(train)
                        || isRunningAt(
                                train, Lists.without(bearings().diversions(), diversion -> !diversion.guarded())));
    }

    public boolean endangersTheWork(TrainState train, Extent reach) {
        return !authority.traffic().contains(train.id())
                && (reach.overlaps(bearings().worksites()) || isPastAPost(train));
    }

    /** Whether a train would come to a worksite, if nothing held it. */
    public boolean headsForTheWork(TrainState train) {
        return isAThreat(train)
                && (Reach.toward(authority, List.of(), train, railway)
                                .overlaps(bearings().worksites())
                        || isPastAPost(train));
    }

    /** The trains whose reports a decision rests on: those inside its protection, and those that it is keeping out. */
    public Stream<TrainReported> reliedOn() {
        return reliedOn(any -> true);
    }

    /** Only those that are {@code wanted} are followed. */
    @Internal
    public Stream<TrainReported> reliedOn(Predicate<TrainReported> wanted) {
        return railway.traffic()
                .on(bearings().surroundings())
                .filter(wanted)
                .filter(train -> !authority.traffic().contains(train.train())
                        && !stateOf(train).isRestrained())
                .filter(train -> train.cover().overlaps(bearings().protectedArea())
                        || (train.state().isUnderWay()
                                && Reach.toward(authority, List.of(), stateOf(train), railway)
                                        .overlaps(authority.limits())));
    }

    /** The others that have been permitted to let a train out where nothing would keep it from these limits. */
    public Stream<AuthorityState> lettingATrainIn() {
        return railway.occupancy()
                .liveAt(bearings().surroundings().sites())
                .filter(other -> !other.movements().yardsPermitted().isEmpty()
                        && new WayOut(other, railway).leadsInto(authority));
    }

    public Stream<TrainReported> inProtectedArea() {
        return railway.traffic().on(bearings().protectedArea());
    }

    public boolean isInLimits(TrainReported train) {
        return train.cover().overlaps(authority.limits());
    }

    /** Those that could be on or near a worksite. */
    public Stream<TrainReported> aroundTheWork() {
        Extent near = bearings().aroundTheWork(Ground.FURTHEST);
        Extent area = bearings().protectedArea();
        return railway.traffic().on(new Extent(Lists.with(area.ranges(), near.ranges()), area.points()));
    }

    public boolean isOnAWorksite(TrainReported train) {
        return train.cover().overlaps(bearings().worksites());
    }

    /** Whether a train is where an issued authority does not allow it. */
    public boolean isIncursion(TrainReported train) {
        return authority.kind().letsTrainsThrough()
                ? isOnAWorksite(train) && !authority.fieldwork().transits().contains(train.train())
                : isIntruding(stateOf(train));
    }

    public Account accountOf(TrainReported train) {
        if (isAdmitted(train.train(), train.front().place())) {
            return Account.ASSOCIATED;
        } else if (authority.kind().movesATrain()) {
            return isWhollyIn(train, Zone::isAttendedYard) ? Account.IN_ATTENDED_YARD : Account.UNACCOUNTED;
        } else if (authority.status() == ISSUED
                && !authority.movements().present().contains(train.train())) {
            return Account.UNACCOUNTED;
        }
        return switch (train.state()) {
            case MOVING -> hasPassed(train) ? Account.PASSED : Account.UNACCOUNTED;
            // One that had passed may stop at a signal. One that has stopped is not granted track behind it.
            case STANDING -> authority.status() == ISSUED && hasPassed(train) ? Account.PASSED : Account.UNACCOUNTED;
            case DISABLED -> authority.kind().occupiesTrack() ? Account.DISABLED : Account.UNACCOUNTED;
            case STABLED ->
                authority.footprint().isOnlyUnder(NPR_701)
                                && isInSiding(train)
                                && authority.terms().stabledTraffic().contains(train.train())
                        ? Account.STABLED
                        : Account.UNACCOUNTED;
        };
    }

    /** Associated with this authority, or with a live one that has conferred with it. A TWA has no such traffic. */
    public boolean isAssociated(TrainId train) {
        return authority.kind().keepsTrafficOut()
                && (authority.traffic().contains(train)
                        || hostsOf(train).findAny().isPresent());
    }

    /** Another authority's train is associated only within its own limits, or on its way in to them. */
    public boolean isAdmitted(TrainId train, Place place) {
        return authority.kind().keepsTrafficOut()
                && (authority.traffic().contains(train)
                        || hostsOf(train)
                                .anyMatch(host -> host.limits().contains(place)
                                        || (host.movements().expected().contains(train)
                                                && railway.bearingsOf(host)
                                                        .protectedArea()
                                                        .contains(place))));
    }

    public boolean isInSiding(TrainReported train) {
        return train.cover().runs().stream().allMatch(run -> railway.network().isKind(run.track(), Track.Kind.SIDING));
    }

    public boolean isWhollyIn(TrainReported train, Predicate<Zone> zone) {
        return train.cover().runs().stream()
                .allMatch(
                        run -> railway.network().zonesOver(run.range()).stream().allMatch(zone));
    }

    /** One that stands outside the protected area may keep work from starting, but is nothing to raise an alarm about. */
    private boolean isAThreat(TrainState train) {
        TrainReported report = train.report();
        return train.named() != null
                || (report != null
                        && (report.state().isUnderWay()
                                || report.cover().overlaps(bearings().protectedArea())));
    }

    /** A train that is past the gang's protection is not made safe by its own limits ending just short of them. */
    private boolean isPastAPost(TrainState train) {
        if (train.isRestrained() || authority.fieldwork().placed().isEmpty()) {
            return false;
        }
        List<Heading> fronts = new OwnTrack(train.id(), railway).frontsOf(train).toList();
        return Few.any(
                fronts, front -> new HoldsOnATrain(train.id(), List.of(), railway).isPastTheLastOf(authority, front));
    }

    private boolean mayHaveComeUnseen(TrainState train) {
        if (authority.assurances().hasSighted(train.id())) {
            return false;
        }
        Extent reach = Reach.unseen(
                authority,
                start -> !isAdmitted(train.id(), start.place())
                        && (authority.kind().keepsTrafficOut()
                                || bearings().protectedArea().contains(start.place())),
                train,
                railway);
        return authority.kind().movesATrain() ? reach.overlaps(authority.limits()) : takesInWork(reach);
    }

    private boolean takesInWork(Extent reach) {
        Heading journey = authority.terms().journey();
        return reach.overlaps(bearings().worksites()) || (journey != null && reach.contains(journey.place()));
    }

    private Stream<AuthorityState> hostsOf(TrainId train) {
        return railway.occupancy().liveAt(Stream.of(train)).filter(authority::hasConferredWith);
    }

    private boolean isUnaccounted(TrainState train) {
        TrainNamed named = train.named();
        if (named != null
                && !isAdmitted(train.id(), named.place())
                && !authority.assurances().hasSighted(train.id())
                && approachOf(new TrainState(train.id(), null, null, false, named, null, null))
                        .overlaps(authority.limits())) {
            return true;
        }
        return train.report() != null && matters(train.report()) && accountOf(train.report()) == Account.UNACCOUNTED;
    }

    /** A TWA's Handsignallers will stop a train that comes from further out, unless it is on the wrong line. */
    private boolean matters(TrainReported train) {
        boolean heeded = train.cover().overlaps(bearings().protectedArea())
                || (train.cover().overlaps(bearings().surroundings())
                        && (authority.kind().keepsTrafficOut()
                                || Few.any(
                                        train.cover().runs(),
                                        run -> run.range()
                                                        .contains(train.front().place())
                                                && Hold.isAgainstTheFlow(run, railway.network()))));
        return isInLimits(train)
                || (heeded
                        && !bearings().shutsOut(train.cover())
                        && approachOf(stateOf(train)).overlaps(authority.limits()));
    }

    /** Points that turn a running train into a dead end save the gang by wrecking the train. */
    private boolean isRunningAt(TrainState train, List<DeadEnds.Diversion> diversions) {
        TrainReported report = train.report();
        if (diversions.isEmpty() || report == null || !report.state().isUnderWay() || isAssociated(train.id())) {
            return false;
        }
        List<DeviceId> points =
                Few.map(diversions, diversion -> diversion.points().id());
        List<DeviceId> holding = Lists.without(authority.terms().nominated().devices(), points::contains);
        Reach reach = Reach.toward(authority, holding, stateOf(report), railway);
        return Few.any(
                diversions,
                diversion ->
                        reach.faces(diversion.points().id()) && reach.extent().overlaps(diversion.closedOff()));
    }

    /** Its reach takes in no work. Under NPR 701, it is also beyond both reference signals. */
    private boolean hasPassed(TrainReported train) {
        Network network = railway.network();
        if (!network.has(train.front().place())) {
            return false;
        }

        boolean signalNotCleared = authority.footprint().isUnder(NPR_701)
                && authority.terms().between().stream()
                        .map(signal -> network.signal(signal).orElseThrow().place())
                        .anyMatch(place ->
                                train.cover().extent().contains(place) || Walk.reaches(place, train.front(), network));
        Extent reach = approachOf(stateOf(train));
        return !takesInWork(reach) && !cutsAcrossTheJourney(train, reach) && !signalNotCleared;
    }

    /** A vehicle can follow a train that is ahead of it. One that comes in at points or over a diamond may be anywhere when it gets there. */
    private boolean cutsAcrossTheJourney(TrainReported train, Extent reach) {
        List<Run> way = bearings().journey().stream()
                .flatMap(step -> step.run().stream())
                .toList();
        Extent shared = new Extent(Few.map(way, Run::range), List.of())
                .sharedWith(new Extent(railway.network().withDiamonds(reach.ranges()), List.of()));
        return shared.overlaps(authority.limits())
                && !Few.any(train.cover().runs(), run -> Few.any(way, run::runsWith));
    }

    /** Where a train can get to, with only this authority's own devices to hold it. */
    public Extent approachOf(TrainState train) {
        return Reach.toward(authority, bearings().closures(), train, railway).extent();
    }

    /** As its report alone has it. */
    private TrainState stateOf(TrainReported report) {
        TrainState train = railway.traffic().train(report.train());
        return new TrainState(train.id(), report, train.restraint(), train.restraintBroken());
    }

    private Bearings bearings() {
        return railway.bearingsOf(authority);
    }
}

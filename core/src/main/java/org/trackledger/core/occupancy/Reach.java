package org.trackledger.core.occupancy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/**
 * The track that a train may get to with no further word from anyone. Refusals, alarms and the stopping of work all ask
 * this one question.
 *
 * <pre>
 *  8114 ▶━━━━━━━━━━━━┫ A3, blocked      TM1 ▶━━━━━━━━┫ set ──── [worksite]
 * </pre>
 */
public final class Reach {
    /** How far a train is followed, besides the length of its own limits. */
    public static final Distance FURTHEST = Distance.metres(10_000);

    private final Network network;
    private final List<Range> ranges = new ArrayList<>();
    private final List<DeviceId> points = new ArrayList<>();
    private final List<DeviceId> facingPoints = new ArrayList<>();

    private Reach(Network network) {
        this.network = network;
    }

    /** As the railway stands, with every block, set and Handsignaller in its place. */
    public static Extent of(TrainId id, Railway railway) {
        TrainState train = railway.traffic().train(id);
        OwnTrack own = new OwnTrack(id, railway);
        Reach reach = new Reach(railway.network()).under(train);
        if (train.isRestrained() && train.place().isPresent()) {
            return reach.extent();
        }
        HoldsOnATrain protections = new HoldsOnATrain(id, own.passSignals(), railway);
        Hold hold = protections
                .hold()
                .or(own.end())
                .or(Hold.theFlowOfTraffic(own.extent().ranges(), railway.network()));
        Distance furthest = FURTHEST.plus(lengthOf(own.extent()));
        reach.from(train, own, areasAround(reach.extent(), railway), furthest, hold);
        reach.onward(Lists.with(protections.doors(), train.presumedBeyond()), furthest, hold);
        for (AuthorityState authority : own.authorities()) {
            Heading journey = authority.terms().journey();
            if (authority.movements().expected().contains(id) && journey != null) {
                // It may be put on the track on the far side of whatever stands at that spot.
                reach.onward(
                        Few.map(
                                Walk.from(railway.network().standAt(journey), Distance.metres(1))
                                        .stops(),
                                Step::heading),
                        furthest,
                        hold);
                reach.onward(List.of(journey), Distance.metres(1), Hold.NONE);
            } else if (authority.movements().expected().contains(id) && train.report() == null) {
                reach.add(authority.limits());
            }
        }
        return new Extent(railway.network().withDiamonds(reach.ranges), reach.points);
    }

    /**
     * As one authority must take it: held only by some of its own devices, since anyone else's protection can be taken
     * away without asking. Within its protected area, a restraint does not excuse a train that faces the work.
     */
    static Reach toward(AuthorityState authority, List<DeviceId> holding, TrainState train, Railway railway) {
        Network network = railway.network();
        Reach reach = new Reach(network).under(train);
        Extent area = railway.bearingsOf(authority).protectedArea();
        boolean inside = reach.extent().overlaps(area);
        if (inside || !train.isRestrained()) {
            OwnTrack own = new OwnTrack(train.id(), railway);
            // That a train might set back does not make an intruder of one that was there lawfully, or near a TWA.
            boolean lawful = authority.kind().letsTrainsThrough()
                    || authority.movements().present().contains(train.id());
            boolean heedsSettingBack = inside && (!lawful || train.named() != null);
            // On its way to limits that this authority has agreed to, it is no intruder for being allowed to use them.
            boolean agreed = own.authorities().stream().allMatch(authority::hasConferredWith);
            reach.from(
                    train,
                    own,
                    heedsSettingBack ? area.ranges() : List.of(),
                    inside ? FURTHEST.plus(lengthOf(area)) : FURTHEST,
                    devicesOf(authority, holding, railway)
                            .or(own.end())
                            .or(Hold.theFlowOfTraffic(
                                    inside
                                            ? Lists.with(
                                                    own.extent().ranges(),
                                                    authority.limits().ranges())
                                            : agreed ? List.of() : own.extent().ranges(),
                                    network)));
        }
        return reach;
    }

    /**
     * What lies beyond the spots that a train has been let past since its last report, as far as one authority's own
     * devices. Whether it went is not known, so this raises no alarm. It stands in the way of a grant.
     */
    static Extent unseen(AuthorityState authority, Predicate<Heading> heeded, TrainState train, Railway railway) {
        List<Heading> starts = Lists.without(train.presumedBeyond(), heeded.negate());
        if (starts.isEmpty()) {
            return new Reach(railway.network()).extent();
        }
        OwnTrack own = new OwnTrack(train.id(), railway);
        Bearings bearings = railway.bearingsOf(authority);
        return beyond(
                starts,
                FURTHEST.plus(lengthOf(bearings.protectedArea())),
                devicesOf(authority, bearings.closures(), railway)
                        .or(own.end())
                        .or(Hold.theFlowOfTraffic(own.extent().ranges(), railway.network())),
                railway.network());
    }

    static Hold devicesOf(AuthorityState authority, List<DeviceId> holding, Railway railway) {
        return Hold.devices(
                device -> authority.footprint().nominationOf(device).filter(any -> holding.contains(device)),
                railway.network());
    }

    /** Everything from some starts as far as a hold. */
    static Extent beyond(List<Heading> starts, Distance furthest, Hold hold, Network network) {
        Reach reach = new Reach(network);
        reach.onward(starts, furthest, hold);
        return reach.extent();
    }

    private Reach under(TrainState train) {
        if (train.report() != null) {
            add(train.report().cover().extent());
        }
        if (train.named() != null) {
            onward(train.named().place().bothWays().toList(), Distance.metres(1), Hold.NONE);
        }
        return this;
    }

    /** @param areas the protected areas that it is in, to which any setting back is confined */
    private void from(TrainState train, OwnTrack own, List<Range> areas, Distance furthest, Hold hold) {
        TrainReported report = train.report();
        boolean placed = report != null && network.has(report.front().place());
        if (report != null && placed) {
            onward(List.of(report.front()), furthest, hold);
        }
        if (areas.isEmpty()) {
            return;
        }
        Extent area = new Extent(areas, List.of());
        List<Heading> back = new ArrayList<>();
        if (train.named() != null) {
            train.named().place().bothWays().forEach(back::add);
        }
        if (report != null && placed && maySetBack(train, report, own)) {
            back.addAll(rearsOf(report.front(), report));
        }
        if (report != null
                && placed
                && !train.isRestrained()
                && own.authorities().isEmpty()) {
            Extent forward = extent();
            deadEndsAhead(report, area).stream()
                    .filter(end -> forward.contains(end.place()))
                    .forEach(end -> back.addAll(rearsOf(end, report)));
        }
        back.removeIf(start -> !area.contains(start.place()));
        if (!back.isEmpty()) {
            onward(back, furthest, hold.or(Hold.gates(Hold.exitsOf(network.extent(areas), network))));
        }
    }

    /** Where a train would lead from, if it set back from somewhere. */
    private List<Heading> rearsOf(Heading front, TrainReported report) {
        return Few.map(
                Walk.from(network.setOut(front.reversed()), report.lengthMetres())
                        .stops(),
                Step::heading);
    }

    private static boolean maySetBack(TrainState train, TrainReported report, OwnTrack own) {
        return !train.isRestrained()
                && (!report.state().isUnderWay()
                        || Few.any(
                                own.authorities(),
                                authority -> authority.terms().journey() == null
                                        && report.cover()
                                                .overlaps(authority.footprint().protectedArea())));
    }

    /** The buffer stops that it must come back from, if it has no other way forward. */
    private List<Heading> deadEndsAhead(TrainReported report, Extent area) {
        List<Step> ends = Walk.from(
                        List.of(network.standAt(report.front())),
                        Walk.ANY_DISTANCE,
                        step -> step.run().isPresent() && !step.overlaps(area))
                .stops();
        boolean trapped = ends.stream()
                .allMatch(end -> end.met() == Met.End.BUFFER_STOP
                        && area.contains(end.heading().place()));
        return trapped ? Few.map(ends, Step::heading) : List.of();
    }

    private void onward(List<Heading> starts, Distance furthest, Hold hold) {
        if (starts.isEmpty()) {
            return;
        }

        List<Step> outsets = starts.stream()
                .filter(start -> network.has(start.place()))
                .map(network::standAt)
                .toList();
        Walk walk = Walk.from(outsets, furthest, step -> hold.at(step).isPresent());
        for (Step step : walk.steps()) {
            step.run().ifPresent(run -> ranges.add(run.range()));
            if (step.met() instanceof Met.Crossing crossing) {
                points.add(crossing.points().id());
                if (crossing.diverging()) {
                    facingPoints.add(crossing.points().id());
                }
            }
        }
        for (Step stop : walk.stops()) {
            stop.run().ifPresent(run -> {
                Kilometrage held = run.to()
                        .moved(
                                run.direction().opposite(),
                                stop.distance().minus(hold.at(stop).orElseThrow()));
                if (!held.equals(run.from())) {
                    ranges.add(new Range(run.track(), run.from(), held));
                }
            });
        }
    }

    private void add(Extent extent) {
        ranges.addAll(extent.ranges());
        points.addAll(extent.points());
    }

    /** Whether it comes to some points from the side on which they choose its road. */
    boolean faces(DeviceId id) {
        return facingPoints.contains(id);
    }

    boolean overlaps(Extent other) {
        return extent().overlaps(other);
    }

    Extent extent() {
        return new Extent(ranges, points);
    }

    private static List<Range> areasAround(Extent standing, Railway railway) {
        return railway.liveAt(standing, other -> standing.overlaps(other.protectedArea()))
                .flatMap(authority -> railway.bearingsOf(authority).protectedArea().ranges().stream())
                .toList();
    }

    private static Distance lengthOf(Extent extent) {
        return extent.ranges().stream().map(Range::length).reduce(Distance.ZERO, Distance::plus);
    }
}

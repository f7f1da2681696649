package org.trackledger.core.occupancy;

import java.util.ArrayList;
import java.util.List;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Points;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.protection.Worksites;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** What a train must have done between two of its reports. */
public final class Leap {
    /** How many times it is supposed to have changed ends, in looking for a way round. */
    private static final int MOST_REVERSALS = 3;

    private final TrainReported from;
    private final TrainReported to;
    private final Network network;
    private final Extent path;

    public Leap(TrainReported from, TrainReported to, Network network) {
        this.from = from;
        this.to = to;
        this.network = network;
        path = shortestPath();
    }

    /** The shortest way between them without reversing. It is empty if there is none nearby. */
    public Extent path() {
        return path;
    }

    /** Whether both reports are clear of some ground, and could only be joined through it. */
    public boolean ranThrough(Extent ground) {
        return path.overlaps(ground)
                && !from.cover().overlaps(ground)
                && !to.cover().overlaps(ground)
                && !hasAWayRound(ground);
    }

    private Extent shortestPath() {
        Place start = from.front().place();
        Place end = to.front().place();
        if (start.track().equals(end.track())) {
            return network.extent(
                    start.equals(end) || !network.has(start)
                            ? List.of()
                            : List.of(new Range(start.track(), start.km(), end.km())));
        }
        List<Step> arrivals = new ArrayList<>();
        List<Step> starts = start.bothWays()
                .filter(heading -> network.has(start))
                .map(network::standAt)
                .toList();
        Walk.from(
                starts,
                Walk.NEIGHBOURHOOD,
                step -> !arrivals.isEmpty() || (step.distanceTo(end).isPresent() && arrivals.add(step)));
        return network.extent(arrivals.stream()
                .flatMap(arrival -> arrival.path().stream())
                .flatMap(step -> step.run().stream())
                .map(run -> run.range().contains(end) ? new Range(run.track(), run.from(), end.km()) : run.range())
                .toList());
    }

    private boolean hasAWayRound(Extent ground) {
        Hold atTheGround = step -> Worksites.entryTo(ground, step);
        List<Heading> starts = from.front().place().bothWays().toList();
        for (int reversals = 0; reversals <= MOST_REVERSALS; reversals++) {
            Extent reached = Reach.beyond(starts, Walk.NEIGHBOURHOOD, atTheGround, network);
            if (reached.overlaps(to.cover().extent())) {
                return true;
            }
            starts = reached.points().stream()
                    .flatMap(id -> network.points(id).stream())
                    .filter(this::leavesRoomToChangeEnds)
                    .flatMap(points -> points.place().bothWays())
                    .toList();
        }
        return false;
    }

    private boolean leavesRoomToChangeEnds(Points points) {
        Heading away = new Heading(points.track(), points.km(), points.facing().opposite());
        return !Walk.from(network.standAt(away), Distance.metres(1)).runs().isEmpty();
    }
}

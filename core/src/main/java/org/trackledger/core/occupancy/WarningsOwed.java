package org.trackledger.core.occupancy;

import static org.trackledger.core.authority.Status.ISSUED;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Walk;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** Which drivers must still be told of which restrictions. A block is no excuse, since it can come off at any moment. */
public record WarningsOwed(Railway railway, Instant now) {
    /** A heavy train needs about this far to slow down. */
    public static final Distance TOO_NEAR = Distance.metres(2500);

    /** The restrictions that a train is in, or is too near to, with no warning. */
    public List<RestrictionImposed> overdueTo(TrainId train) {
        if (railway.warned().given().isEmpty()) {
            return List.of();
        }
        List<RestrictionImposed> owed = owedTo(train).toList();
        List<Range> ahead = owed.isEmpty() ? List.of() : ahead(railway.traffic().train(train), TOO_NEAR);
        return Lists.without(
                owed, imposed -> !Few.any(ahead, imposed.restriction().range()::touches));
    }

    public Stream<RestrictionImposed> owedTo(TrainId train) {
        return railway.warned().given().keySet().stream()
                .filter(id -> railway.warned().isOwed(id, train, now))
                .sorted(Id.ORDER)
                .flatMap(id -> railway.notices().find(id).stream())
                .map(RestrictionImposed.class::cast);
    }

    /** The trains that are within reach of a restriction, or that an authority will send over it. */
    public List<TrainId> toWarnOf(RestrictionImposed imposed) {
        if (!imposed.restriction().needsWarnings()) {
            return List.of();
        }
        Range range = imposed.restriction().range();
        Network network = railway.network();
        Extent ground = network.extent(List.of(range));
        List<Run> around = Walk.from(network.exitsFrom(ground), Reach.FURTHEST.plus(Distance.metres(1)), step -> false)
                .runs();
        Extent near = new Extent(Lists.with(ground.ranges(), Few.map(around, Run::range)), List.of());
        Stream<TrainId> coming = Stream.concat(
                        railway.traffic().within(near),
                        railway.advice().on(near).map(report -> new TrainState(report.train(), report, null, false)))
                .filter(train -> Few.any(ahead(train, Reach.FURTHEST), range::touches))
                .map(TrainState::id);
        Stream<TrainId> expected = railway.occupancy()
                .liveAt(Stream.of(range.track()))
                .filter(authority ->
                        authority.status() == ISSUED && authority.limits().overlaps(range))
                .flatMap(authority -> authority.movements().expected().stream());
        return Stream.concat(coming, expected)
                .distinct()
                .filter(train -> railway.warned().isOwed(imposed.id(), train, now))
                .sorted(Id.ORDER)
                .toList();
    }

    private List<Range> ahead(TrainState train, Distance furthest) {
        TrainReported report = train.report();
        if (report == null || !report.state().isUnderWay() || train.isRestrained()) {
            return List.of();
        }
        Hold flow =
                Hold.theFlowOfTraffic(new OwnTrack(train.id(), railway).extent().ranges(), railway.network());
        return Lists.with(
                report.cover().extent().ranges(),
                Reach.beyond(List.of(report.front()), furthest, flow, railway.network())
                        .ranges());
    }
}

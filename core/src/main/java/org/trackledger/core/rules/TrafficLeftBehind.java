package org.trackledger.core.rules;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.Status.ISSUED;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** Track is not given back with its own traffic on it, unless someone says so and something else protects it. */
final class TrafficLeftBehind implements Rule<Fulfil> {
    @Override
    public Stream<Refusal> check(Fulfil fulfil, Case at) {
        TrafficPicture traffic = at.traffic();
        List<TrainReported> inside = traffic.trains()
                .filter(train -> traffic.isInLimits(train)
                        && at.terms().associatedTraffic().contains(train.train()))
                .toList();
        List<TrainReported> undeclared =
                Lists.without(inside, train -> fulfil.leftStanding().contains(train.train()));
        List<TrainReported> unprotected =
                Lists.without(inside, train -> undeclared.contains(train) || mayBeLeft(train, at));
        return Stream.concat(
                TrafficNotClear.refuse(undeclared, "report it clear of the limits, or name it in `leftStanding`"),
                TrafficNotClear.refuse(
                        unprotected,
                        "a TOA may leave only what is disabled, in a siding, or under another issued authority"));
    }

    private static boolean mayBeLeft(TrainReported train, Case at) {
        return at.id().kind() == SPA
                || train.state() == Movement.DISABLED
                || at.traffic().isInSiding(train)
                || at.occupancy()
                        .liveAt(Stream.of(train.train()))
                        .anyMatch(other -> !other.id().equals(at.id())
                                && other.status() == ISSUED
                                && other.limits().overlaps(train.cover().extent()));
    }
}

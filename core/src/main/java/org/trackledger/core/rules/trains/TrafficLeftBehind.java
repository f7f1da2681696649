package org.trackledger.core.rules.trains;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.Ending;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Zone;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/** Track is not given back with its own traffic inside its blocks, unless someone says so and something else protects it. */
public final class TrafficLeftBehind implements Rule<Ending> {
    @Override
    public Stream<Refusal> check(Ending ending, RuleContext at) {
        List<TrainReported> inside = at.traffic()
                .inProtectedArea()
                .filter(train -> at.authority().traffic().contains(train.train()))
                .toList();
        Stream<TrainId> undeclared = inside.stream()
                .map(TrainReported::train)
                .filter(train -> !ending.leftStanding().contains(train));
        Stream<TrainId> unprotected = inside.stream()
                .filter(train -> ending.leftStanding().contains(train.train()) && !mayBeLeft(train, at))
                .map(TrainReported::train);
        return Stream.concat(
                TrafficNotClear.refuse(undeclared, "report it clear of the blocks, or name it in `leftStanding`", at),
                TrafficNotClear.refuse(
                        unprotected,
                        "a TOA may leave only what is disabled, in a siding, in a yard outside its limits, or under another issued authority",
                        at));
    }

    private static boolean mayBeLeft(TrainReported train, RuleContext at) {
        TrafficPicture traffic = at.traffic();
        return at.id().kind().movesATrain()
                || train.state() == Movement.DISABLED
                || traffic.isInSiding(train)
                || (!traffic.isInLimits(train) && traffic.isWhollyIn(train, zone -> zone.kind() == Zone.Kind.YARD))
                || at.occupancy()
                        .carrying(train.train())
                        .anyMatch(other -> !other.id().equals(at.id())
                                && other.limits().overlaps(train.cover().extent()));
    }
}

package org.trackledger.core.rules.blocks;

import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.occupancy.Reach;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** A cleared signal admits whichever train is first at it, whatever name the block was lifted in. */
public final class AnotherTrainFirst implements Rule<LiftBlock> {
    /** How near a train must be to count as first, if the one that is meant is not on its way there at all. */
    private static final Distance WAITING = Distance.metres(1000);

    @Override
    public Stream<Refusal> check(LiftBlock lift, RuleContext at) {
        TrainReported meant = at.railway().traffic().train(lift.train()).report();
        if (meant == null) {
            return Stream.empty();
        }
        Distance toBeat = distanceTo(lift.device(), meant, step -> false, at).orElse(WAITING);
        return at.railway().trainsNear(at.authority()).stream()
                .map(at.railway().traffic()::train)
                .filter(train -> !train.id().equals(lift.train())
                        && !train.isRestrained()
                        && !at.traffic().isAssociated(train.id()))
                .flatMap(train -> Stream.ofNullable(train.report()))
                .filter(other -> other.state().isUnderWay()
                        && distanceTo(lift.device(), other, AnotherTrainFirst::canKeepItBack, at)
                                .filter(toBeat::isMoreThan)
                                .isPresent())
                .map(other -> BLOCK_IN_USE
                        .because(
                                "Train %s, at %s, is nearer %s than %s is, and would be let in: move it, or report both afresh",
                                other.train(), other.front(), at.network().nameOf(lift.device()), lift.train())
                        .about(lift.device(), other.train()));
    }

    /** A Signaller can hold a train at another signal, or by trailing points. */
    private static boolean canKeepItBack(Step step) {
        return step.signal()
                        .filter(signal -> signal.isAbsolute()
                                && signal.faces() == step.heading().direction())
                        .isPresent()
                || (step.met() instanceof Met.Crossing crossing && !crossing.diverging());
    }

    private static Optional<Distance> distanceTo(
            DeviceId device, TrainReported train, Predicate<Step> stopAt, RuleContext at) {
        Predicate<Step> arrives = step -> step.device()
                .filter(met -> met.id().equals(device)
                        && (!(met instanceof Signal signal)
                                || signal.faces() == step.heading().direction()))
                .isPresent();
        List<Step> starts = Stream.of(train.front())
                .filter(front -> at.network().has(front.place()))
                .map(at.network()::standAt)
                .toList();
        return Walk.from(starts, Reach.FURTHEST, arrives.or(stopAt)).stops().stream()
                .filter(arrives)
                .map(Step::distance)
                .findFirst();
    }
}

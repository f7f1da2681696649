package org.trackledger.core.rules.working;

import static org.trackledger.core.decision.RefusalCode.TRANSIT_OPEN;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/** One train at a time, and nobody back on the track until it is through. A train that fails must not trap everyone. */
public final class TransitOpen {
    private TransitOpen() {}

    public static Rule<Object> forAnyTrain() {
        return (command, at) -> refuse(train -> false, at);
    }

    /** A relief train may follow one that has failed. */
    public static Rule<BeginTransit> unlessFailed() {
        return (relief, at) -> refuse(train -> hasFailed(train, at) && !train.equals(relief.train()), at);
    }

    public static Rule<Fulfil> unlessLeftStanding() {
        return (fulfil, at) ->
                refuse(train -> hasFailed(train, at) && fulfil.leftStanding().contains(train), at);
    }

    private static Stream<Refusal> refuse(Predicate<TrainId> excused, RuleContext at) {
        return at.authority().fieldwork().transits().stream()
                .filter(excused.negate())
                .map(train -> TRANSIT_OPEN
                        .because(
                                "Train %s has been let through: end its transit first%s",
                                train,
                                hasFailed(train, at)
                                        ? ". As it has failed, a relief may follow it, or `fulfil` may name it in `leftStanding`"
                                        : "")
                        .about(train));
    }

    private static boolean hasFailed(TrainId train, RuleContext at) {
        TrainReported report = at.railway().traffic().train(train).report();
        return report != null && report.state() == Movement.DISABLED;
    }
}

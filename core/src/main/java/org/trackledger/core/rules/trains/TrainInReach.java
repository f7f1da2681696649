package org.trackledger.core.rules.trains;

import static org.trackledger.core.decision.RefusalCode.ALARM_ACTIVE;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** Nobody goes on to track that a train can get to, or while anything is known to be wrong. */
public final class TrainInReach implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        List<TrainId> transits = at.authority().fieldwork().transits();
        List<TrainId> trains = at.traffic()
                .unsafeToWorkNear()
                .map(TrainState::id)
                .filter(train -> !transits.contains(train))
                .toList();
        Stream<Refusal> alarms = at.railway()
                .notices()
                .activeAlarms()
                .filter(alarm -> at.id().equals(alarm.authority()) && !trains.contains(alarm.train()))
                .map(alarm -> ALARM_ACTIVE
                        .because(
                                "%s is still active. %s: %s",
                                alarm.id(),
                                alarm.message(),
                                alarm.endsByItself()
                                        ? "put that right first"
                                        : "a desk must look into it, and acknowledge it")
                        .about(alarm.id()));
        return Stream.concat(
                TrafficNotClear.refuse(
                        trains.stream(),
                        "keep everyone off the track until it is reported clear, or something holds it",
                        at),
                Stream.concat(
                        alarms,
                        TrafficNotClear.refuseOnAdvice(at.traffic()
                                .advisedUnsafeToWorkNear()
                                .filter(report ->
                                        !transits.contains(report.train()) && !trains.contains(report.train())))));
    }
}

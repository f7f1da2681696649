package org.trackledger.core.rules.trains;

import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Few;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** A block stops only the trains that have not yet passed it. */
public final class TrafficNotClear implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        List<TrainId> trains = at.traffic().notClear().map(TrainState::id).toList();
        return Stream.concat(
                refuse(trains.stream(), "wait until it is reported clear", at),
                refuseOnAdvice(at.traffic().advisedNotClear().filter(report -> !trains.contains(report.train()))));
    }

    public static Stream<Refusal> refuseOnAdvice(Stream<TrainReported> advised) {
        List<TrainReported> found = advised.toList();
        return found.isEmpty()
                ? Stream.empty()
                : TRAFFIC_NOT_CLEAR
                        .because(
                                "An advisory report has train %s: find out where it is, and `report` or `clear` it",
                                Lists.inWords(
                                        Few.map(found, report -> report.train() + " at " + report.front()), "or train"))
                        .aboutAll(found.stream()
                                .map(TrainReported::train)
                                .distinct()
                                .toList())
                        .alone();
    }

    public static Stream<Refusal> refuse(Stream<TrainId> found, String advice, RuleContext at) {
        List<TrainId> trains = found.toList();
        if (trains.isEmpty()) {
            return Stream.empty();
        }
        List<String> whereabouts = trains.stream()
                .map(at.railway().traffic()::train)
                .map(TrafficNotClear::whereabouts)
                .toList();
        return TRAFFIC_NOT_CLEAR
                .because("Train %s: %s", String.join(", and train ", whereabouts), advice)
                .aboutAll(trains)
                .alone();
    }

    private static String whereabouts(TrainState train) {
        if (train.named() != null) {
            return "%s was named at %s, and has not been sighted or reported since"
                    .formatted(train.id(), train.named().place());
        }
        if (!train.presumedBeyond().isEmpty()) {
            return "%s may have gone past %s, and has not been reported since"
                    .formatted(train.id(), Lists.inWords(train.presumedBeyond(), "or"));
        }
        TrainReported report = train.report();
        return report == null
                ? train.id() + " has not been reported, and may be anywhere that it is allowed"
                : "%s is %s at %s"
                        .formatted(train.id(), report.state().name().toLowerCase(Locale.ROOT), report.front());
    }
}

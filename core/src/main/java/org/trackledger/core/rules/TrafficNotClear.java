package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.TrafficPicture.Account;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** A block stops only the trains that have not yet passed it. */
final class TrafficNotClear implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, Case at) {
        return refuse(at.traffic().trains(Account.UNACCOUNTED).toList(), "wait until it is reported clear");
    }

    static Stream<Refusal> refuse(List<TrainReported> trains, String advice) {
        if (trains.isEmpty()) {
            return Stream.empty();
        }
        List<String> reports = trains.stream()
                .map(train -> "%s is %s at %s"
                        .formatted(train.train(), train.state().name().toLowerCase(Locale.ROOT), train.front()))
                .toList();
        return TRAFFIC_NOT_CLEAR
                .because("Train %s: %s", String.join(", and train ", reports), advice)
                .aboutAll(trains.stream().map(TrainReported::train).toList())
                .alone();
    }
}

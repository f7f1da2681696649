package org.trackledger.core.authority;

import java.util.List;
import org.trackledger.core.authority.AuthorityEvent.EntryPermitted;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.TrafficEntered;
import org.trackledger.core.authority.AuthorityEvent.TrafficLeft;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.ZoneId;
import org.trackledger.core.traffic.TrainId;

/**
 * What an issued authority remembers of trains.
 *
 * @param present those that were there at issue, and have not left since
 * @param inside associated trains that have entered the limits or, for a TWA, trains lawfully inside its Handsignallers
 * @param expected its own traffic that has neither been reported within the limits nor been taken away
 */
public record Movements(
        List<TrainId> present, List<TrainId> inside, List<ZoneId> yardsPermitted, List<TrainId> expected) {
    public Movements(List<TrainId> present, List<TrainId> inside, List<ZoneId> yardsPermitted) {
        this(present, inside, yardsPermitted, List.of());
    }

    static Movements expecting(List<TrainId> traffic) {
        return new Movements(List.of(), List.of(), List.of(), traffic);
    }

    Movements after(AuthorityEvent event) {
        if (event instanceof Issued issued) {
            return new Movements(issued.trafficPresent(), inside, yardsPermitted, expected);
        } else if (event instanceof TrafficEntered entered) {
            return new Movements(
                    present,
                    Lists.with(inside, List.of(entered.train())),
                    yardsPermitted,
                    Lists.without(expected, entered.train()::equals));
        } else if (event instanceof TrafficLeft left) {
            return new Movements(
                    Lists.without(present, left.train()::equals),
                    Lists.without(inside, left.train()::equals),
                    yardsPermitted,
                    Lists.without(expected, left.train()::equals));
        } else if (event instanceof EntryPermitted permitted) {
            return new Movements(present, inside, Lists.with(yardsPermitted, List.of(permitted.yard())), expected);
        }
        return this;
    }
}

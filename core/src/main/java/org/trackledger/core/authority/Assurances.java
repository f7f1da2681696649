package org.trackledger.core.authority;

import java.time.Instant;
import java.util.List;
import org.trackledger.core.authority.AuthorityEvent.AssuranceWithdrawn;
import org.trackledger.core.authority.AuthorityEvent.Assured;
import org.trackledger.core.authority.AuthorityEvent.TrainSighted;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.traffic.TrainId;

/** What the panels have assured, and the trains that the holder has seen pass. */
public record Assurances(List<Assured> given, List<TrainSighted> sightings) {
    static final Assurances NONE = new Assurances(List.of(), List.of());

    public boolean isGivenBy(DeskId panel) {
        return given.stream().anyMatch(assured -> assured.panel().equals(panel));
    }

    public boolean hasSighted(TrainId train) {
        return sightings.stream().anyMatch(sighting -> sighting.train().equals(train));
    }

    /** Whether someone may have seen a train go through since a report of it, so that the report is behind the times. */
    public boolean mayHaveSeenPass(TrainId train, Instant reported) {
        return sightings.stream()
                .filter(sighting -> sighting.train().equals(train))
                .findFirst()
                .map(sighting -> sighting.at() == null || !reported.isAfter(sighting.at()))
                .orElseGet(() ->
                        given.stream().anyMatch(assured -> assured.lastTraffic() instanceof LastTraffic.LastTrain));
    }

    Assurances after(AuthorityEvent event) {
        if (event instanceof Assured assured) {
            return new Assurances(Lists.replacing(given, assured, Assured::panel), sightings);
        }
        if (event instanceof AssuranceWithdrawn withdrawn) {
            return new Assurances(
                    Lists.without(given, assured -> assured.panel().equals(withdrawn.panel())), sightings);
        }
        if (event instanceof TrainSighted sighted) {
            return new Assurances(given, Lists.replacing(sightings, sighted, TrainSighted::train));
        }
        return this;
    }
}

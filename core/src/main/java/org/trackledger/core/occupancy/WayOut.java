package org.trackledger.core.occupancy;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Zone;
import org.trackledger.core.network.ZoneId;
import org.trackledger.core.traffic.TrainId;

/** Where an authority's train runs on signals again, once a Signaller has let it into the yard at the end of its limits. */
public record WayOut(AuthorityState authority, List<ZoneId> permitted, Railway railway) {
    public WayOut(AuthorityState authority, Railway railway) {
        this(authority, authority.movements().yardsPermitted(), railway);
    }

    /** The yards that the traffic would run into where the limits end, whether or not it has been let in. */
    Stream<Zone> yards() {
        return farEnds().flatMap(this::yardsPast);
    }

    Extent extent() {
        List<Step> starts = Few.map(openEnds(), railway.network()::standAt);
        return new Extent(
                Few.map(Walk.from(starts, Walk.NEIGHBOURHOOD, step -> false).runs(), Run::range), List.of());
    }

    /** The other TOAs and SPAs whose limits it leads into, with none of their own devices in between. */
    public Stream<AuthorityState> obstacles() {
        return railway.occupancy().liveAt(onward(Hold.NONE).sites()).filter(this::leadsInto);
    }

    public boolean leadsInto(AuthorityState other) {
        return other.kind().keepsTrafficOut()
                && Few.any(authority.traffic(), train -> !other.traffic().contains(train) && isStillToLeave(train))
                && onward(Reach.devicesOf(other, railway.bearingsOf(other).closures(), railway))
                        .overlaps(other.limits());
    }

    private boolean isStillToLeave(TrainId train) {
        return authority.movements().expected().contains(train)
                || authority.movements().inside().contains(train);
    }

    /** Only within the yard may it be sent against the traffic. */
    private Extent onward(Hold hold) {
        Network network = railway.network();
        Hold againstTheFlow = Hold.before(step -> step.run()
                .filter(run -> Hold.isAgainstTheFlow(run, network)
                        && !Few.any(network.zonesOver(run.range()), zone -> permitted.contains(zone.id())))
                .isPresent());
        return Reach.beyond(openEnds(), Reach.FURTHEST, hold.or(againstTheFlow), network);
    }

    private List<Heading> openEnds() {
        return permitted.isEmpty()
                ? List.of()
                : farEnds()
                        .filter(end -> yardsPast(end).anyMatch(yard -> permitted.contains(yard.id())))
                        .toList();
    }

    private Stream<Heading> farEnds() {
        return railway.bearingsOf(authority).farEnds().stream();
    }

    private Stream<Zone> yardsPast(Heading end) {
        Network network = railway.network();
        return Walk.from(network.standAt(end), Distance.metres(1)).runs().stream()
                .flatMap(run -> network.zonesOver(run.range()).stream())
                .filter(zone -> zone.kind() == Zone.Kind.YARD);
    }
}

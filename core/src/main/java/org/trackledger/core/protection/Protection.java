package org.trackledger.core.protection;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.Faults;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Track;

/** The devices that an authority nominates to keep traffic out. */
public record Protection(
        @MayOmit List<DeviceId> signals, @MayOmit List<NominatedPoints> points) {
    public static final Protection NONE = new Protection(List.of(), List.of());

    /** @param blockable false for points that have no blocking facility, which only a SPA may rely on */
    public record NominatedPoints(
            DeviceId id, Lie lie, @Nullable Boolean blockable) {
        public boolean canBeBlocked() {
            return blockable == null || blockable;
        }
    }

    public List<DeviceId> devices() {
        return Lists.with(signals, points.stream().map(NominatedPoints::id).toList());
    }

    public Protection without(DeviceId device) {
        return new Protection(
                Lists.without(signals, device::equals),
                Lists.without(points, set -> set.id().equals(device)));
    }

    /** Whether the nominated lie of the points at a step keeps traffic from coming back along the walk. */
    public boolean shutsOff(Step step, Network network) {
        return lieThatShutsOff(step, network)
                .filter(needed ->
                        points.stream().anyMatch(set -> set.id().equals(needed.id()) && set.lie() == needed.lie()))
                .isPresent();
    }

    /**
     * How the points at a step would have to lie to turn inward traffic elsewhere, or to hold it in a siding. Other
     * trailing points close nothing, because a train can run through them.
     */
    public static Optional<NominatedPoints> lieThatShutsOff(Step step, Network network) {
        if (step.met() instanceof Met.Crossing crossing
                && (!crossing.diverging()
                        || network.isKind(crossing.points().trackOn(crossing.leg()), Track.Kind.SIDING))) {
            return Optional.of(new NominatedPoints(
                    crossing.points().id(), crossing.leg() == Lie.NORMAL ? Lie.REVERSE : Lie.NORMAL, null));
        }
        return Optional.empty();
    }

    public void inspect(Gazetteer network, Faults here) {
        here.at("signals").each(signals, network::signal);
        here.at("signals").noRepeats(signals, signal -> signal);
        here.at("points").each(points, (set, at) -> network.points(set.id(), at.at("id")));
        here.at("points").noRepeats(points, NominatedPoints::id);
    }
}

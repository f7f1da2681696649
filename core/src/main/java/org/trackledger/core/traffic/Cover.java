package org.trackledger.core.traffic;

import java.util.List;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Walk;

/**
 * The track that a train may be standing on. The ledger does not know how points lie, so a train covers every leg
 * behind its front.
 *
 * @param runs in the train's direction of travel
 */
public record Cover(List<Run> runs, List<DeviceId> points) {
    static Cover behind(Heading front, Distance length, Network network) {
        List<Run> runs = Walk.from(network.setOut(front.reversed()), length).runs().stream()
                .map(Run::reversed)
                .toList();
        if (runs.isEmpty()) {
            // Reported with its back to the end of the track. It must still be found there.
            runs = Walk.from(network.setOut(front), Distance.metres(1)).runs();
        }
        return new Cover(
                runs, network.extent(runs.stream().map(Run::range).toList()).points());
    }

    /** Its tracks and points, by which it is indexed. */
    @Internal
    public void addSitesTo(List<Id> sites) {
        runs.forEach(run -> sites.add(run.track()));
        sites.addAll(points);
    }

    public Extent extent() {
        return new Extent(Few.map(runs, Run::range), points);
    }

    /** The same as its extent's, without making one: every train near an authority is asked. */
    public boolean overlaps(Extent other) {
        return Few.any(runs, run -> other.overlaps(run.range())) || Few.any(points, other.points()::contains);
    }
}

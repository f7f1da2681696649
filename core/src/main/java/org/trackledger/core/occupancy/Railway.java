package org.trackledger.core.occupancy;

import java.util.List;
import org.trackledger.core.admin.AdminEvent;
import org.trackledger.core.admin.AdminEvent.NetworkPublished;
import org.trackledger.core.admin.Tokens;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.Network;
import org.trackledger.core.traffic.TrainEvent;

/**
 * Everything that a decision may read.
 *
 * @param lastNumber the number of the latest authority
 */
public record Railway(Network network, Occupancy occupancy, Traffic traffic, Tokens tokens, int lastNumber) {
    public static final Railway EMPTY = new Railway(Network.NONE, Occupancy.EMPTY, Traffic.EMPTY, Tokens.NONE, 0);

    public Railway after(Event event) {
        return new Railway(
                event instanceof NetworkPublished published ? published.network() : network,
                event instanceof AuthorityEvent change ? occupancy.after(change) : occupancy,
                event instanceof TrainEvent change ? traffic.after(change) : traffic,
                event instanceof AdminEvent change ? tokens.after(change) : tokens,
                event instanceof Requested requested ? requested.authority().number() : lastNumber);
    }

    public Railway after(List<? extends Event> events) {
        Railway railway = this;
        for (Event event : events) {
            railway = railway.after(event);
        }
        return railway;
    }
}

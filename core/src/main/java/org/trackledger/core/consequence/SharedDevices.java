package org.trackledger.core.consequence;

import static org.trackledger.core.authority.Status.AUTHORISED;
import static org.trackledger.core.authority.Status.REQUESTED;

import java.util.List;
import org.trackledger.core.authority.AuthorityEvent.AssuranceWithdrawn;
import org.trackledger.core.authority.AuthorityEvent.BlockLifted;
import org.trackledger.core.authority.AuthorityEvent.Blocked;
import org.trackledger.core.decision.Event;
import org.trackledger.core.desk.DeskTaken;
import org.trackledger.core.occupancy.Occupancy;

/** A device or a panel is one thing, however many authorities rely on it, so what happens to it happens to them all. */
final class SharedDevices {
    private SharedDevices() {}

    static void follow(Event cause, Consequences entry) {
        Occupancy occupancy = entry.railway().occupancy();
        if (cause instanceof BlockLifted lift) {
            occupancy
                    .blocking(lift.device())
                    .filter(other -> other.status().isOpen() && other.blocks().isApplied(lift.device()))
                    .forEach(other -> entry.add(new BlockLifted(other.id(), lift.device(), lift.train())));
        } else if (cause instanceof Blocked blocked) {
            blocked.devices()
                    .forEach(device -> occupancy
                            .blocking(device)
                            .filter(other -> other.blocks().lifted().contains(device))
                            .forEach(other -> entry.add(new Blocked(other.id(), List.of(device)))));
        } else if (cause instanceof DeskTaken taken) {
            // An assurance is one person's word. Their relief gives it afresh, for anything not yet issued.
            occupancy
                    .current()
                    .filter(authority -> authority.status() == REQUESTED || authority.status() == AUTHORISED)
                    .flatMap(authority -> authority.assurances().given().stream())
                    .filter(assured -> assured.panel().equals(taken.desk())
                            && !assured.by().equals(taken.person()))
                    .forEach(assured -> entry.add(new AssuranceWithdrawn(assured.authority(), taken.desk())));
        }
    }
}

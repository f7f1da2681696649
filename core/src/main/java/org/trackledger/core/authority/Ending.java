package org.trackledger.core.authority;

import java.util.List;
import org.trackledger.core.traffic.TrainId;

/** A command that gives track back. */
public interface Ending {
    /** The trains that its speaker knows to be still there. */
    List<TrainId> leftStanding();
}

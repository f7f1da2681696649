package org.trackledger.core.authority;

import java.util.List;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Occasion;
import org.trackledger.core.protection.Instruction;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.traffic.TrainId;

/** What an authority needs of the rules, which alone can see the rest of the railway. */
public interface Rulebook extends Occasion {
    /** The request as it would be recorded: numbered, planned if need be, and laid on the network. */
    Requested survey(Request request);

    /** Throws {@link Refused} unless the authority's procedure allows the command now. */
    void enforce(Command command, AuthorityState authority);

    boolean isHolderOf(AuthorityId other);

    /** The trains that are in the authority's protected area. */
    List<TrainId> trafficAt(AuthorityState authority);

    List<Warning> warningsFor(AuthorityState authority);

    List<Instruction> instructionsFor(BeginTransit transit, AuthorityState authority);
}

package org.trackledger.core.desk;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.network.DeskId;

/** The actor takes over a desk, and lists the live authorities that they have been told of. */
@JsonTypeName("take")
public record TakeDesk(DeskId desk, List<AuthorityId> authorities) implements Command {
    @TargetAggregateIdentifier
    String stream() {
        return Desk.STREAMS.of(desk);
    }

    @Override
    public void inspect(Inspection input) {
        input.network().desk(desk, input.at("desk"));
    }
}

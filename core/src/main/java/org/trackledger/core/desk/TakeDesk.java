package org.trackledger.core.desk;

import static org.trackledger.core.decision.Phrase.and;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Network;

/** The actor takes over a desk, and lists the live authorities that they have been told of. */
@JsonTypeName("take")
@Form(title = "Take this desk")
public record TakeDesk(
        DeskId desk, @Asked("I have been briefed on") List<AuthorityId> authorities) implements Command {
    @TargetAggregateIdentifier
    String stream() {
        return Desk.STREAMS.of(desk);
    }

    @Override
    public void inspect(Inspection input) {
        input.network().desk(desk, input.at("desk"));
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "take",
                "took",
                "over " + network.nameOf(desk) + ", listing " + (authorities.isEmpty() ? "nothing" : and(authorities))
                        + " as live");
    }
}

package org.trackledger.core.rules.step;

import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;

import java.util.Optional;
import org.trackledger.core.authority.Acknowledge;
import org.trackledger.core.authority.Confer;
import org.trackledger.core.authority.EndTransit;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Refusal;

/** Conditions that one command has of its own, which mean the same as the wrong kind or status and so come alone. */
final class Prerequisites {
    private Prerequisites() {}

    static Optional<Refusal> unmet(Command command, RuleContext at) {
        if (command instanceof Confer confer
                && confer.with() != null
                && at.occupancy().findLive(confer.with()).isEmpty()) {
            return Optional.of(WRONG_STATE
                    .because("%s is not live, so there is nothing to confer about", confer.with())
                    .about(confer.with()));
        } else if (command instanceof EndTransit end
                && !at.authority().fieldwork().transits().contains(end.train())) {
            return Optional.of(WRONG_STATE
                    .because("Train %s is not in a transit of %s", end.train(), at.id())
                    .about(end.train()));
        } else if (command instanceof Acknowledge acknowledge) {
            return acknowledge
                    .duty()
                    .act()
                    .map(act -> NOT_APPLICABLE
                            .because("%s ends by `%s`, not by saying so", acknowledge.duty(), act)
                            .about(acknowledge.duty()));
        }
        return Optional.empty();
    }
}

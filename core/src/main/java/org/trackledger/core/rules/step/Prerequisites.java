package org.trackledger.core.rules.step;

import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;

import java.util.Optional;
import org.trackledger.core.authority.Acknowledge;
import org.trackledger.core.authority.AuthorityEvent.BookedOut;
import org.trackledger.core.authority.AuthorityEvent.SignedOn;
import org.trackledger.core.authority.BookIn;
import org.trackledger.core.authority.BookOut;
import org.trackledger.core.authority.Confer;
import org.trackledger.core.authority.EndTransit;
import org.trackledger.core.authority.Roll;
import org.trackledger.core.authority.SignOff;
import org.trackledger.core.authority.SignOn;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Few;

/** Conditions that one command has of its own, which mean the same as the wrong kind or status and so come alone. */
final class Prerequisites {
    private Prerequisites() {}

    static Optional<Refusal> unmet(Command command, RuleContext at) {
        Roll roll = at.authority().roll();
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
        } else if (command instanceof SignOn on && roll.group(on.group()).isPresent()) {
            return wrongState(on.group(), "is already signed on: give another group another name", at);
        } else if (command instanceof SignOff off && roll.group(off.group()).isEmpty()) {
            return wrongState(
                    off.group(),
                    "is not signed on"
                            + Phrase.ifAny(", though ", Few.map(roll.groups(), SignedOn::group), " may be meant"),
                    at);
        } else if (command instanceof BookOut out
                && roll.bookedOut(out.equipment()).isPresent()) {
            return wrongState(out.equipment(), "is already booked out", at);
        } else if (command instanceof BookIn in
                && roll.bookedOut(in.equipment()).isEmpty()) {
            return wrongState(
                    in.equipment(),
                    "is not booked out"
                            + Phrase.ifAny(
                                    ", though ", Few.map(roll.equipment(), BookedOut::equipment), " may be meant"),
                    at);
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

    private static Optional<Refusal> wrongState(String name, String what, RuleContext at) {
        return Optional.of(
                WRONG_STATE.because("Under %s, %s %s", at.id(), name, what).about(name));
    }
}

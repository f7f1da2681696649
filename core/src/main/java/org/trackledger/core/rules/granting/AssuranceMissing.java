package org.trackledger.core.rules.granting;

import static org.trackledger.core.decision.RefusalCode.ASSURANCE_MISSING;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Every Signaller who could send a train in must know not to. */
public final class AssuranceMissing implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        List<DeskId> silent =
                Lists.without(at.footprint().panelIds(), at.authority().assurances()::isGivenBy);
        return silent.isEmpty()
                ? Stream.empty()
                : ASSURANCE_MISSING
                        .because("Get an assurance from panel %s", Lists.inWords(silent, "and"))
                        .aboutAll(silent)
                        .alone();
    }
}

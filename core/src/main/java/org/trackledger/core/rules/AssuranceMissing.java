package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.ASSURANCE_MISSING;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.DeskId;

/** Every Signaller who could send a train in must know not to. */
final class AssuranceMissing implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, Case at) {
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

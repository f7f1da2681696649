package org.trackledger.core.rules.granting;

import static org.trackledger.core.decision.RefusalCode.ISSUING_PANEL_REQUIRED;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** The Protection Officer deals with one Signaller, who must be one of those affected. */
public final class IssuingPanelRequired implements Rule<Authorise> {
    @Override
    public Stream<Refusal> check(Authorise authorise, RuleContext at) {
        List<DeskId> panels = at.footprint().panelIds();
        boolean settled =
                authorise.issuingPanel() == null ? panels.size() == 1 : panels.contains(authorise.issuingPanel());
        return settled
                ? Stream.empty()
                : ISSUING_PANEL_REQUIRED
                        .because("Name %s as the `issuingPanel`", Lists.inWords(panels, "or"))
                        .aboutAll(panels)
                        .alone();
    }
}

package org.trackledger.core.rules.working;

import static org.trackledger.core.decision.RefusalCode.HANDSIGNALLER_ORDER;
import static org.trackledger.core.protection.ItemKind.INNER_HANDSIGNALLER;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.ProtectionPlaced;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.fieldwork.FieldCheck;
import org.trackledger.core.protection.Item;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** The outer Handsignaller is what protects the inner. */
public final class HandsignallerOrder implements Rule<PlaceProtection> {
    @Override
    public Stream<Refusal> check(PlaceProtection place, RuleContext at) {
        List<Item> items = place.items();
        return IntStream.range(0, items.size())
                .filter(index -> items.get(index).kind() == INNER_HANDSIGNALLER)
                .filter(index -> new FieldCheck(
                                at.authority().after(new ProtectionPlaced(at.id(), items.subList(0, index))),
                                at.railway())
                        .handsignallers()
                        .wouldBeUnwarned(items.get(index).place().orElseThrow()))
                .mapToObj(index -> HANDSIGNALLER_ORDER
                        .because("Place an outer Handsignaller on each approach before %s", items.get(index))
                        .about(at.id()));
    }
}

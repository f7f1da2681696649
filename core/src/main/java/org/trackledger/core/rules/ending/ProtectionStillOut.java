package org.trackledger.core.rules.ending;

import static org.trackledger.core.decision.RefusalCode.PROTECTION_IN_PLACE;
import static org.trackledger.core.decision.RefusalCode.STAFF_NOT_RETURNED;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.ItemKind;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Track is not given back with anything left on it, or with its staff in someone's pocket. */
public final class ProtectionStillOut implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        // What a successor has recorded too stays down, as its protection.
        List<Item> inherited = command instanceof Fulfil fulfil
                ? NotContinued.successor(fulfil, at)
                        .map(successor -> successor.fieldwork().placed())
                        .orElse(List.of())
                : List.of();
        List<Item> items = Lists.without(
                at.authority().fieldwork().placed(),
                item -> inherited.stream().anyMatch(item::isSameAs)
                        // ANSY 514 lets a SPA end with clips that will be removed, which leaves a duty.
                        || (at.id().kind().movesATrain() && item.kind() == ItemKind.POINT_CLIP));
        Stream<Refusal> protection = items.isEmpty()
                ? Stream.empty()
                : PROTECTION_IN_PLACE
                        .because("Remove %s first", Lists.inWords(items, "and"))
                        .about(at.id())
                        .alone();
        Stream<Refusal> staffs = at.authority().fieldwork().staffsHeld().stream()
                .map(staff ->
                        STAFF_NOT_RETURNED.because("Return %s first", staff).about(staff));
        return Stream.concat(protection, staffs);
    }
}

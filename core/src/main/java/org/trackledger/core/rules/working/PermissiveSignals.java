package org.trackledger.core.rules.working;

import static org.trackledger.core.decision.RefusalCode.MOVEMENT_NOT_ALLOWED;
import static org.trackledger.core.protection.ItemKind.INNER_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.OUTER_HANDSIGNALLER;

import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.fieldwork.FieldCheck;
import org.trackledger.core.protection.ItemKind;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** No Signaller holds a permissive signal at STOP, and it says nothing of the line beyond, so people make up for both. */
public final class PermissiveSignals {
    private PermissiveSignals() {}

    public static boolean areNominated(StartWork start, RuleContext at) {
        return at.footprint().devices().stream().anyMatch(device -> device.panel() == null);
    }

    public static boolean protectTheWork(BeginTransit transit, RuleContext at) {
        return hasPostAtOne(transit, Set.of(INNER_HANDSIGNALLER, OUTER_HANDSIGNALLER), at);
    }

    public static Rule<BeginTransit> normalSpeedPastOne() {
        return (transit, at) ->
                transit.movement() == Passage.NORMAL && hasPostAtOne(transit, Set.of(INNER_HANDSIGNALLER), at)
                        ? MOVEMENT_NOT_ALLOWED
                                .because(
                                        "The inner Handsignaller is at a permissive signal, which the train passes at STOP: use CAUTION or SPECIAL")
                                .about(transit.train())
                                .alone()
                        : Stream.empty();
    }

    private static boolean hasPostAtOne(BeginTransit transit, Set<ItemKind> kinds, RuleContext at) {
        FieldCheck field = at.field();
        return field.postsFor(transit.train()).stream()
                .anyMatch(post -> kinds.contains(post.kind())
                        && field.signalAt(post)
                                .filter(signal -> !signal.isAbsolute())
                                .isPresent());
    }
}

package org.trackledger.core.rules.working;

import static org.trackledger.core.authority.Check.CLEAR_TO_NEXT_SIGNAL;
import static org.trackledger.core.authority.Check.LINE_CLEAR;
import static org.trackledger.core.authority.Check.LINE_SAFE;
import static org.trackledger.core.authority.Check.SIGNALS_HELD_AT_STOP;
import static org.trackledger.core.authority.Check.WORKERS_IN_SAFE_PLACES;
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
import org.trackledger.core.rules.step.CheckNotConfirmed;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** No Signaller holds a permissive signal at STOP, and it says nothing of the line beyond, so people make up for both. */
public final class PermissiveSignals {
    private PermissiveSignals() {}

    public static Rule<StartWork> notHeldAtStop() {
        return (start, at) -> at.footprint().devices().stream().anyMatch(device -> device.panel() == null)
                ? new CheckNotConfirmed(SIGNALS_HELD_AT_STOP).check(start, at)
                : Stream.empty();
    }

    /** The checks for any transit, and one more where a permissive signal protects the work. */
    public static Rule<BeginTransit> transitNotConfirmed() {
        return (transit, at) -> (hasPostAtOne(transit, Set.of(INNER_HANDSIGNALLER, OUTER_HANDSIGNALLER), at)
                        ? new CheckNotConfirmed(WORKERS_IN_SAFE_PLACES, LINE_CLEAR, LINE_SAFE, CLEAR_TO_NEXT_SIGNAL)
                        : new CheckNotConfirmed(WORKERS_IN_SAFE_PLACES, LINE_CLEAR, LINE_SAFE))
                .check(transit, at);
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

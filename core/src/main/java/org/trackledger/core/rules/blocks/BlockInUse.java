package org.trackledger.core.rules.blocks;

import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;

import java.util.stream.Stream;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** People are relying on the block for as long as the authority is live. */
public final class BlockInUse implements Rule<Unblock> {
    @Override
    public Stream<Refusal> check(Unblock unblock, RuleContext at) {
        if (!at.authority().status().isLive()) {
            return Stream.empty();
        }
        return BLOCK_IN_USE
                .because(
                        "%s, held by %s, relies on %s: it must be fulfilled or cancelled first",
                        at.id(), at.authority().holder().name(), at.network().namesOf(unblock.devices()))
                .aboutAll(unblock.devices())
                .alone();
    }
}

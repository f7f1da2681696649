package org.trackledger.core.rules.ending;

import static org.trackledger.core.decision.RefusalCode.WORK_STARTED;

import java.util.stream.Stream;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Once anyone may be on the track, only the holder can say that it is clear again. */
public final class WorkStarted implements Rule<Cancel> {
    @Override
    public Stream<Refusal> check(Cancel cancel, RuleContext at) {
        boolean mayHaveMoved =
                at.authority().holding().everReadBack() && at.terms().bringsTraffic();
        return mayHaveMoved || at.authority().fieldwork().begun()
                ? WORK_STARTED
                        .because(
                                "%s may be in use: %s must fulfil it",
                                at.id(), at.authority().holder().name())
                        .about(at.id())
                        .alone()
                : Stream.empty();
    }
}

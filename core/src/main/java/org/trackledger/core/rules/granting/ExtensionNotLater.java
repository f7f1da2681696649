package org.trackledger.core.rules.granting;

import static org.trackledger.core.decision.RefusalCode.EXTENSION_NOT_LATER;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.NewFinish;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** An extension that is already over, or that shortens the authority, is a misheard time. */
public final class ExtensionNotLater implements Rule<NewFinish> {
    @Override
    public Stream<Refusal> check(NewFinish extend, RuleContext at) {
        Instant earliest = Collections.max(
                List.of(at.authority().holding().finish(), at.situation().happenedAt()));
        return extend.finish().isAfter(earliest)
                ? Stream.empty()
                : EXTENSION_NOT_LATER
                        .because("The new finish must be after %s", at.network().localTime(earliest))
                        .about(at.id())
                        .alone();
    }
}

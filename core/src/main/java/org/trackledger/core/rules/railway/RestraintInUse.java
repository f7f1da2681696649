package org.trackledger.core.rules.railway;

import static org.trackledger.core.decision.RefusalCode.RESTRAINT_IN_USE;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainCommand.Release;

/** A restrained train moves only with the leave of everyone who is working on the strength of its standing still. */
public final class RestraintInUse {
    private RestraintInUse() {}

    public static Stream<Refusal> check(Release release, Railway railway) {
        return railway.relyingOnRestraintOf(release.train())
                .filter(authority -> railway.traffic().train(release.train()).restraint() != null
                        && !release.permittedBy().contains(authority.holder().id()))
                .map(authority -> RESTRAINT_IN_USE
                        .because(
                                "%s relies on %s not moving: get permission from %s, and list %s in `permittedBy`",
                                authority.id(),
                                release.train(),
                                authority.holder().name(),
                                authority.holder().id())
                        .about(authority.id(), authority.holder().id()));
    }
}

package org.trackledger.core.rules.railway;

import static java.util.Objects.requireNonNullElse;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_MISMATCH;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.trackledger.core.authority.Restriction;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.notice.ImposeRestriction;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.notice.Warn;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.rules.step.DeskRules;

/** A desk restricts only its own track, and a driver is warned only once they have the speed right. */
public final class RestrictionRules {
    private RestrictionRules() {}

    public static RestrictionImposed impose(ImposeRestriction impose, Actor actor, Railway railway, Instant now) {
        Restriction restriction = impose.on(railway.network());
        List<DeskId> desks = railway.network().desksOver(restriction.range());
        if (actor.desk() == null || !desks.contains(actor.desk())) {
            throw new Refused(WRONG_ACTOR
                    .because(
                            "A restriction on %s is for a desk over that track (%s), not for %s",
                            restriction.range(), Lists.inWords(desks, "or"), actor.party())
                    .about(actor.party()));
        }
        Refused.throwIfAny(DeskRules.notHeldBy(actor, railway).stream());
        return new RestrictionImposed(
                NoticeId.restriction(railway.notices().lastNumber() + 1), null, restriction, now, desks);
    }

    /** Any desk may, since a train is best warned long before it comes to that track. */
    public static TrainWarned warn(Warn warn, Actor actor, Railway railway, Instant now) {
        Restriction restriction =
                ((RestrictionImposed) NoticeRules.thatIsUp(warn.restriction(), false, railway)).restriction();
        if (actor.desk() == null) {
            throw new Refused(WRONG_ACTOR
                    .because("A driver is warned by a desk, not by %s", actor.party())
                    .about(actor.party()));
        }
        Refused.throwIfAny(DeskRules.notHeldBy(actor, railway).stream());
        if (!Objects.equals(warn.speedKmh(), restriction.speedKmh())) {
            throw new Refused(READ_BACK_MISMATCH
                    .because(
                            "`speedKmh` was read back as %s, but %s has %s: repeat it, and have the driver read it back again",
                            requireNonNullElse(warn.speedKmh(), "none"),
                            warn.restriction(),
                            requireNonNullElse(restriction.speedKmh(), "none"))
                    .about("speedKmh"));
        }
        return new TrainWarned(
                warn.restriction(),
                null,
                warn.train(),
                restriction.range(),
                now,
                restriction.wording(railway.network()));
    }
}

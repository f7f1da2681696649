package org.trackledger.core.rules.step;

import static org.trackledger.core.decision.RefusalCode.DESK_NOT_HELD;
import static org.trackledger.core.decision.RefusalCode.HANDOVER_INCOMPLETE;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.desk.TakeDesk;
import org.trackledger.core.occupancy.Railway;

/** Whoever is at a desk knows what is live there, and nobody else speaks for it. */
public final class DeskRules {
    private DeskRules() {}

    public static Optional<Refusal> notHeldBy(Actor actor, Railway railway) {
        return Optional.ofNullable(actor.desk())
                .map(railway.desks()::get)
                .filter(taken -> !taken.person().equals(actor.id()))
                .map(taken -> DESK_NOT_HELD
                        .because(
                                "%s took %s at %s: take the desk over first",
                                taken.name(), taken.desk(), railway.network().localTime(taken.at()))
                        .about(taken.desk()));
    }

    public static Stream<Refusal> check(TakeDesk take, Actor actor, Railway railway) {
        if (!take.desk().equals(actor.desk())) {
            return WRONG_ACTOR
                    .because("Whoever takes %s gives it as their own `desk`", take.desk())
                    .about(actor.party())
                    .alone();
        }
        List<AuthorityId> omitted = railway.occupancy()
                .current()
                .filter(authority -> authority.status().isLive()
                        && authority.footprint().desks().contains(take.desk()))
                .map(AuthorityState::id)
                .filter(id -> !take.authorities().contains(id))
                .toList();
        return omitted.isEmpty()
                ? Stream.empty()
                : HANDOVER_INCOMPLETE
                        .because(
                                "Be briefed on %s, and list every live authority that affects %s",
                                Lists.inWords(omitted, "and"), take.desk())
                        .aboutAll(omitted)
                        .alone();
    }
}

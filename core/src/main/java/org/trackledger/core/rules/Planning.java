package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.NOT_COMPETENT;
import static org.trackledger.core.decision.RefusalCode.REFERENCE_POINTS_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_REQUIRED;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.fieldwork.Plan;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.rules.step.RuleContext;

/** Plans protection for a request that has not been made, or says why none is possible. */
public final class Planning {
    private static final Holder NOBODY = new Holder(new PersonId("planner"), "Planner", "none", "none");

    /** A plan has no holder and may have no journey, and may be asked for before the limits have been put in a TWA's words. */
    private static final Set<RefusalCode> NOT_ABOUT_PROTECTION =
            Set.of(WORKSITE_REQUIRED, REFERENCE_POINTS_REQUIRED, NOT_COMPETENT);

    private Planning() {}

    /** @throws Refused with what a request for the same track would get */
    public static Plan plan(
            AuthorityKind kind, List<StatedRange> limits, List<StatedRange> worksites, Railway railway, Instant now) {
        return plan(kind, limits, worksites, null, railway, now);
    }

    /** @param journey for a SPA, so that its facing points are planned too */
    public static Plan plan(
            AuthorityKind kind,
            List<StatedRange> limits,
            List<StatedRange> worksites,
            @Nullable Heading journey,
            Railway railway,
            Instant now) {
        Request request = new Request(
                kind,
                NOBODY,
                "Plan",
                null,
                Instant.MAX,
                limits,
                worksites,
                journey,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of(),
                null);
        Faults faults = new Faults();
        faults.at("limits").require(!limits.isEmpty(), "must name at least one");
        faults.at("worksites").require(!kind.letsTrainsThrough() || !worksites.isEmpty(), "is required for a " + kind);
        faults.at("worksites").require(kind.protectsWork() || worksites.isEmpty(), "is not for a " + kind);
        request.inspectPlaces(new Gazetteer(railway.network()), faults);
        faults.at("journey").require(journey == null || kind.keepsTrafficOut(), "is not for a " + kind);
        faults.throwIfAny();

        Situation situation =
                new Situation(railway, new Actor(NOBODY.id(), NOBODY.name(), null), now, (state, code) -> true);
        RuleContext imagined = situation.contextOf(AuthorityState.of(situation.survey(request)));
        Refused.throwIfAny(imagined.procedure()
                .check(request, imagined)
                .filter(refusal -> !NOT_ABOUT_PROTECTION.contains(refusal.code())));
        return situation.planner(request).plan();
    }
}

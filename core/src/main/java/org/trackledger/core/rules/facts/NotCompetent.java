package org.trackledger.core.rules.facts;

import static org.trackledger.core.decision.RefusalCode.NOT_COMPETENT;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminEvent.PersonRegistered;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.HandOver;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Whoever holds a work authority must be qualified for it until it finishes. */
public final class NotCompetent implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        Holder holder =
                command instanceof HandOver to ? to.holder() : at.authority().holder();
        Instant finish = command instanceof Extend extend
                ? extend.finish()
                : at.authority().holding().finish();
        Instant until = Collections.max(List.of(finish, at.situation().happenedAt()));
        return Stream.ofNullable(at.id().kind().protectsWork() ? objectionTo(holder, until, at) : null)
                .map(why -> NOT_COMPETENT
                        .because(
                                "%s (%s) %s: someone else must hold it, or the register must be put right",
                                holder.name(), holder.id(), why)
                        .about(holder.id()));
    }

    private static @Nullable String objectionTo(Holder holder, Instant until, RuleContext at) {
        PersonRegistered person = at.railway().people().find(holder.id()).orElse(null);
        if (person == null) {
            return at.railway().requires(Requirement.COMPETENCE, at.authority())
                    ? "is not in the register of competence"
                    : null;
        }
        AuthorityKind kind = at.id().kind();
        Instant lapses = person.lapseOf(kind).orElse(null);
        if (lapses == null) {
            return "is not registered as competent for a " + kind;
        }
        return lapses.isBefore(until)
                ? "is competent for a " + kind + " only until " + at.network().localTime(lapses)
                : null;
    }
}

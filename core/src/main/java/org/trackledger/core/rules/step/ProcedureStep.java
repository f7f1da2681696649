package org.trackledger.core.rules.step;

import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.Status;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Id;

/** One step of a procedure: its command, when and by whom it may be taken, and its rules. */
public record ProcedureStep<C extends Command>(
        Class<C> type, Predicate<C> variant, Set<Status> statuses, Role<? super C> role, Rule<C> rule) {

    public static <C extends Command> ProcedureStep<C> step(Class<C> type) {
        return new ProcedureStep<>(
                type, command -> true, EnumSet.allOf(Status.class), Role.ANYONE, Rule.all(List.of()));
    }

    /** For a command that has more than one form. */
    public ProcedureStep<C> where(Predicate<C> form) {
        return new ProcedureStep<>(type, form, statuses, role, rule);
    }

    public ProcedureStep<C> when(Status first, Status... others) {
        return new ProcedureStep<>(type, variant, EnumSet.of(first, others), role, rule);
    }

    public ProcedureStep<C> by(Role<? super C> who) {
        return new ProcedureStep<>(type, variant, statuses, who, rule);
    }

    @SafeVarargs
    public final ProcedureStep<C> unless(Rule<? super C>... refusals) {
        return new ProcedureStep<>(type, variant, statuses, role, Rule.<C>all(List.of(refusals)));
    }

    boolean isFor(Command command) {
        return type.isInstance(command) && variant.test(type.cast(command));
    }

    Stream<Refusal> check(Command command, RuleContext at) {
        List<? extends Id> parties = parties(command, at);
        Id party = at.situation().actor().party();
        if (!parties.contains(party)) {
            return WRONG_ACTOR
                    .because(
                            "`%s` on %s is for %s (%s), not for %s",
                            Command.nameOf(type),
                            at.id(),
                            role.title(),
                            parties.isEmpty() ? "there is none" : Lists.inWords(parties, "or"),
                            party)
                    .about(party)
                    .alone();
        }
        return DeskRules.notHeldBy(at.situation().actor(), at.railway())
                .or(() -> OnePerson.check(command, at))
                .map(Refusal::alone)
                .orElseGet(() -> refusals(command, at));
    }

    public List<? extends Id> parties(Command command, RuleContext at) {
        return role.parties().apply(type.cast(command), at);
    }

    public Stream<Refusal> refusals(Command command, RuleContext at) {
        return Stream.concat(TrackInDoubt.check(command, at), rule.check(type.cast(command), at));
    }
}

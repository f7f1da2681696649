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
import org.trackledger.core.network.Requirement;
import org.trackledger.core.protection.Warning;

/** One step of a procedure: its command, when and by whom it may be taken, and its rules. */
public record ProcedureStep<C extends Command>(
        Class<C> type,
        Predicate<C> variant,
        Set<Status> statuses,
        Role<? super C> role,
        Rule<C> rule,
        Rule<C> caution) {

    public static <C extends Command> ProcedureStep<C> step(Class<C> type) {
        return new ProcedureStep<>(
                type,
                command -> true,
                EnumSet.allOf(Status.class),
                Role.ANYONE,
                Rule.all(List.of()),
                Rule.all(List.of()));
    }

    /** For a command that has more than one form. */
    public ProcedureStep<C> where(Predicate<C> form) {
        return new ProcedureStep<>(type, form, statuses, role, rule, caution);
    }

    public ProcedureStep<C> when(Status first, Status... others) {
        return new ProcedureStep<>(type, variant, EnumSet.of(first, others), role, rule, caution);
    }

    public ProcedureStep<C> by(Role<? super C> who) {
        return new ProcedureStep<>(type, variant, statuses, who, rule, caution);
    }

    @SafeVarargs
    public final ProcedureStep<C> unless(Rule<? super C>... refusals) {
        return new ProcedureStep<>(type, variant, statuses, role, Rule.<C>all(List.of(refusals)), caution);
    }

    /** The step is accepted, and its actor is told. The rule's code must also be a warning's. */
    public ProcedureStep<C> warningOf(Rule<? super C> doubt) {
        return new ProcedureStep<>(type, variant, statuses, role, rule, Rule.all(List.of(caution, doubt)));
    }

    /** A rule that refuses where a control area requires the fact, and only warns elsewhere. */
    public ProcedureStep<C> wanting(Requirement fact, Rule<? super C> lack) {
        Rule<C> refusal =
                (command, at) -> at.railway().requires(fact, at.authority()) ? lack.check(command, at) : Stream.empty();
        return new ProcedureStep<>(type, variant, statuses, role, Rule.all(List.of(rule, refusal)), caution)
                .warningOf(lack);
    }

    public Stream<Warning> warnings(Command command, RuleContext at) {
        return caution.check(type.cast(command), at)
                .map(doubt -> new Warning(Warning.Code.valueOf(doubt.code().name()), doubt.message()));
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

package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.Status;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Few;

/** The steps that one kind of authority has. */
record Procedure(List<ProcedureStep<?>> steps) {
    static Procedure of(AuthorityKind kind) {
        return switch (kind) {
            case TOA -> TrackOccupancyProcedure.PROCEDURE;
            case TWA -> TrackWorkProcedure.PROCEDURE;
            case SPA -> SpecialProceedProcedure.PROCEDURE;
        };
    }

    /** A procedure's own steps, with those that every kind has. */
    static Procedure having(ProcedureStep<?>... own) {
        return new Procedure(Lists.with(CommonSteps.STEPS, List.of(own)));
    }

    /** The wrong kind, status or actor is refused alone, since the other rules would answer a question nobody asked. */
    Stream<Refusal> check(Command command, Case at) {
        return stepFor(command, at.authority().status())
                .map(step ->
                        Prerequisites.unmet(command, at).map(Refusal::alone).orElseGet(() -> step.check(command, at)))
                .orElseGet(() -> noStepFor(command, at).about(at.id()).alone());
    }

    boolean has(Class<? extends Command> command) {
        return Few.any(steps, step -> step.type() == command);
    }

    private Refusal noStepFor(Command command, Case at) {
        List<ProcedureStep<?>> forms =
                steps.stream().filter(step -> step.isFor(command)).toList();
        if (forms.isEmpty()) {
            return NOT_APPLICABLE.because("A %s has no `%s` step", at.id().kind(), Command.nameOf(command.getClass()));
        }
        List<String> allowed = forms.stream()
                .flatMap(form -> form.statuses().stream())
                .map(Status::word)
                .toList();
        return WRONG_STATE.because(
                "%s is %s, and `%s` is only for one that is %s",
                at.id(),
                at.authority().status().word(),
                Command.nameOf(command.getClass()),
                Lists.inWords(allowed, "or"));
    }

    Optional<ProcedureStep<?>> stepFor(Command command, Status status) {
        for (ProcedureStep<?> step : steps) {
            if (step.isFor(command) && step.statuses().contains(status)) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }
}

package org.trackledger.core.rules.step;

import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.Status;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Few;

/** The steps that one kind of authority has. */
public record Procedure(List<ProcedureStep<?>> steps) {

    /** The wrong kind, status or actor is refused alone, since the other rules would answer a question nobody asked. */
    public Stream<Refusal> check(Command command, RuleContext at) {
        return stepFor(command, at.authority().status())
                .map(step ->
                        Prerequisites.unmet(command, at).map(Refusal::alone).orElseGet(() -> step.check(command, at)))
                .orElseGet(() -> noStepFor(command, at).about(at.id()).alone());
    }

    public boolean has(Class<? extends Command> command) {
        return Few.any(steps, step -> step.type() == command);
    }

    private Refusal noStepFor(Command command, RuleContext at) {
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

    public Optional<ProcedureStep<?>> stepFor(Command command, Status status) {
        for (ProcedureStep<?> step : steps) {
            if (step.isFor(command) && step.statuses().contains(status)) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }
}

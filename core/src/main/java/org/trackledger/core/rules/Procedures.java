package org.trackledger.core.rules;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Trait;
import org.trackledger.core.decision.Form;
import org.trackledger.core.form.FormView;
import org.trackledger.core.form.ProcedureView;
import org.trackledger.core.form.ProcedureView.StepView;
import org.trackledger.core.rules.step.Procedure;

/** Which procedure each kind of authority follows. */
public final class Procedures {
    private Procedures() {}

    /** What the rules will ask for, read from the procedures that enforce it. Steps are in the order of the permanent record. */
    public static ProcedureView describe(AuthorityKind kind) {
        return new ProcedureView(
                kind,
                kind.title(),
                kind.summary(),
                kind.holderTitle(),
                Stream.of(Trait.values()).filter(trait -> trait.isOf(kind)).toList(),
                of(kind).steps().stream()
                        .sorted(comparing(step -> requireNonNull(
                                        step.type().getAnnotation(Form.class), () -> step.type() + " has no @Form")
                                .section()))
                        .map(step -> new StepView(
                                FormView.of(step.type(), kind),
                                step.type() == Request.class ? List.of() : List.copyOf(step.statuses()),
                                step.role().title(),
                                step.role().kinds().get(0),
                                step.role().kinds(),
                                step.rule().checks().toList()))
                        .toList());
    }

    static Procedure of(AuthorityKind kind) {
        return switch (kind) {
            case TOA -> TrackOccupancyProcedure.PROCEDURE;
            case TWA -> TrackWorkProcedure.PROCEDURE;
            case SPA -> SpecialProceedProcedure.PROCEDURE;
        };
    }
}

package org.trackledger.core.form;

import java.util.List;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.Status;
import org.trackledger.core.authority.Trait;

/** One kind of authority, and every step that it has. */
public record ProcedureView(
        AuthorityKind kind,
        String title,
        String summary,
        String holderTitle,
        List<Trait> traits,
        List<StepView> steps) {
    /**
     * A command appears once for each way of taking it.
     *
     * @param statuses in which it may be taken; none for the request
     * @param by who may take it, in words
     */
    public record StepView(
            FormView form,
            List<Status> statuses,
            String by,
            Party usually,
            List<Party> parties,
            List<AskedCheck> checks) {}
}

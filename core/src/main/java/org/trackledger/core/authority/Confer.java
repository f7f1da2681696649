package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Network;

/** Records an agreement: {@code with} another authority about sharing track, or on which area is {@code coordinator}. */
@JsonTypeName("confer")
@Form(title = "Confer", section = Form.Section.REQUEST)
public record Confer(
        AuthorityId authority,
        @Asked("The other authority") @Nullable AuthorityId with,

        @Asked("Its holder agrees to share the track") @Nullable
        Boolean agreed,

        @Asked("The control area that coordinates") @Nullable
        DeskId coordinator)
        implements AuthorityCommand {
    @Override
    public void inspect(Inspection input) {
        if (coordinator != null) {
            input.network().controlArea(coordinator, input.at("coordinator"));
            input.at("coordinator").require(with == null && agreed == null, "goes alone, without `with` or `agreed`");
        } else {
            input.at("with").require(with != null, "is required, unless a `coordinator` is named");
            input.at("with").require(!authority.equals(with), "must be another authority");
            input.at("agreed").require(agreed != null || with == null, "is required");
        }
    }

    @Override
    public Phrase phrase(Network network) {
        return coordinator != null
                ? new Phrase("name", "named", network.nameOf(coordinator) + " to coordinate " + authority)
                : new Phrase(
                        "record",
                        "recorded",
                        (Boolean.TRUE.equals(agreed) ? "agreement" : "disagreement") + " to " + authority
                                + " sharing track with " + with);
    }
}

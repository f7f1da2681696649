package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.network.DeskId;

/** Records an agreement: {@code with} another authority about sharing track, or on which area is {@code coordinator}. */
@JsonTypeName("confer")
public record Confer(
        AuthorityId authority,
        @Nullable AuthorityId with,
        @Nullable Boolean agreed,
        @Nullable DeskId coordinator) implements AuthorityCommand {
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
}

package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.TrackId;

/** Says what keeps the people apart from trains on a track beside the work. */
@JsonTypeName("protect-adjacent")
@Form(title = "Protect an adjacent line", section = Form.Section.FIELD)
public record ProtectAdjacent(
        AuthorityId authority,
        @Asked("The adjacent track") TrackId track,
        @Asked("What protects the work from it") AdjacentMeans means,
        @Asked("The authority that holds it") @Nullable AuthorityId under)
        implements AuthorityCommand {
    @Override
    public void inspect(Inspection input) {
        input.network().track(track, input.at("track"));
        boolean byAuthority = means == AdjacentMeans.AUTHORITY;
        input.at("under")
                .require(
                        byAuthority == (under != null),
                        byAuthority ? "is required for the means AUTHORITY" : "is only for the means AUTHORITY");
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "protect",
                "protected",
                authority + " from the adjacent track " + track + ", by "
                        + (under == null ? Phrase.lower(means) : under));
    }
}

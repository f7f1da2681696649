package org.trackledger.core.authority;

import static org.trackledger.core.decision.Phrase.ifAny;
import static org.trackledger.core.decision.Phrase.lower;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.Network;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.traffic.AboutATrain;
import org.trackledger.core.traffic.TrainId;

/** Lets one train through a TWA's worksites. It stops the work. */
@JsonTypeName("begin-transit")
@Form(title = "Begin a transit", section = Form.Section.FIELD)
public record BeginTransit(
        AuthorityId authority,
        @Asked("Train") TrainId train,
        @Asked("Movement") Passage movement,

        @Asked("Special speed in km/h") @Within(least = 1, most = Inspection.FASTEST_KMH) @Nullable
        Integer speedKmh,

        @MayOmit Map<Check, Boolean> checks,

        @Asked("Groups whose leaders have said that they are clear")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @MayOmit
        List<String> groupsClear)
        implements AuthorityCommand, AboutATrain, Checked {

    public BeginTransit(
            AuthorityId authority,
            TrainId train,
            Passage movement,
            @Nullable Integer speedKmh,
            Map<Check, Boolean> checks) {
        this(authority, train, movement, speedKmh, checks, List.of());
    }

    @Override
    public void inspect(Inspection input) {
        Inspection.speed(speedKmh, input.faults());
        boolean special = movement == Passage.SPECIAL;
        input.at("speedKmh")
                .require(
                        special == (speedKmh != null),
                        special
                                ? "is required for a SPECIAL movement"
                                : "is only for a SPECIAL movement, where the train stops to be told it");
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "let",
                "let",
                "train " + train + " through under " + authority + " (" + lower(movement)
                        + ifAny(", ", speedKmh, " km/h") + ")" + ifAny(", with ", groupsClear, " clear"));
    }
}

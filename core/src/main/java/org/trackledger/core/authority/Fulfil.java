package org.trackledger.core.authority;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.RangeEnd;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.traffic.TrainId;

/**
 * Gives the track back, with the work or the movement done.
 *
 * @param location where the holder says that the work was
 * @param restrictions required even when empty, so that "none" is something that a person said
 * @param continuedBy the authority under which the work goes on
 */
@JsonTypeName("fulfil")
public record Fulfil(
        AuthorityId authority,
        @MayOmit Map<Check, Boolean> checks,
        @MayOmit List<TrainId> leftStanding,
        @Nullable Place location,
        @Nullable List<StatedRestriction> restrictions,

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable
        SecurityCode securityCode,

        @Nullable AuthorityId continuedBy)
        implements AuthorityCommand, Checked, Ending {

    public record StatedRestriction(
            TrackId track,
            RangeEnd from,
            RangeEnd to,
            @Nullable Integer speedKmh,
            String note) {
        StatedRange range() {
            return new StatedRange(track, from, to);
        }
    }

    @Override
    public void inspect(Inspection input) {
        boolean work = authority.kind().protectsWork();
        if (location != null) {
            input.network().place(location, input.at("location"));
        } else if (work) {
            input.at("location").add("is required for a " + authority.kind());
        }
        if (restrictions != null) {
            input.at("restrictions").each(restrictions, (restriction, here) -> {
                input.network().range(restriction.range(), here);
                Inspection.speed(restriction.speedKmh(), here);
            });
        } else if (work) {
            input.at("restrictions").add("is required: send [] to say that there are none");
        }
        input.at("continuedBy")
                .require(
                        work || continuedBy == null,
                        "is only for a " + AuthorityKind.thoseThat(AuthorityKind::protectsWork));
    }

    List<Restriction> restrictionsOn(Network network) {
        List<Restriction> resolved = new ArrayList<>();
        for (StatedRestriction stated : requireNonNullElse(restrictions, List.<StatedRestriction>of())) {
            Range range = new Gazetteer(network).ranges(List.of(stated.range())).get(0);
            resolved.add(new Restriction(range, stated.speedKmh(), stated.note()));
        }
        return List.copyOf(resolved);
    }
}

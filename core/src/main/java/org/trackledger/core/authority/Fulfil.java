package org.trackledger.core.authority;

import static java.util.Objects.requireNonNullElse;
import static org.trackledger.core.decision.Phrase.ifAny;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.input.Within;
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
@Form(title = "Fulfil", section = Form.Section.END)
public record Fulfil(
        AuthorityId authority,
        @MayOmit Map<Check, Boolean> checks,
        @Asked("Traffic left standing") @MayOmit List<TrainId> leftStanding,

        @Asked("Where the work was") @AskedOf(Trait.PROTECTS_WORK) @RequiredOf(Trait.PROTECTS_WORK) @Nullable
        Place location,

        @Asked("Restrictions on the track, if any") @AskedOf(Trait.PROTECTS_WORK) @Nullable
        List<StatedRestriction> restrictions,

        @Asked("Security code")
        @AskedOf(Trait.OCCUPIES_TRACK)
        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        @Nullable
        SecurityCode securityCode,

        @Asked("The work goes on under") @AskedOf(Trait.PROTECTS_WORK) @Nullable
        AuthorityId continuedBy)
        implements AuthorityCommand, Checked, Ending {

    public record StatedRestriction(
            TrackId track,
            RangeEnd from,
            RangeEnd to,

            @Within(least = 1, most = Inspection.FASTEST_KMH) @Nullable
            Integer speedKmh,

            String note,
            @Nullable Boolean warnTrains,
            @Nullable String equipment) {

        public StatedRestriction(TrackId track, RangeEnd from, RangeEnd to, @Nullable Integer speedKmh, String note) {

            this(track, from, to, speedKmh, note, null, null);
        }

        public StatedRange range() {
            return new StatedRange(track, from, to);
        }
    }

    @Override
    public void inspect(Inspection input) {
        boolean work = authority.kind().protectsWork();
        if (location != null) {
            input.network().place(location, input.at("location"));
        }
        KindFields.requireThoseOf(authority.kind(), this, input);
        if (restrictions != null) {
            input.at("restrictions").each(restrictions, (restriction, here) -> {
                input.network().range(restriction.range(), here);
                Inspection.speed(restriction.speedKmh(), here);
            });
        } else if (work) {
            input.at("restrictions").add("is required: send [] to say that there are none");
        }
        input.at("continuedBy").require(work || continuedBy == null, "is only for a " + Trait.PROTECTS_WORK.kinds());
    }

    List<Restriction> restrictionsOn(Network network) {
        List<Restriction> resolved = new ArrayList<>();
        for (StatedRestriction stated : requireNonNullElse(restrictions, List.<StatedRestriction>of())) {
            Range range = new Gazetteer(network).ranges(List.of(stated.range())).get(0);
            resolved.add(
                    new Restriction(range, stated.speedKmh(), stated.note(), stated.warnTrains(), stated.equipment()));
        }
        return List.copyOf(resolved);
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "fulfil",
                "fulfilled",
                authority
                        + ifAny(", saying that the work was at ", location)
                        + ifAny(", leaving ", leftStanding, " standing")
                        + ifAny(", with the work going on under ", continuedBy));
    }
}

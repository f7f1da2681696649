package org.trackledger.core.authority;

import static org.trackledger.core.decision.Phrase.ifAny;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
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
import org.trackledger.core.network.Position;
import org.trackledger.core.network.StatedRange;

/** The holder repeats what they understand the authority to be. */
@JsonTypeName("read-back")
@Form(title = "Read back", section = Form.Section.ISSUE)
public record ReadBack(
        AuthorityId authority,

        @Asked("The limits, as you have them") @Within(least = 1)
        List<StatedRange> limits,

        @Asked("Finish") Instant finish,

        @Asked("Last traffic") @AskedOf(Trait.PROTECTS_WORK) @RequiredOf(Trait.PROTECTS_WORK) @Nullable
        LastTraffic lastTraffic,

        @Asked("Speed in km/h")
        @AskedOf(Trait.MOVES_A_TRAIN)
        @Within(least = 1, most = Inspection.FASTEST_KMH)
        @Nullable
        Integer speedKmh,

        @MayOmit Map<Check, Boolean> checks,

        @Asked("Where the work is, as you have it")
        @AskedOf(Trait.PROTECTS_WORK)
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @MayOmit
        List<StatedRange> worksites,

        @Asked("Where your phone says that you are") @AskedOf(Trait.PROTECTS_WORK) @Nullable
        Position position)
        implements AuthorityCommand, Checked {

    public ReadBack(
            AuthorityId authority,
            List<StatedRange> limits,
            Instant finish,
            @Nullable LastTraffic lastTraffic,
            @Nullable Integer speedKmh,
            Map<Check, Boolean> checks) {
        this(authority, limits, finish, lastTraffic, speedKmh, checks, List.of(), null);
    }

    public ReadBack(
            AuthorityId authority,
            List<StatedRange> limits,
            Instant finish,
            @Nullable LastTraffic lastTraffic,
            @Nullable Integer speedKmh,
            Map<Check, Boolean> checks,
            List<StatedRange> worksites) {
        this(authority, limits, finish, lastTraffic, speedKmh, checks, worksites, null);
    }

    @Override
    public void inspect(Inspection input) {
        input.notEmpty(limits, "limits");
        input.ranges(limits, "limits");
        input.ranges(worksites, "worksites");
        if (position != null) {
            position.inspect(input.at("position"));
        }
        Inspection.speed(speedKmh, input.faults());
        if (lastTraffic != null) {
            lastTraffic.inspect(input.network(), input.at("lastTraffic"));
        }
        KindFields.requireThoseOf(authority.kind(), this, input);
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "read",
                "read",
                "back " + authority + " as " + new Gazetteer(network).inWords(limits)
                        + ifAny(", with work on ", new Gazetteer(network).inWords(worksites)) + ", until "
                        + network.localTime(finish) + ifAny(", at ", speedKmh, " km/h")
                        + (lastTraffic == null ? "" : ", with " + lastTraffic.inWords())
                        + ifAny(", from a phone at ", position));
    }
}

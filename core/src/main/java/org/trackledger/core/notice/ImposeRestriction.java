package org.trackledger.core.notice;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.Restriction;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.RangeEnd;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.network.TrackId;

/** A desk puts a restriction on some track, with no authority behind it. */
@JsonTypeName("impose-restriction")
@Form(title = "Impose a restriction")
public record ImposeRestriction(
        @Asked("Track") TrackId track,
        @Asked("From") RangeEnd from,
        @Asked("To") RangeEnd to,
        @Asked("Why") String note,

        @Asked("Speed in km/h") @Within(least = 1, most = Inspection.FASTEST_KMH) @Nullable
        Integer speedKmh,

        @Asked("Each driver must be warned, unless you say no") @Nullable
        Boolean warnTrains,

        @Asked("Equipment that is out of use") @Nullable String equipment)
        implements Command {
    public StatedRange range() {
        return new StatedRange(track, from, to);
    }

    public Restriction on(Network network) {
        return new Restriction(
                new Gazetteer(network).ranges(List.of(range())).get(0),
                speedKmh,
                note,
                requireNonNullElse(warnTrains, true),
                equipment);
    }

    @Override
    public void inspect(Inspection input) {
        input.network().range(range(), input.faults());
        Inspection.speed(speedKmh, input.faults());
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase("restrict", "restricted", new Gazetteer(network).inWords(List.of(range())));
    }
}

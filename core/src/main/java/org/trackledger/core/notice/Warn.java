package org.trackledger.core.notice;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.Network;
import org.trackledger.core.traffic.AboutATrain;
import org.trackledger.core.traffic.TrainId;

/** A desk has told a train's driver of a restriction, and the driver has read it back. */
@JsonTypeName("warn")
@Form(title = "Warn a driver")
public record Warn(
        TrainId train,
        @Asked("Restriction") NoticeId restriction,

        @Asked("Speed in km/h, as the driver read it back") @Within(least = 1, most = Inspection.FASTEST_KMH) @Nullable
        Integer speedKmh)
        implements Command, AboutATrain {
    @Override
    public void inspect(Inspection input) {
        Inspection.speed(speedKmh, input.faults());
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "warn",
                "warned",
                "train " + train + " of " + restriction
                        + Phrase.ifAny(", which its driver read back as ", speedKmh, " km/h"));
    }
}

package org.trackledger.core.traffic;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;

/** What has been said about a train. */
public sealed interface TrainEvent extends Event {
    TrainId train();

    @JsonTypeName("train-reported")
    record TrainReported(
            TrainId train,
            Instant at,
            Heading front,
            Distance lengthMetres,
            Movement state,
            @Nullable String leadUnit,
            Cover cover)
            implements TrainEvent {}
}

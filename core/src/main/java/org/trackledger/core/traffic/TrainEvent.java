package org.trackledger.core.traffic;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.PersonId;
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
            implements TrainEvent {
        /** A report from its other end, with the same track covered, is not a move. */
        public boolean hasMovedFrom(TrainReported earlier) {
            return !front.place().equals(earlier.front.place())
                    && !cover.extent().equals(earlier.cover.extent());
        }
    }

    @JsonTypeName("train-restrained")
    record TrainRestrained(TrainId train, Instant at, String means) implements TrainEvent {}

    @JsonTypeName("restraint-broken")
    record RestraintBroken(TrainId train) implements TrainEvent {}

    @JsonTypeName("train-released")
    record TrainReleased(TrainId train, List<PersonId> permittedBy) implements TrainEvent {}

    @JsonTypeName("train-cleared")
    record TrainCleared(TrainId train) implements TrainEvent {}
}

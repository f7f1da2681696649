package org.trackledger.core.traffic;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.TrackId;

/** What can be said about a train. */
public sealed interface TrainCommand extends Command {
    TrainId train();

    @TargetAggregateIdentifier
    default String stream() {
        return Train.streamOf(train());
    }

    /** Where its front is. A report of fact is never refused. */
    @JsonTypeName("report")
    record Report(
            TrainId train,
            TrackId track,
            Kilometrage km,
            Direction direction,
            int lengthMetres,
            Movement state,
            @Nullable String leadUnit)
            implements TrainCommand {
        private static final int LONGEST_METRES = 10_000;

        public Heading front() {
            return new Heading(track, km, direction);
        }

        @Override
        public void inspect(Inspection input) {
            input.network().place(front().place(), input.faults());
            input.at("lengthMetres")
                    .require(
                            lengthMetres >= 1 && lengthMetres <= LONGEST_METRES, "must be from 1 to " + LONGEST_METRES);
        }
    }
}

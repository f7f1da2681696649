package org.trackledger.core.traffic;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.TrackId;

/** What can be said about a train. */
public sealed interface TrainCommand extends Command, AboutATrain {

    @TargetAggregateIdentifier
    default String stream() {
        return Train.STREAMS.of(train());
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

    /** Its crew has been told not to move, by some {@code means} such as a form. */
    @JsonTypeName("restrain")
    record Restrain(TrainId train, String means) implements TrainCommand {}

    /** @param permittedBy the holders who have agreed that it may move */
    @JsonTypeName("release")
    record Release(TrainId train, @MayOmit List<PersonId> permittedBy) implements TrainCommand {}

    /** It has left the network, or been taken off the track. */
    @JsonTypeName("clear")
    record Clear(TrainId train) implements TrainCommand {}
}

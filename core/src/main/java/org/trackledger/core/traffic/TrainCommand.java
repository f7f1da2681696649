package org.trackledger.core.traffic;

import static org.trackledger.core.decision.Phrase.ifAny;
import static org.trackledger.core.decision.Phrase.lower;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.Internal;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** What can be said about a train. */
public sealed interface TrainCommand extends Command, AboutATrain {
    @Override
    Phrase phrase(Network network);

    @TargetAggregateIdentifier
    default String stream() {
        return Train.STREAMS.of(train());
    }

    /** Where its front is. A report of fact is never refused. */
    @JsonTypeName("report")
    @Form(title = "Report a train")
    record Report(
            TrainId train,
            @Asked("Track") TrackId track,
            @Asked("Its front") Kilometrage km,
            @Asked("Direction") Direction direction,

            @Asked("Length in metres") @Within(least = 1, most = Report.LONGEST_METRES)
            int lengthMetres,

            @Asked("State") Movement state,
            @Asked("Lead unit") @Nullable String leadUnit)
            implements TrainCommand {
        private static final int LONGEST_METRES = 10_000;

        public Heading front() {
            return new Heading(track, km, direction);
        }

        @Internal
        public Cover coverOn(Network network) {
            return Cover.behind(front(), Distance.metres(lengthMetres), network);
        }

        @Internal
        public TrainReported heard(TrainState known, Instant now, Instant happenedAt, Cover cover) {
            // Most position reports leave the lead unit out, and a sighting must still be checked against it.
            return new TrainReported(
                    train,
                    now,
                    front(),
                    Distance.metres(lengthMetres),
                    state,
                    leadUnit != null ? leadUnit : known.leadUnit().orElse(null),
                    cover,
                    happenedAt.isBefore(now) ? happenedAt : null);
        }

        @Override
        public void inspect(Inspection input) {
            input.network().place(front().place(), input.faults());
            input.at("lengthMetres")
                    .require(
                            lengthMetres >= 1 && lengthMetres <= LONGEST_METRES, "must be from 1 to " + LONGEST_METRES);
        }

        @Override
        public Phrase phrase(Network network) {
            return new Phrase(
                    "report",
                    "reported",
                    "train " + train + " " + lower(state) + " at " + front() + ", " + lengthMetres + " m long");
        }
    }

    /** Its crew has been told not to move, by some {@code means} such as a form. */
    @JsonTypeName("restrain")
    @Form(title = "Restrain a train")
    record Restrain(TrainId train, @Asked("By what means") String means) implements TrainCommand {
        @Override
        public Phrase phrase(Network network) {
            return new Phrase("restrain", "restrained", "train " + train + " (" + means + ")");
        }
    }

    /** @param permittedBy the holders who have agreed that it may move */
    @JsonTypeName("release")
    @Form(title = "Release a train")
    record Release(
            TrainId train,

            @Asked("Ids of the holders who permit it") @MayOmit
            List<PersonId> permittedBy) implements TrainCommand {
        @Override
        public Phrase phrase(Network network) {
            return new Phrase(
                    "release", "released", "train " + train + ifAny(", with the permission of ", permittedBy));
        }
    }

    /** It has left the network, or been taken off the track. */
    @JsonTypeName("clear")
    @Form(title = "Clear a train from the network")
    record Clear(TrainId train) implements TrainCommand {
        @Override
        public Phrase phrase(Network network) {
            return new Phrase("report", "reported", "train " + train + " clear of the network");
        }
    }
}

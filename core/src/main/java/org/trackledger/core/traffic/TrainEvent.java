package org.trackledger.core.traffic;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Place;

/** What has been said about a train. */
public sealed interface TrainEvent extends Event {
    TrainId train();

    /** @param occurredAt when the train was there, if that was before the ledger heard of it */
    @JsonTypeName("train-reported")
    record TrainReported(
            TrainId train,
            Instant at,
            Heading front,
            Distance lengthMetres,
            Movement state,
            @Nullable String leadUnit,
            Cover cover,
            @Nullable Instant occurredAt)
            implements TrainEvent, Untold {
        public TrainReported(
                TrainId train,
                Instant at,
                Heading front,
                Distance lengthMetres,
                Movement state,
                @Nullable String leadUnit,
                Cover cover) {
            this(train, at, front, lengthMetres, state, leadUnit, cover, null);
        }

        public Instant seenAt() {
            return requireNonNullElse(occurredAt, at);
        }

        /** A report from its other end, with the same track covered, is not a move. */
        public boolean hasMovedFrom(TrainReported earlier) {
            return !front.place().equals(earlier.front.place())
                    && !cover.extent().equals(earlier.cover.extent());
        }
    }

    /** An advisory report. It is kept beside what desks have said of the train, and never in its place. */
    @JsonTypeName("train-advised")
    record TrainAdvised(TrainReported report) implements TrainEvent, Untold {
        @Override
        public TrainId train() {
            return report.train();
        }
    }

    /** What a report said, that is older than what is known. It moves nothing. */
    @JsonTypeName("report-came-late")
    record ReportCameLate(TrainReported report) implements TrainEvent, Untold {
        @Override
        public TrainId train() {
            return report.train();
        }
    }

    /** The report that this is, whatever came of it. */
    default Optional<TrainReported> asReport() {
        return Optional.ofNullable(
                this instanceof TrainReported taken
                        ? taken
                        : this instanceof TrainAdvised advice
                                ? advice.report()
                                : this instanceof ReportCameLate late ? late.report() : null);
    }

    @JsonTypeName("train-restrained")
    record TrainRestrained(TrainId train, Instant at, String means) implements TrainEvent, Untold {}

    @JsonTypeName("restraint-broken")
    record RestraintBroken(TrainId train) implements TrainEvent, Untold {}

    @JsonTypeName("train-released")
    record TrainReleased(TrainId train, List<PersonId> permittedBy) implements TrainEvent, Untold {}

    @JsonTypeName("train-cleared")
    record TrainCleared(TrainId train, @Nullable Instant at) implements TrainEvent, Untold {
        public TrainCleared(TrainId train) {
            this(train, null);
        }
    }

    /** A report or a clearance that is older than what is known. It changes nothing. */
    @JsonTypeName("word-came-late")
    record WordCameLate(TrainId train, Instant occurredAt, Instant knownAt) implements TrainEvent, Untold {}

    /** A panel has given this as the last traffic's location, and no report has the train there. */
    @JsonTypeName("train-named")
    record TrainNamed(TrainId train, Instant at, Instant occurredAt, Place place) implements TrainEvent {}

    /** It has been let past, or seen to pass, one of these spots, and no report shows that. It may be anywhere beyond. */
    @JsonTypeName("train-presumed")
    record TrainPresumed(TrainId train, Instant at, List<Heading> beyond) implements TrainEvent {}
}

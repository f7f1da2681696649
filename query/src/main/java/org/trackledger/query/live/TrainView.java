package org.trackledger.query.live;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** What was last reported of a train, and the track that it may be standing on. */
public record TrainView(
        TrainId id,
        TrackId track,
        Kilometrage km,
        Direction direction,
        int lengthMetres,
        Movement state,
        @Nullable String leadUnit,
        Instant reportedAt,
        List<Range> covers) {
    static TrainView of(TrainState train) {
        TrainReported report = requireNonNull(train.report());
        Heading front = report.front();
        return new TrainView(
                train.id(),
                front.track(),
                front.km(),
                front.direction(),
                report.lengthMetres().metres(),
                report.state(),
                report.leadUnit(),
                report.at(),
                report.cover().extent().ranges());
    }
}

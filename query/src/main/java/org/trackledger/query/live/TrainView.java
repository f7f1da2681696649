package org.trackledger.query.live;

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

/**
 * What was last reported of a train, and the track that it may be standing on.
 *
 * @param restraint the means by which it is restrained
 */
public record TrainView(
        TrainId id,
        @Nullable TrackId track,
        @Nullable Kilometrage km,
        @Nullable Direction direction,
        @Nullable Integer lengthMetres,
        @Nullable Movement state,
        @Nullable String leadUnit,
        @Nullable Instant reportedAt,
        List<Range> covers,
        boolean restrained,
        @Nullable String restraint) {
    static TrainView of(TrainState train) {
        TrainReported report = train.report();
        String means = train.restraint() == null ? null : train.restraint().means();
        if (report == null) {
            return new TrainView(
                    train.id(), null, null, null, null, null, null, null, List.of(), train.isRestrained(), means);
        }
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
                report.cover().extent().ranges(),
                train.isRestrained(),
                means);
    }
}

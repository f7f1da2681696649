package org.trackledger.core.traffic;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Place;
import org.trackledger.core.traffic.TrainEvent.RestraintBroken;
import org.trackledger.core.traffic.TrainEvent.TrainCleared;
import org.trackledger.core.traffic.TrainEvent.TrainNamed;
import org.trackledger.core.traffic.TrainEvent.TrainPresumed;
import org.trackledger.core.traffic.TrainEvent.TrainReleased;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainEvent.TrainRestrained;

/**
 * All that is known of one train.
 *
 * @param restraintBroken whether it has moved since it was last restrained
 * @param named where a panel has said that it is, since its last report
 * @param presumed where it has been let go, since its last report
 * @param clearedAt when it left the network, if it has not been heard of since
 */
public record TrainState(
        TrainId id,
        @Nullable TrainReported report,
        @Nullable TrainRestrained restraint,
        boolean restraintBroken,
        @Nullable TrainNamed named,
        @Nullable TrainPresumed presumed,
        @Nullable Instant clearedAt) {
    public TrainState(
            TrainId id, @Nullable TrainReported report, @Nullable TrainRestrained restraint, boolean restraintBroken) {
        this(id, report, restraint, restraintBroken, null, null, null);
    }

    public static TrainState unknown(TrainId id) {
        return new TrainState(id, null, null, false);
    }

    public TrainState after(TrainEvent event) {
        if (event instanceof TrainReported reported) {
            return new TrainState(id, reported, restraint, restraintBroken);
        } else if (event instanceof TrainRestrained restrained) {
            return new TrainState(id, report, restrained, false, named, presumed, clearedAt);
        } else if (event instanceof RestraintBroken) {
            return new TrainState(id, report, restraint, true, named, presumed, clearedAt);
        } else if (event instanceof TrainReleased) {
            return new TrainState(id, report, null, false, named, presumed, clearedAt);
        } else if (event instanceof TrainNamed word) {
            return new TrainState(id, report, restraint, restraintBroken, word, presumed, null);
        } else if (event instanceof TrainPresumed gone) {
            return new TrainState(id, report, restraint, restraintBroken, null, gone, null);
        } else if (event instanceof TrainCleared cleared) {
            return new TrainState(id, null, null, false, null, null, cleared.at());
        }
        return this;
    }

    public Optional<String> leadUnit() {
        return Optional.ofNullable(report).map(TrainReported::leadUnit);
    }

    public boolean isRestrained() {
        return restraint != null && !restraintBroken;
    }

    /** Whether it is on the network, as far as anyone has said. */
    public boolean isKnown() {
        return report != null
                || restraint != null
                || named != null
                || !presumedBeyond().isEmpty();
    }

    /** Where it was last said to be. */
    public Optional<Place> place() {
        return Optional.ofNullable(
                named != null ? named.place() : report != null ? report.front().place() : null);
    }

    public List<Heading> presumedBeyond() {
        return presumed == null ? List.of() : presumed.beyond();
    }

    /** The time of the latest word on where it is. */
    public Optional<Instant> knownAt() {
        return Optional.ofNullable(named != null ? named.occurredAt() : report != null ? report.seenAt() : clearedAt);
    }
}

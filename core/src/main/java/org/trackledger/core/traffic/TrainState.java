package org.trackledger.core.traffic;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.traffic.TrainEvent.RestraintBroken;
import org.trackledger.core.traffic.TrainEvent.TrainReleased;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainEvent.TrainRestrained;

/**
 * All that is known of one train.
 *
 * @param restraintBroken whether it has moved since it was last restrained
 */
public record TrainState(
        TrainId id,
        @Nullable TrainReported report,
        @Nullable TrainRestrained restraint,
        boolean restraintBroken) {
    public static TrainState unknown(TrainId id) {
        return new TrainState(id, null, null, false);
    }

    public TrainState after(TrainEvent event) {
        if (event instanceof TrainReported reported) {
            return new TrainState(id, reported, restraint, restraintBroken);
        } else if (event instanceof TrainRestrained restrained) {
            return new TrainState(id, report, restrained, false);
        } else if (event instanceof RestraintBroken) {
            return new TrainState(id, report, restraint, true);
        } else if (event instanceof TrainReleased) {
            return new TrainState(id, report, null, false);
        }
        return unknown(id);
    }

    public Optional<String> leadUnit() {
        return Optional.ofNullable(report).map(TrainReported::leadUnit);
    }

    public boolean isRestrained() {
        return restraint != null && !restraintBroken;
    }

    /** Whether there is anything left to remember. */
    public boolean isKnown() {
        return report != null || restraint != null;
    }
}

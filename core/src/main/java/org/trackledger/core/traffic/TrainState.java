package org.trackledger.core.traffic;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** All that is known of one train. */
public record TrainState(TrainId id, @Nullable TrainReported report) {
    public static TrainState unknown(TrainId id) {
        return new TrainState(id, null);
    }

    public TrainState after(TrainEvent event) {
        return new TrainState(id, event instanceof TrainReported reported ? reported : report);
    }

    public Optional<String> leadUnit() {
        return Optional.ofNullable(report).map(TrainReported::leadUnit);
    }

    /** Whether there is anything left to remember. */
    public boolean isKnown() {
        return report != null;
    }
}

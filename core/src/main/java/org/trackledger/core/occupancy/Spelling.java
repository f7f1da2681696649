package org.trackledger.core.occupancy;

import java.util.Locale;
import org.trackledger.core.network.Id;
import org.trackledger.core.traffic.TrainId;

/** A train's id whatever its case, as an index key. */
record Spelling(String value) implements Id {
    static Spelling of(TrainId train) {
        return new Spelling(train.value().toLowerCase(Locale.ROOT));
    }
}

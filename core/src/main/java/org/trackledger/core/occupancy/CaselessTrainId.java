package org.trackledger.core.occupancy;

import java.util.Locale;
import org.trackledger.core.network.Id;
import org.trackledger.core.traffic.TrainId;

/** A train's id whatever its case, as an index key. */
record CaselessTrainId(String value) implements Id {
    static CaselessTrainId of(TrainId train) {
        return new CaselessTrainId(train.value().toLowerCase(Locale.ROOT));
    }
}

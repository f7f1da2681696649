package org.trackledger.core.protection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.TrackId;

/** What one Handsignaller is to do for one transit, in order. */
public record Instruction(
        ItemKind post,
        TrackId track,
        Kilometrage km,
        @Nullable DeviceId signal,
        @Nullable String person,
        List<String> steps) {}

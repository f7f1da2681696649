package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.traffic.AboutATrain;
import org.trackledger.core.traffic.TrainId;

@JsonTypeName("end-transit")
public record EndTransit(
        AuthorityId authority, TrainId train, @MayOmit Map<Check, Boolean> checks)
        implements AuthorityCommand, AboutATrain, Checked {}

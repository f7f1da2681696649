package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.traffic.AboutATrain;
import org.trackledger.core.traffic.TrainId;

/** The holder has watched a train pass, and gives the number of its lead unit. */
@JsonTypeName("sight-train")
public record SightTrain(AuthorityId authority, TrainId train, String leadUnit)
        implements AuthorityCommand, AboutATrain {}

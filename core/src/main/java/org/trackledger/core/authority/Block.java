package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.trackledger.core.network.DeviceId;

/** The panel has applied blocking facilities to these devices, for this authority. */
@JsonTypeName("block")
public record Block(AuthorityId authority, List<DeviceId> devices) implements AuthorityCommand, DeviceCommand {}

package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.trackledger.core.network.DeviceId;

/** Gives up this authority's hold on the devices. Each stays blocked while another authority holds it. */
@JsonTypeName("unblock")
public record Unblock(AuthorityId authority, List<DeviceId> devices) implements AuthorityCommand, DeviceCommand {}

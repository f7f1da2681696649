package org.trackledger.core.admin;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Network;

public sealed interface AdminEvent extends Event {
    @JsonTypeName("network-published")
    record NetworkPublished(Network network) implements AdminEvent {}

    @JsonTypeName("token-created")
    record TokenCreated(ClientId name, Instant at, String sha256, List<Scope> scopes, List<DeskId> desks)
            implements AdminEvent {}

    @JsonTypeName("token-revoked")
    record TokenRevoked(ClientId name) implements AdminEvent {}
}

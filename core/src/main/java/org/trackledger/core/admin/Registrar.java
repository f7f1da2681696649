package org.trackledger.core.admin;

import static java.util.Objects.requireNonNull;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventhandling.EventBus;
import org.axonframework.eventhandling.GenericEventMessage;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.admin.AdminCommand.RevokeToken;
import org.trackledger.core.admin.AdminEvent.NetworkPublished;
import org.trackledger.core.admin.AdminEvent.TokenCreated;
import org.trackledger.core.admin.AdminEvent.TokenRevoked;
import org.trackledger.core.decision.Occasion;

/** Handles the commands that belong to no aggregate. */
public final class Registrar {
    private final EventBus events;

    public Registrar(EventBus events) {
        this.events = events;
    }

    @CommandHandler
    void handle(PublishNetwork publish, Occasion occasion) {
        occasion.enforce(publish);
        publish(new NetworkPublished(requireNonNull(publish.network())));
    }

    @CommandHandler
    void handle(CreateToken create, Occasion occasion) {
        publish(new TokenCreated(create.name(), occasion.now(), create.sha256(), create.scopes(), create.desks()));
    }

    @CommandHandler
    void handle(RevokeToken revoke) {
        publish(new TokenRevoked(revoke.name()));
    }

    private void publish(AdminEvent event) {
        events.publish(GenericEventMessage.asEventMessage(event));
    }
}

package org.trackledger.core.admin;

import static java.util.Objects.requireNonNull;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventhandling.EventBus;
import org.axonframework.eventhandling.GenericEventMessage;
import org.trackledger.core.admin.AdminCommand.ChangeKey;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.admin.AdminCommand.RecordLoss;
import org.trackledger.core.admin.AdminCommand.RegisterPerson;
import org.trackledger.core.admin.AdminCommand.RevokeToken;
import org.trackledger.core.admin.AdminCommand.RotateToken;
import org.trackledger.core.admin.AdminEvent.KeyChanged;
import org.trackledger.core.admin.AdminEvent.NetworkPublished;
import org.trackledger.core.admin.AdminEvent.NumbersSpent;
import org.trackledger.core.admin.AdminEvent.PersonRegistered;
import org.trackledger.core.admin.AdminEvent.TokenCreated;
import org.trackledger.core.admin.AdminEvent.TokenRevoked;
import org.trackledger.core.admin.AdminEvent.TokenRotated;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Occasion;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;

/** Handles the commands that belong to no aggregate. */
public final class Registrar {
    /** What the recording of a loss needs of the railway. */
    public interface Losses extends Occasion {
        AlarmRaised alarmFor(RecordLoss loss);
    }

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
        publish(new TokenCreated(
                create.name(),
                occasion.now(),
                create.sha256(),
                create.scopes(),
                create.desks(),
                create.person(),
                create.expires()));
    }

    @CommandHandler
    void handle(RotateToken rotate, Occasion occasion) {
        publish(new TokenRotated(
                rotate.name(),
                occasion.now(),
                rotate.sha256(),
                rotate.expires(),
                occasion.now().plusSeconds(rotate.overlapSeconds())));
    }

    @CommandHandler
    void handle(RevokeToken revoke) {
        publish(new TokenRevoked(revoke.name()));
    }

    @CommandHandler
    void handle(RecordLoss loss, Losses losses) {
        publish(losses.alarmFor(loss));
        publish(new NumbersSpent(loss.lastNumber()));
    }

    @CommandHandler
    void handle(ChangeKey change) {
        publish(new KeyChanged(change.previousKey(), change.key()));
    }

    @CommandHandler
    void handle(RegisterPerson person, Occasion occasion) {
        publish(new PersonRegistered(person.id(), person.name(), person.competences(), occasion.now()));
    }

    private void publish(Event event) {
        events.publish(GenericEventMessage.asEventMessage(event));
    }
}

package org.trackledger.core.notice;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventhandling.EventBus;
import org.axonframework.eventhandling.GenericEventMessage;
import org.trackledger.core.decision.Occasion;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;

/** Handles the commands that put a restriction up, and that tell drivers of one. */
public final class RestrictionDesk {
    /** What these handlers need of the rules. Each throws unless the actor may take the step. */
    public interface Rules extends Occasion {
        RestrictionImposed restrictionFor(ImposeRestriction impose);

        TrainWarned warningFor(Warn warn);
    }

    private final EventBus events;

    public RestrictionDesk(EventBus events) {
        this.events = events;
    }

    @CommandHandler
    void handle(ImposeRestriction impose, Rules rules) {
        events.publish(GenericEventMessage.asEventMessage(rules.restrictionFor(impose)));
    }

    @CommandHandler
    void handle(Warn warn, Rules rules) {
        events.publish(GenericEventMessage.asEventMessage(rules.warningFor(warn)));
    }
}

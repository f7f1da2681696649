package org.trackledger.core.notice;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventhandling.EventBus;
import org.axonframework.eventhandling.GenericEventMessage;
import org.trackledger.core.decision.Occasion;
import org.trackledger.core.notice.NoticeCommand.AcknowledgeAlarm;
import org.trackledger.core.notice.NoticeCommand.LiftRestriction;
import org.trackledger.core.notice.NoticeEvent.AlarmAcknowledged;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.Posted;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.RestrictionLifted;

/** Handles the commands that take notices down. */
public final class Noticeboard {
    /** What these handlers need of the rules. */
    public interface Rules extends Occasion {
        /** The notice that a command names. Throws unless it is up, and the actor may take it down. */
        Posted noticeFor(NoticeCommand command);
    }

    private final EventBus events;

    public Noticeboard(EventBus events) {
        this.events = events;
    }

    @CommandHandler
    void handle(AcknowledgeAlarm acknowledge, Rules rules) {
        AlarmRaised alarm = (AlarmRaised) rules.noticeFor(acknowledge);
        events.publish(GenericEventMessage.asEventMessage(
                new AlarmAcknowledged(alarm.id(), alarm.authority(), alarm.place())));
    }

    @CommandHandler
    void handle(LiftRestriction lift, Rules rules) {
        RestrictionImposed imposed = (RestrictionImposed) rules.noticeFor(lift);
        events.publish(GenericEventMessage.asEventMessage(new RestrictionLifted(
                imposed.id(), imposed.authority(), imposed.restriction().range())));
    }
}

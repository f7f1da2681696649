package org.trackledger.api.demo;

import java.time.Duration;
import java.time.Instant;
import org.trackledger.core.notice.NoticeCommand.AcknowledgeAlarm;
import org.trackledger.core.notice.NoticeCommand.LiftRestriction;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.Notices;

/** Takes down the alarms and restrictions that the demo's own people have caused, once they have been up for a time. */
final class Supervisor implements Stage.Player {
    private final Cast cast;

    Supervisor(Cast cast) {
        this.cast = cast;
    }

    @Override
    public Duration act() {
        Notices notices = cast.railway().notices();
        notices.all(AlarmRaised.class)
                .filter(alarm -> isOlderThan(alarm.at(), Duration.ofMinutes(20)))
                .forEach(alarm -> cast.send(
                        cast.at(alarm.desks().get(0)),
                        new AcknowledgeAlarm(
                                alarm.id(), "Spoke to the operator, who has stopped. Reported as an irregularity")));
        notices.all(RestrictionImposed.class)
                .filter(imposed -> isOlderThan(imposed.at(), Duration.ofHours(4)))
                .forEach(imposed -> cast.send(
                        cast.at(imposed.desks().get(0)),
                        new LiftRestriction(imposed.id(), "Inspected, and fit for line speed")));
        return Cast.minutes(10);
    }

    private boolean isOlderThan(Instant posted, Duration age) {
        return posted.plus(age).isBefore(cast.now());
    }
}

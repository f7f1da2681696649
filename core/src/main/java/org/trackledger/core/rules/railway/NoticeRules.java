package org.trackledger.core.rules.railway;

import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;

import java.util.List;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Network;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.notice.NoticeCommand;
import org.trackledger.core.notice.NoticeCommand.AcknowledgeAlarm;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.Posted;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.rules.step.DeskRules;

/** An alarm or a restriction is taken down by a desk that it affects. A lost record is for a Network Controller. */
public final class NoticeRules {
    private NoticeRules() {}

    public static Posted noticeFor(NoticeCommand command, Actor actor, Railway railway) {
        NoticeId id = command.id();
        boolean alarm = command instanceof AcknowledgeAlarm;
        if (alarm && id.isOverdue()) {
            throw new Refused(NOT_APPLICABLE
                    .because("An overdue alarm ends when its authority is extended, fulfilled or cancelled")
                    .about(id));
        }
        if (alarm && id.isOfASilence()) {
            throw new Refused(NOT_APPLICABLE
                    .because("A silent feed's alarm ends when it sends again, or its token is revoked")
                    .about(id));
        }
        Posted notice = thatIsUp(id, alarm, railway);
        // If a later network has none of its desks, any desk may, or it could never come down.
        Network network = railway.network();
        boolean forAController = notice instanceof AlarmRaised raised && raised.kind() == AlarmKind.RECORD_LOST;
        List<DeskId> desks = notice.desks().stream()
                .filter(desk -> forAController ? network.controlArea(desk).isPresent() : network.hasDesk(desk))
                .toList();
        if (actor.desk() == null || !(desks.isEmpty() || desks.contains(actor.desk()))) {
            throw new Refused(WRONG_ACTOR
                    .because(
                            "%s is for an affected desk (%s), not for %s",
                            id, Lists.inWords(desks, "or"), actor.party())
                    .about(actor.party()));
        }
        Refused.throwIfAny(DeskRules.notHeldBy(actor, railway).stream());
        return notice;
    }

    static Posted thatIsUp(NoticeId id, boolean alarm, Railway railway) {
        int number = id.number()
                .filter(given -> given <= railway.notices().lastNumber()
                        && id.equals(alarm ? NoticeId.alarm(given) : NoticeId.restriction(given)))
                .orElse(0);
        if (number == 0) {
            throw new NotFound("There is no " + (alarm ? "alarm " : "restriction ") + id);
        }
        return railway.notices()
                .find(id)
                .orElseThrow(() ->
                        new Refused(WRONG_STATE.because("%s is not open", id).about(id)));
    }
}

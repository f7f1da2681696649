package org.trackledger.core.rules.step;

import static org.trackledger.core.decision.RefusalCode.TRACK_IN_DOUBT;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.core.admin.AdminCommand.RecordLoss;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.occupancy.Railway;

/** People or trains may be on track whose record has been lost. Nobody is let on to it, and no block comes off it. */
public final class TrackInDoubt {
    private static final Set<Class<?>> GRANTS = Set.of(
            Authorise.class,
            Issue.class,
            Extend.class,
            StartWork.class,
            LiftBlock.class,
            BeginTransit.class,
            PermitEntry.class,
            Unblock.class);

    private TrackInDoubt() {}

    static Stream<Refusal> check(Command command, RuleContext at) {
        if (!GRANTS.contains(command.getClass())) {
            return Stream.empty();
        }
        return at.railway()
                .notices()
                .activeAlarms()
                .filter(alarm -> alarm.inDoubt() != null
                        && alarm.inDoubt().overlaps(at.footprint().protectedArea()))
                .map(alarm -> TRACK_IN_DOUBT
                        .because(
                                "%s: a Network Controller must look into it, and acknowledge %s",
                                alarm.message(), alarm.id())
                        .about(alarm.id()));
    }

    /** It names whoever holds that track now, since the store may have granted it again. */
    public static AlarmRaised alarmFor(RecordLoss loss, Railway railway, Instant now) {
        List<AuthorityId> holders = railway.occupancy()
                .liveAt(loss.track().sites())
                .filter(other ->
                        other.limits().overlaps(loss.track()) && !other.id().equals(loss.authority()))
                .map(AuthorityState::id)
                .toList();
        return new AlarmRaised(
                NoticeId.alarm(railway.notices().lastNumber() + 1),
                AlarmKind.RECORD_LOST,
                loss.authority(),
                loss.train(),
                loss.place(),
                now,
                "The store has lost " + loss.what()
                        + (holders.isEmpty()
                                ? ""
                                : ". It now shows " + Lists.inWords(holders, "and") + " on that track"),
                loss.desks(),
                false,
                loss.track());
    }
}

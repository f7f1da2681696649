package org.trackledger.query.replay;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;

/** One entry, in words. */
public record TimelineItem(
        long position,
        Instant recordedAt,
        @Nullable Instant occurredAt,
        String localTime,
        ClientId client,
        @Nullable Actor actor,
        String command,
        List<AuthorityId> authorities,
        boolean refused,
        boolean alarm,
        String text) {
    public static TimelineItem of(Frame frame) {
        Entry entry = frame.entry();
        return new TimelineItem(
                entry.position(),
                entry.recordedAt(),
                entry.occurredAt(),
                frame.network().localTime(entry.recordedAt()),
                entry.client(),
                entry.actor(),
                Command.nameOf(entry.command().getClass()),
                entry.authorities().toList(),
                entry.isRefused(),
                entry.eventsOf(AlarmRaised.class).findAny().isPresent(),
                Narrator.tell(frame));
    }
}

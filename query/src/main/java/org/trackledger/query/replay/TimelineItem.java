package org.trackledger.query.replay;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Network;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/**
 * One entry, in words.
 *
 * @param signedIn whether the credential was the actor's own. Otherwise the client vouched for them.
 */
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
        String text,
        @Nullable Boolean signedIn) {

    public TimelineItem(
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
        this(
                position,
                recordedAt,
                occurredAt,
                localTime,
                client,
                actor,
                command,
                authorities,
                refused,
                alarm,
                text,
                actor == null ? null : false);
    }

    public static TimelineItem of(Frame frame) {
        return of(frame.entry(), frame.network());
    }

    public static TimelineItem of(Entry entry, Network network) {
        return of(entry, network, report -> false);
    }

    /** @param told which of a batch's reports to put in words */
    static TimelineItem of(Entry entry, Network network, Predicate<TrainReported> told) {
        return new TimelineItem(
                entry.position(),
                entry.recordedAt(),
                entry.occurredAt(),
                network.localTime(entry.recordedAt()),
                entry.client(),
                entry.actor(),
                Command.nameOf(entry.command().getClass()),
                entry.authorities().toList(),
                entry.isRefused(),
                entry.eventsOf(AlarmRaised.class).findAny().isPresent(),
                Narrator.tell(entry, network, told),
                entry.signedIn());
    }
}

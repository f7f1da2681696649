package org.trackledger.core.consequence;

import static org.trackledger.core.decision.RefusalCode.SECURITY_CODE_MISMATCH;
import static org.trackledger.core.notice.AlarmKind.WRONG_SECURITY_CODES;

import java.util.List;
import org.trackledger.core.authority.AuthorityEvent.WrongCodeQuoted;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Few;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.notice.Notices;

/** One wrong security code is a slip. Several may be someone giving back track that is not theirs. */
@Internal
public final class CodeWatch {
    private static final int SUSPICIOUS = 3;

    private CodeWatch() {}

    /** What a refused command leaves in the record, besides its refusals. */
    public static List<Event> tracesOf(Command command, List<Refusal> refusals) {
        return command instanceof Fulfil fulfil
                        && fulfil.securityCode() != null
                        && Few.any(refusals, refusal -> refusal.code() == SECURITY_CODE_MISMATCH)
                ? List.of(new WrongCodeQuoted(fulfil.authority()))
                : List.of();
    }

    /** It stops no work, since the track has not been given back. */
    static void follow(Event cause, Consequences entry) {
        if (!(cause instanceof WrongCodeQuoted wrong)) {
            return;
        }
        AuthorityState authority = entry.authority(wrong.authority());
        Notices notices = entry.railway().notices();
        int count = authority.holding().wrongCodes();
        if (count >= SUSPICIOUS
                && notices.all(AlarmRaised.class)
                        .noneMatch(open -> open.kind() == WRONG_SECURITY_CODES
                                && authority.id().equals(open.authority()))) {
            entry.add(new AlarmRaised(
                    NoticeId.alarm(notices.lastNumber() + 1),
                    WRONG_SECURITY_CODES,
                    authority.id(),
                    null,
                    authority.limits().ranges().get(0).end(Direction.UP).place(),
                    entry.now(),
                    count + " wrong security codes have been quoted to fulfil " + authority.id()
                            + ": find out who is calling, and whether "
                            + authority.holder().name() + " is clear",
                    authority.footprint().desks(),
                    false,
                    null));
        }
    }
}

package org.trackledger.core.journal;

import org.trackledger.core.admin.AdminEvent;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.decision.Event;
import org.trackledger.core.desk.Desk;
import org.trackledger.core.desk.DeskTaken;
import org.trackledger.core.input.Internal;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.notice.WarningsGiven;
import org.trackledger.core.traffic.FeedHeard;
import org.trackledger.core.traffic.Train;
import org.trackledger.core.traffic.TrainEvent;

/** The aggregate that an event belongs to, as Axon's messages name it. */
@Internal
public record Origin(String type, String id) {
    /** What closes each entry. */
    public static final Origin JOURNAL = new Origin("Journal", "journal");

    private static final Origin NOTICES = new Origin("Noticeboard", "notices");
    private static final Origin ADMIN = new Origin("Registrar", "admin");

    public static Origin of(Event event) {
        if (event instanceof AuthorityEvent step) {
            return new Origin("Authority", step.authority().toString());
        } else if (event instanceof TrainEvent word) {
            return new Origin("Train", Train.STREAMS.of(word.train()));
        } else if (event instanceof DeskTaken taken) {
            return new Origin("Desk", Desk.STREAMS.of(taken.desk()));
        } else if (event instanceof NoticeEvent || event instanceof WarningsGiven || event instanceof FeedHeard) {
            return NOTICES;
        } else if (event instanceof AdminEvent) {
            return ADMIN;
        }
        throw new IllegalArgumentException(event.getClass().getSimpleName() + " belongs to no aggregate");
    }
}

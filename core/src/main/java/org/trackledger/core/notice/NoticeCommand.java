package org.trackledger.core.notice;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Command;

/** Takes a notice down, with a note of why that is safe. */
public sealed interface NoticeCommand extends Command {
    NoticeId id();

    @JsonTypeName("acknowledge-alarm")
    record AcknowledgeAlarm(NoticeId id, String note) implements NoticeCommand {}

    @JsonTypeName("lift-restriction")
    record LiftRestriction(NoticeId id, String note) implements NoticeCommand {}
}

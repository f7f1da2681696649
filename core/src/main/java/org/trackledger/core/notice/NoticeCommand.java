package org.trackledger.core.notice;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;

/** Takes a notice down, with a note of why that is safe. */
public sealed interface NoticeCommand extends Command {
    @Override
    Phrase phrase(Network network);

    NoticeId id();

    @JsonTypeName("acknowledge-alarm")
    @Form(title = "Acknowledge")
    record AcknowledgeAlarm(
            NoticeId id, @Asked("What was done") String note) implements NoticeCommand {
        @Override
        public Phrase phrase(Network network) {
            return new Phrase("acknowledge", "acknowledged", "alarm " + id + " (" + note + ")");
        }
    }

    @JsonTypeName("lift-restriction")
    @Form(title = "Lift")
    record LiftRestriction(
            NoticeId id, @Asked("What was done") String note) implements NoticeCommand {
        @Override
        public Phrase phrase(Network network) {
            return new Phrase("lift", "lifted", "restriction " + id + " (" + note + ")");
        }
    }
}

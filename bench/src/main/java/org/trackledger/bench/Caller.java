package org.trackledger.bench;

import java.util.List;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Request;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Entry;

/** One client of whatever is being measured. */
interface Caller {
    /** @param authority the one that a request made, if it did */
    record Answer(boolean refused, AuthorityId authority) {}

    Answer send(Step step, AuthorityId authority);

    /** A figure counts only if every command had the outcome that it had in rehearsal. */
    default AuthorityId play(List<Step> steps, AuthorityId first, Runnable afterEach) {
        AuthorityId authority = first;
        for (Step step : steps) {
            Answer answer = send(step, authority);
            if (answer.refused() != step.refused()) {
                throw new IllegalStateException("Not as rehearsed: " + step.rehearsed());
            }
            authority = step.rehearsed() instanceof Request ? answer.authority() : authority;
            afterEach.run();
        }
        return authority;
    }

    static Caller of(Ledger ledger) {
        return (step, authority) -> {
            Entry entry = ledger.decide(Submission.of(
                            Scene.TEST_CLIENT, step.actor(), step.command().apply(authority)))
                    .entry();
            return new Answer(entry.isRefused(), entry.authority().orElse(null));
        };
    }
}

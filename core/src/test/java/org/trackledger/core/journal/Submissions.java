package org.trackledger.core.journal;

import java.util.Map;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;

/** For tests that need a command in hand, to send it at a moment of their choosing. */
public final class Submissions {
    private Submissions() {}

    public static Submission authorising(Job job) {
        return authorising(job, false);
    }

    public static Submission dryRunOfAuthorising(Job job) {
        return authorising(job, true);
    }

    private static Submission authorising(Job job, boolean dryRun) {
        return new Submission(
                Scene.TEST_CLIENT,
                job.controller(),
                new Authorise(job.id(), job.signaller().desk(), Map.of()),
                null,
                null,
                dryRun);
    }
}

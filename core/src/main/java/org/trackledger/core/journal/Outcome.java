package org.trackledger.core.journal;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.occupancy.Railway;

/**
 * What became of a submission.
 *
 * @param entry durable, unless the submission was a dry run
 * @param authority the one that the command addressed, as the entry left it
 * @param railway as the entry left it or, for a repeat, as it is now
 * @param repeat whether the entry is an earlier one, found by its idempotency key
 */
public record Outcome(
        Entry entry,
        @Nullable AuthorityState authority,
        Railway railway,
        @Nullable SecurityCode securityCode,
        boolean repeat) {
    public Outcome(
            Entry entry, @Nullable AuthorityState authority, Railway railway, @Nullable SecurityCode securityCode) {
        this(entry, authority, railway, securityCode, false);
    }
}

package org.trackledger.core.journal;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.journal.format.Entry;

/**
 * What became of a submission.
 *
 * @param entry durable, unless the submission was a dry run
 * @param authority the one that the command addressed, as the entry left it
 */
public record Outcome(
        Entry entry,
        @Nullable AuthorityState authority,
        @Nullable SecurityCode securityCode) {}

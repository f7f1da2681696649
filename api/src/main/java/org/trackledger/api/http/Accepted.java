package org.trackledger.api.http;

import org.jspecify.annotations.Nullable;
import org.trackledger.query.live.AuthorityView;

/**
 * The answer to a command that the rules allowed.
 *
 * @param position of its entry; for a dry run, of the last entry that it was decided on
 */
public record Accepted(
        long position,
        @Nullable Boolean dryRun,
        @Nullable AuthorityView authority,
        @Nullable String securityCode) {}

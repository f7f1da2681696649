package org.trackledger.api.http;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.protection.Instruction;
import org.trackledger.core.protection.Warning;
import org.trackledger.query.live.AuthorityView;
import org.trackledger.query.live.NoticeQueries.RestrictionView;

/**
 * The answer to a command that the rules allowed.
 *
 * @param position of its entry; for a dry run, of the last entry that it was decided on
 */
public record Accepted(
        long position,
        @Nullable Boolean dryRun,
        @Nullable AuthorityView authority,
        @Nullable List<Warning> warnings,
        @Nullable String securityCode,
        @Nullable List<Instruction> instructions,
        @Nullable RestrictionView restriction) {}

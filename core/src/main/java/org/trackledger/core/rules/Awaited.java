package org.trackledger.core.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.RefusalCode;

/**
 * One thing that an authority is waiting for.
 *
 * @param command the step that is wanted
 * @param from the desks or people, any of whom can take it
 * @param code the refusal that the next milestone would get without it; none if this is that milestone
 */
public record Awaited(
        String command, List<String> from, @Nullable RefusalCode code, String message) {}

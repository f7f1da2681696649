package org.trackledger.core.traffic;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Event;

/** @param due when its next batch must have come; absent if it no longer promises one */
@JsonTypeName("feed-heard")
public record FeedHeard(
        ClientId client, Instant at, @Nullable Instant due) implements Event, Event.Untold {}

package org.trackledger.core.authority;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.Authorised;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.FulfilmentConfirmed;
import org.trackledger.core.authority.AuthorityEvent.Issued;

/** The milestones that an authority has reached. */
public record Progress(
        @Nullable Authorised authorised,
        @Nullable Issued issued,
        @Nullable Fulfilled fulfilled,
        boolean fulfilmentConfirmed,
        @Nullable Cancelled cancelled) {
    static final Progress NONE = new Progress(null, null, null, false, null);

    public Status status() {
        if (cancelled != null) {
            return Status.CANCELLED;
        }
        if (fulfilled != null) {
            return Status.FULFILLED;
        }
        if (issued != null) {
            return Status.ISSUED;
        }
        return authorised != null ? Status.AUTHORISED : Status.REQUESTED;
    }

    public Optional<Instant> endedAt() {
        return Optional.ofNullable(fulfilled)
                .map(Fulfilled::at)
                .or(() -> Optional.ofNullable(cancelled).map(Cancelled::at));
    }

    Progress after(AuthorityEvent event) {
        return new Progress(
                event instanceof Authorised now ? now : authorised,
                event instanceof Issued now ? now : issued,
                event instanceof Fulfilled now ? now : fulfilled,
                fulfilmentConfirmed || event instanceof FulfilmentConfirmed,
                event instanceof Cancelled now ? now : cancelled);
    }
}

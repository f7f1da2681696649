package org.trackledger.core.admin;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Network;

public sealed interface AdminEvent extends Event {
    @JsonTypeName("network-published")
    record NetworkPublished(Network network) implements AdminEvent, Untold {}

    @JsonTypeName("token-created")
    record TokenCreated(
            ClientId name,
            Instant at,
            String sha256,
            List<Scope> scopes,
            List<DeskId> desks,
            @Nullable Person person,
            @Nullable Instant expires)
            implements AdminEvent, Untold {

        public TokenCreated(ClientId name, Instant at, String sha256, List<Scope> scopes, List<DeskId> desks) {
            this(name, at, sha256, scopes, desks, null, null);
        }
    }

    /** @param earlierExpire when the client's earlier secrets stop working, if they have not already */
    @JsonTypeName("token-rotated")
    record TokenRotated(
            ClientId name,
            Instant at,
            String sha256,
            @Nullable Instant expires,
            Instant earlierExpire) implements AdminEvent, Untold {}

    @JsonTypeName("token-revoked")
    record TokenRevoked(ClientId name) implements AdminEvent, Untold {}

    /** Authorities had these numbers in entries that were lost, so they are not given again. */
    @JsonTypeName("numbers-spent")
    record NumbersSpent(int lastNumber) implements AdminEvent, Untold {}

    /** Checkpoints that cover this entry are signed with {@code key}. */
    @JsonTypeName("key-changed")
    record KeyChanged(@Nullable String previousKey, String key) implements AdminEvent, Untold {}

    @JsonTypeName("person-registered")
    record PersonRegistered(PersonId id, String name, List<Competence> competences, Instant at)
            implements AdminEvent, Untold {
        public Optional<Instant> lapseOf(AuthorityKind kind) {
            return competences.stream()
                    .filter(held -> held.kind() == kind)
                    .map(Competence::until)
                    .findFirst();
        }
    }
}

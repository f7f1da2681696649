package org.trackledger.core.journal;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.input.Internal;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.format.Sha256;

/**
 * A command, with who sent it and how.
 *
 * @param signedIn whether the credential is the actor's own
 * @param ifMatch the {@link Version}s of its authority or network that it may be taken on; none means any
 */
public record Submission(
        ClientId client,
        @Nullable Actor actor,
        Command command,
        @Nullable Instant occurredAt,
        @Nullable String idempotencyKey,
        boolean dryRun,
        boolean signedIn,
        List<String> ifMatch) {

    public Submission(
            ClientId client,
            @Nullable Actor actor,
            Command command,
            @Nullable Instant occurredAt,
            @Nullable String idempotencyKey,
            boolean dryRun) {
        this(client, actor, command, occurredAt, idempotencyKey, dryRun, false, List.of());
    }

    public static Submission of(ClientId client, @Nullable Actor actor, Command command) {
        return new Submission(client, actor, command, null, null, false);
    }

    /** The same for any two ways of writing one command. */
    @Internal
    public String digest(SecurityCodes codes) {
        record Content(@Nullable Actor actor, @Nullable Instant occurredAt, Command command) {}
        byte[] code = command instanceof Fulfil fulfil && fulfil.securityCode() != null
                ? codes.blind(fulfil.securityCode())
                : new byte[0];
        return Sha256.hex(Json.MAPPER.writeValueAsBytes(new Content(actor, occurredAt, command)), code);
    }
}

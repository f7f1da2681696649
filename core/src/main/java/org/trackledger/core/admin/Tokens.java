package org.trackledger.core.admin;

import java.util.List;
import java.util.Optional;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.AdminCommand.RevokeToken;
import org.trackledger.core.admin.AdminEvent.TokenCreated;
import org.trackledger.core.admin.AdminEvent.TokenRevoked;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.Faults;

/** Every token ever created. A name is never used twice, so an entry's client means one thing for good. */
public record Tokens(List<TokenCreated> created, List<ClientId> revoked) {
    public static final Tokens NONE = new Tokens(List.of(), List.of());

    public Optional<TokenCreated> validWithHash(String sha256) {
        return created.stream()
                .filter(token -> token.sha256().equals(sha256) && !revoked.contains(token.name()))
                .findFirst();
    }

    /** Reports a name that is taken, or a revocation of something that never was. */
    public void inspect(Command command, Faults faults) {
        if (command instanceof CreateToken create) {
            faults.at("name").require(!has(create.name()), "has been used before, and names are never reused");
        } else if (command instanceof RevokeToken revoke) {
            faults.at("name").require(has(revoke.name()), "there is no token named " + revoke.name());
        }
    }

    private boolean has(ClientId name) {
        return created.stream().anyMatch(token -> token.name().equals(name));
    }

    public Tokens after(AdminEvent event) {
        if (event instanceof TokenCreated token) {
            return new Tokens(Lists.with(created, List.of(token)), revoked);
        }
        if (event instanceof TokenRevoked token) {
            return new Tokens(created, Lists.with(revoked, List.of(token.name())));
        }
        return this;
    }
}

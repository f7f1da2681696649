package org.trackledger.core.admin;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.AdminCommand.RevokeToken;
import org.trackledger.core.admin.AdminCommand.RotateToken;
import org.trackledger.core.admin.AdminEvent.TokenCreated;
import org.trackledger.core.admin.AdminEvent.TokenRevoked;
import org.trackledger.core.admin.AdminEvent.TokenRotated;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Few;

/** Every token ever created, once for each secret that it has had. A name is never used twice, so an entry's client means one thing for good. */
public record Tokens(List<TokenCreated> created, List<ClientId> revoked) {
    public static final Tokens NONE = new Tokens(List.of(), List.of());

    public Optional<TokenCreated> validWithHash(String sha256) {
        return created.stream()
                .filter(token -> token.sha256().equals(sha256) && !revoked.contains(token.name()))
                .findFirst();
    }

    public Optional<TokenCreated> validWithHash(String sha256, Instant now) {
        return validWithHash(sha256).filter(token -> token.expires() == null || now.isBefore(token.expires()));
    }

    /** With its newest secret. */
    public Optional<TokenCreated> named(ClientId name) {
        return created.stream().filter(token -> token.name().equals(name)).reduce((earlier, later) -> later);
    }

    /** Reports a name that is taken, or a revocation of something that never was. */
    public void inspect(Command command, Faults faults) {
        if (command instanceof CreateToken create) {
            faults.at("name")
                    .require(
                            !has(create.name()),
                            "has been used before, and names are never reused: `token rotate` gives " + create.name()
                                    + " a new token");
        } else if (command instanceof RevokeToken revoke) {
            faults.at("name").require(has(revoke.name()), "there is no token named " + revoke.name());
        } else if (command instanceof RotateToken rotate) {
            faults.at("name").require(has(rotate.name()), "there is no token named " + rotate.name());
            faults.at("name").require(!revoked.contains(rotate.name()), "has been revoked, so create another");
        }
    }

    private boolean has(ClientId name) {
        return named(name).isPresent();
    }

    private Tokens rotated(TokenRotated next, TokenCreated latest) {
        List<TokenCreated> earlier = Few.map(
                created,
                token -> token.name().equals(next.name())
                                && (token.expires() == null || token.expires().isAfter(next.earlierExpire()))
                        ? withSecret(token, token.at(), token.sha256(), next.earlierExpire())
                        : token);
        return new Tokens(
                Lists.with(earlier, List.of(withSecret(latest, next.at(), next.sha256(), next.expires()))), revoked);
    }

    private static TokenCreated withSecret(TokenCreated token, Instant at, String sha256, @Nullable Instant expires) {
        return new TokenCreated(token.name(), at, sha256, token.scopes(), token.desks(), token.person(), expires);
    }

    public Tokens after(AdminEvent event) {
        if (event instanceof TokenCreated token) {
            return new Tokens(Lists.with(created, List.of(token)), revoked);
        }
        if (event instanceof TokenRotated next) {
            return named(next.name()).map(latest -> rotated(next, latest)).orElse(this);
        }
        if (event instanceof TokenRevoked token) {
            return new Tokens(created, Lists.with(revoked, List.of(token.name())));
        }
        return this;
    }
}

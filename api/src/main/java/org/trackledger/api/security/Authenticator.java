package org.trackledger.api.security;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.trackledger.core.admin.AdminEvent.TokenCreated;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.admin.Tokens;

/** Finds the client behind a bearer token. */
public final class Authenticator implements AuthenticationManager {
    private final Supplier<Tokens> tokens;
    private final @Nullable String adminTokenHash;
    private final @Nullable JwtClients jwts;

    public Authenticator(Supplier<Tokens> tokens, @Nullable String adminToken, @Nullable JwtClients jwts) {
        this.tokens = tokens;
        this.adminTokenHash = adminToken == null ? null : BearerTokens.hash(adminToken);
        this.jwts = jwts;
    }

    @Override
    public Authentication authenticate(Authentication request) throws AuthenticationException {
        return clientWith(((BearerTokenAuthenticationToken) request).getToken()).authenticated();
    }

    /** Only hashes are compared, so the time taken says nothing about any token. */
    private Client clientWith(String token) {
        String hash = BearerTokens.hash(token);
        if (hash.equals(adminTokenHash)) {
            return new Client(BearerTokens.ADMIN_CLIENT, EnumSet.allOf(Scope.class), null, () -> true);
        }
        Optional<TokenCreated> stored = tokens.get().validWithHash(hash);
        if (stored.isPresent()) {
            TokenCreated found = stored.get();
            return new Client(
                    found.name(),
                    Set.copyOf(found.scopes()),
                    found.desks().isEmpty() ? null : found.desks(),
                    () -> tokens.get().validWithHash(hash).isPresent());
        }
        if (jwts != null && token.contains(".")) {
            return jwts.clientWith(token);
        }
        throw new InvalidBearerTokenException("The token is unknown or revoked");
    }
}

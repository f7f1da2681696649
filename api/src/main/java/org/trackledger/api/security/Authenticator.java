package org.trackledger.api.security;

import java.time.Instant;
import java.time.InstantSource;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
import org.trackledger.core.decision.ClientId;

/** Finds the client behind a bearer token. */
public final class Authenticator implements AuthenticationManager {
    private final Supplier<Tokens> tokens;
    private final InstantSource clock;
    private final Map<ClientId, Instant> lastSeen = new ConcurrentHashMap<>();
    private final @Nullable String adminTokenHash;
    private final @Nullable JwtClients jwts;

    public Authenticator(
            Supplier<Tokens> tokens, InstantSource clock, @Nullable String adminToken, @Nullable JwtClients jwts) {
        this.clock = clock;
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
        Optional<TokenCreated> stored = valid(hash);
        if (stored.isPresent()) {
            TokenCreated found = stored.get();
            return new Client(
                    found.name(),
                    Set.copyOf(found.scopes()),
                    found.desks().isEmpty() ? null : found.desks(),
                    () -> valid(hash).isPresent(),
                    found.person());
        }
        if (jwts != null && token.contains(".")) {
            return jwts.clientWith(token);
        }
        throw new InvalidBearerTokenException(
                tokens.get().validWithHash(hash).isPresent()
                        ? "The token has expired"
                        : "The token is unknown or revoked");
    }

    private Optional<TokenCreated> valid(String hash) {
        Instant now = clock.instant();
        Optional<TokenCreated> found = tokens.get().validWithHash(hash, now);
        found.filter(token -> token.person() != null).ifPresent(token -> lastSeen.put(token.name(), now));
        return found;
    }

    /** Whether a personal token has a stream open on this node, or has just called. */
    public boolean isPresent(ClientId client) {
        return lastSeen.getOrDefault(client, Instant.MIN)
                .isAfter(clock.instant().minusSeconds(10));
    }

    public Optional<SignIn> signIn() {
        return Optional.ofNullable(jwts).flatMap(JwtClients::signIn);
    }
}

package org.trackledger.api.security;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.security.oauth2.server.resource.authentication.JwtGrantedAuthoritiesConverter;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.network.DeskId;

/** Accepts JWTs from one issuer or key. Scopes come from {@code scope} or {@code scp}, and a {@code desks} claim limits them. */
public final class JwtClients {
    /** The issuer's keys could not be fetched, so the token may well be good. */
    public static final class IssuerUnreachable extends AuthenticationException {
        IssuerUnreachable(Throwable cause) {
            super("The token's issuer cannot be reached", cause);
        }
    }

    private final NimbusJwtDecoder decoder;

    /** With no key, the issuer's are discovered at the first JWT, so that a node can start while the issuer is down. */
    public JwtClients(@Nullable String issuer, @Nullable RSAPublicKey key, String audience) {
        this(issuer, key, audience, Duration.ofMinutes(5));
    }

    JwtClients(@Nullable String issuer, @Nullable RSAPublicKey key, String audience, Duration keysAreFreshFor) {
        List<OAuth2TokenValidator<Jwt>> validators = new ArrayList<>(List.of(
                new JwtTimestampValidator(),
                new JwtAudienceValidator(audience),
                new JwtClaimValidator<Object>(JwtClaimNames.EXP, Objects::nonNull),
                new JwtClaimValidator<Object>(JwtClaimNames.SUB, Objects::nonNull)));
        if (issuer != null) {
            validators.add(new JwtIssuerValidator(issuer));
        }
        decoder = key != null
                ? NimbusJwtDecoder.withPublicKey(key).build()
                : NimbusJwtDecoder.withJwkSource(new IssuerKeys(requireNonNull(issuer), keysAreFreshFor))
                        .jwsAlgorithms(accepted -> accepted.addAll(List.of(SignatureAlgorithm.values())))
                        .build();
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(validators));
    }

    Client clientWith(String token) {
        Jwt jwt;
        try {
            jwt = decoder.decode(token);
        } catch (BadJwtException e) {
            throw new InvalidBearerTokenException("The JWT is not valid: " + e.getMessage(), e);
        } catch (JwtException e) {
            throw new IssuerUnreachable(e);
        }
        Set<String> granted = new JwtGrantedAuthoritiesConverter()
                .convert(jwt).stream().map(GrantedAuthority::getAuthority).collect(toSet());
        // A `desks` claim that cannot be read allows no desk, rather than all of them.
        List<DeskId> desks = jwt.hasClaim("desks")
                ? requireNonNullElse(jwt.getClaimAsStringList("desks"), List.<String>of()).stream()
                        .map(DeskId::new)
                        .toList()
                : null;
        return new Client(
                new ClientId("jwt:" + jwt.getSubject()),
                Stream.of(Scope.values())
                        .filter(scope -> granted.contains("SCOPE_" + scope))
                        .collect(toSet()),
                desks,
                () -> Instant.now().isBefore(requireNonNull(jwt.getExpiresAt())));
    }
}

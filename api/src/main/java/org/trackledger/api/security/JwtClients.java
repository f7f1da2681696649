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
import java.util.Optional;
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
import org.trackledger.api.input.Scalars;
import org.trackledger.core.admin.Person;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.network.DeskId;

/** Accepts JWTs from one issuer or key. Scopes come from {@code scope} or {@code scp}, and a {@code desks} claim limits them. One that has the scope {@code person}, or was issued to the console, acts only as its subject. */
public final class JwtClients {
    /** The issuer's keys could not be fetched, so the token may well be good. */
    public static final class IssuerUnreachable extends AuthenticationException {
        IssuerUnreachable(Throwable cause) {
            super("The token's issuer cannot be reached", cause);
        }
    }

    /** Issuers differ in which of these names the client that a token was issued to. */
    private static final List<String> ISSUED_TO = List.of("azp", "client_id", "cid", "appid");

    private final NimbusJwtDecoder decoder;
    private final @Nullable IssuerKeys issuerKeys;
    private @Nullable SignIn signIn;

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
        issuerKeys = key != null ? null : new IssuerKeys(requireNonNull(issuer), keysAreFreshFor);
        decoder = issuerKeys == null
                ? NimbusJwtDecoder.withPublicKey(requireNonNull(key)).build()
                : NimbusJwtDecoder.withJwkSource(issuerKeys)
                        .jwsAlgorithms(accepted -> accepted.addAll(List.of(SignatureAlgorithm.values())))
                        .build();
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(validators));
    }

    /** Lets people sign in to the console through the issuer. */
    public JwtClients signingInAs(String clientId, @Nullable String secret, String scopes) {
        signIn = new SignIn(requireNonNull(issuerKeys), clientId, secret, scopes, this::clientWith);
        return this;
    }

    Optional<SignIn> signIn() {
        return Optional.ofNullable(signIn);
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
                () -> Instant.now().isBefore(requireNonNull(jwt.getExpiresAt())),
                granted.contains("SCOPE_person") || isTheConsoles(jwt) ? personIn(jwt) : null);
    }

    private boolean isTheConsoles(Jwt jwt) {
        return signIn().filter(
                        console -> ISSUED_TO.stream().map(jwt::getClaimAsString).anyMatch(console.clientId()::equals))
                .isPresent();
    }

    private static Person personIn(Jwt jwt) {
        String name = Stream.of("name", "preferred_username", JwtClaimNames.SUB)
                .flatMap(claim -> Stream.ofNullable(jwt.getClaimAsString(claim)))
                .findFirst()
                .orElseThrow();
        try {
            return new Person(
                    Scalars.read(PersonId.class, requireNonNull(jwt.getSubject()), "sub"),
                    Scalars.read(String.class, name, "name"));
        } catch (BadInput e) {
            throw new InvalidBearerTokenException("The JWT is not valid: " + e.getMessage(), e);
        }
    }
}

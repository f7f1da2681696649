package org.trackledger.api.cli;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.interfaces.RSAPublicKey;
import org.jspecify.annotations.Nullable;
import org.springframework.security.converter.RsaKeyConverters;
import org.trackledger.api.Failure;
import org.trackledger.api.security.JwtClients;
import picocli.CommandLine.Option;

/** Whose JWTs a node accepts. With neither an issuer nor a key, it accepts none. */
final class JwtOptions {
    @Option(
            names = "--jwt-issuer",
            paramLabel = "URL",
            description = "Accept JWTs from this OpenID Connect or OAuth 2 issuer.")
    @Nullable
    String issuer;

    @Option(
            names = "--jwt-key",
            paramLabel = "FILE",
            description = "Accept RS256 JWTs signed by this PEM public key, and contact no issuer.")
    @Nullable
    Path key;

    @Option(names = "--jwt-audience", paramLabel = "NAME", description = "The audience that a JWT must name.")
    String audience = "trackledger";

    @Option(
            names = "--oidc-client",
            paramLabel = "ID",
            description =
                    "Let people sign in to the console through --jwt-issuer, as this client. TRACKLEDGER_OIDC_SECRET is its secret, if it has one.")
    @Nullable
    String consoleClient;

    @Option(
            names = "--oidc-scopes",
            paramLabel = "WORDS",
            description = "The scopes that the console asks for, besides openid.")
    String consoleScopes = "profile";

    @Nullable
    JwtClients clients(Variables variables) {
        if (consoleClient != null) {
            if (issuer == null || key != null) {
                throw new Failure("--oidc-client needs --jwt-issuer, and goes without --jwt-key");
            }
            return new JwtClients(issuer, null, audience)
                    .signingInAs(consoleClient, variables.secret("OIDC_SECRET"), consoleScopes);
        }
        return issuer == null && key == null ? null : new JwtClients(issuer, key == null ? null : read(key), audience);
    }

    private static RSAPublicKey read(Path file) {
        try {
            return requireNonNull(RsaKeyConverters.x509().convert(new ByteArrayInputStream(InputFiles.read(file))));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | ClassCastException e) {
            throw new Failure(file + " is not an RSA public key in PEM form");
        }
    }
}

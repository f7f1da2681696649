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

    @Nullable
    JwtClients clients() {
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

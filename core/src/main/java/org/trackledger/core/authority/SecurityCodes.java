package org.trackledger.core.authority;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Secret;

/** Derives security codes from the secret that a ledger's nodes share, so that none has to be stored. */
public final class SecurityCodes {

    private static final int LOWEST = 100_000;
    private static final int RANGE = 900_000;

    private final Secret secret;

    public SecurityCodes(Secret secret) {
        this.secret = secret;
    }

    /** The code of the present holder, if the authority was issued with one. */
    public Optional<SecurityCode> of(AuthorityState authority) {
        int serial = authority.holding().securityCodesGiven();
        if (serial == 0) {
            return Optional.empty();
        }
        long random = ByteBuffer.wrap(secret.derive("security-code/" + authority.id() + "/" + serial))
                .getLong();
        return Optional.of(new SecurityCode(Integer.toString(LOWEST + Math.floorMod(random, RANGE))));
    }

    public boolean matches(AuthorityState authority, @Nullable SecurityCode quoted) {
        return quoted != null
                && of(authority)
                        .filter(code -> MessageDigest.isEqual(
                                code.value().getBytes(UTF_8), quoted.value().getBytes(UTF_8)))
                        .isPresent();
    }

    /** Stands for a quoted code in a command's digest, where a plain hash of six digits could be reversed. */
    public byte[] blind(SecurityCode quoted) {
        return secret.derive("quoted/" + quoted.value());
    }
}

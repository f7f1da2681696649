package org.trackledger.core.authority;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Derives security codes from the secret that a ledger's nodes share, so that none has to be stored. */
public final class SecurityCodes {
    private static final String HMAC = "HmacSHA256";
    private static final int LOWEST = 100_000;
    private static final int RANGE = 900_000;

    private final SecretKeySpec key;

    public SecurityCodes(String secret) {
        key = new SecretKeySpec(secret.getBytes(UTF_8), HMAC);
    }

    /** The code of the present holder, if the authority was issued with one. */
    public Optional<SecurityCode> of(AuthorityState authority) {
        int serial = authority.holding().securityCodesGiven();
        if (serial == 0) {
            return Optional.empty();
        }
        long random = ByteBuffer.wrap(sign("security-code/" + authority.id() + "/" + serial))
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
        return sign("quoted/" + quoted.value());
    }

    private byte[] sign(String text) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + HMAC, e);
        }
    }
}

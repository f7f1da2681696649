package org.trackledger.api.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.util.Base64;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.journal.format.Sha256;

/** Makes bearer tokens, and the hashes that are kept in their place. */
public final class BearerTokens {
    /** The client that {@code TRACKLEDGER_ADMIN_TOKEN} signs in as. */
    public static final ClientId ADMIN_CLIENT = new ClientId("admin");

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int RANDOM_BYTES = 32;

    private BearerTokens() {}

    /** The prefix lets secret scanners recognise one. */
    public static String generate() {
        return "tl_" + randomText();
    }

    public static String randomText() {
        byte[] bytes = new byte[RANDOM_BYTES];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** A token is 256 random bits, so a fast hash is as safe as a slow one. */
    public static String hash(String token) {
        return Sha256.hex(token.getBytes(UTF_8));
    }
}

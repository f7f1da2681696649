package org.trackledger.core.decision;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** What the nodes of one ledger share. Each use derives its own key from it, and it is never in the journal. */
public final class Secret {
    private static final String HMAC = "HmacSHA256";

    private final SecretKeySpec key;

    public Secret(String text) {
        key = new SecretKeySpec(text.getBytes(UTF_8), HMAC);
    }

    /** 32 bytes that only a holder of the secret can work out. */
    public byte[] derive(String purpose) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            return mac.doFinal(purpose.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + HMAC, e);
        }
    }

    /** Shows whether two nodes have the same secret, and does not disclose it. */
    public String fingerprint() {
        return HexFormat.of().formatHex(derive("fingerprint"));
    }
}

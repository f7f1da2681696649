package org.trackledger.core.journal.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.function.Function;
import org.trackledger.core.decision.Secret;
import org.trackledger.core.journal.format.Sha256;

/** Signs C2SP notes with Ed25519. */
public final class NoteSigner {
    private static final int NAME_BYTES = 8;

    private final PrivateKey privateKey;
    private final VerifierKey verifier;

    /** The key comes from the secret that a ledger's nodes share, so they all sign alike and the journal never holds it. */
    public static NoteSigner ofLedger(Secret secret) {
        return new NoteSigner(
                secret.derive("checkpoint-key"),
                key -> "trackledger/" + HexFormat.of().formatHex(Sha256.of(key), 0, NAME_BYTES));
    }

    NoteSigner(byte[] seed, Function<byte[], String> naming) {
        KeyPair pair = keyPairOf(seed);
        byte[] x509 = pair.getPublic().getEncoded();
        byte[] typedKey = Arrays.copyOfRange(x509, VerifierKey.X509_PREFIX.length - 1, x509.length);
        typedKey[0] = VerifierKey.KEY_TYPE;
        privateKey = pair.getPrivate();
        verifier = new VerifierKey(naming.apply(typedKey), Base64.getEncoder().encodeToString(typedKey));
    }

    public VerifierKey verifier() {
        return verifier;
    }

    /** @param text ending in a newline */
    public String sign(String text) {
        try {
            Signature signature = Signature.getInstance(VerifierKey.ALGORITHM);
            signature.initSign(privateKey);
            signature.update(text.getBytes(UTF_8));
            byte[] signed = signature.sign();
            byte[] id = verifier.id();
            return text + "\n" + VerifierKey.SIGNATURE_MARK + verifier.name() + " "
                    + Base64.getEncoder()
                            .encodeToString(ByteBuffer.allocate(id.length + signed.length)
                                    .put(id)
                                    .put(signed)
                                    .array())
                    + "\n";
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Java 17 has Ed25519", e);
        }
    }

    /** The JDK derives a public key only while generating a pair, so the seed is given to it as its randomness. */
    private static KeyPair keyPairOf(byte[] seed) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(VerifierKey.ALGORITHM);
            generator.initialize(NamedParameterSpec.ED25519, new SecureRandom() {
                @Override
                public void nextBytes(byte[] wanted) {
                    System.arraycopy(seed, 0, wanted, 0, wanted.length);
                }
            });
            KeyPair pair = generator.generateKeyPair();
            if (!Arrays.equals(((EdECPrivateKey) pair.getPrivate()).getBytes().orElseThrow(), seed)) {
                throw new GeneralSecurityException("This provider did not take the seed as the key");
            }
            return pair;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Cannot derive the checkpoint key", e);
        }
    }
}

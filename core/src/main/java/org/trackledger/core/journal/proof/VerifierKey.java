package org.trackledger.core.journal.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trackledger.core.journal.format.Sha256;

/** A C2SP verifier key, {@code name+id+key}, and the checking of notes that are signed with it. */
public record VerifierKey(String name, String encodedKey) {
    static final String SIGNATURE_MARK = "\u2014 ";
    static final String ALGORITHM = "Ed25519";
    static final byte KEY_TYPE = 1;

    private static final int KEY_BYTES = 32;
    private static final int ID_BYTES = 4;
    private static final Pattern FORM = Pattern.compile("([^+\\s]+)\\+([0-9a-f]{8})\\+([A-Za-z0-9+/]{44})");

    /** What comes before an Ed25519 key in X.509, by RFC 8410. The JDK takes keys in no rawer form. */
    static final byte[] X509_PREFIX = HexFormat.of().parseHex("302a300506032b6570032100");

    public static VerifierKey parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (parts.matches()) {
            VerifierKey key = new VerifierKey(parts.group(1), parts.group(3));
            if (key.typedKey()[0] == KEY_TYPE
                    && HexFormat.of().formatHex(key.id()).equals(parts.group(2))) {
                return key;
            }
        }
        throw new NotProven("that is not an Ed25519 verifier key, of the form name+id+key");
    }

    /** The text of a note, if this key has signed it. Other keys' signatures, such as a witness's, are passed over. */
    public String open(String note) {
        int blank = note.lastIndexOf("\n\n");
        if (blank < 0
                || !note.endsWith("\n")
                || note.chars().anyMatch(character -> character < ' ' && character != '\n')) {
            throw new NotProven("it is not a signed note");
        }
        String text = note.substring(0, blank + 1);
        String ours = SIGNATURE_MARK + name + " ";
        List<byte[]> signatures = note.substring(blank + 2)
                .lines()
                .filter(line -> line.startsWith(ours))
                .map(line -> decode(line.substring(ours.length())))
                .filter(signature ->
                        signature.length > ID_BYTES && Arrays.equals(signature, 0, ID_BYTES, id(), 0, ID_BYTES))
                .toList();
        if (signatures.isEmpty()) {
            throw new NotProven("it is not signed by the key " + this);
        }
        if (!signatures.stream()
                .allMatch(signature -> verifies(text, Arrays.copyOfRange(signature, ID_BYTES, signature.length)))) {
            throw new NotProven("its signature does not match its text");
        }
        return text;
    }

    /** Whether a note says that this key has signed it, truly or not. */
    public boolean isNamedBy(String note) {
        return note.contains("\n" + SIGNATURE_MARK + name + " ");
    }

    byte[] id() {
        return Arrays.copyOf(Sha256.of((name + "\n").getBytes(UTF_8), typedKey()), ID_BYTES);
    }

    private byte[] typedKey() {
        return Base64.getDecoder().decode(encodedKey);
    }

    private boolean verifies(String text, byte[] signed) {
        try {
            byte[] x509 = ByteBuffer.allocate(X509_PREFIX.length + KEY_BYTES)
                    .put(X509_PREFIX)
                    .put(typedKey(), 1, KEY_BYTES)
                    .array();
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initVerify(KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(x509)));
            signature.update(text.getBytes(UTF_8));
            return signature.verify(signed);
        } catch (GeneralSecurityException notAKeyOrASignature) {
            return false;
        }
    }

    private static byte[] decode(String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw new NotProven("its signature is not base64");
        }
    }

    @Override
    public String toString() {
        return name + "+" + HexFormat.of().formatHex(id()) + "+" + encodedKey;
    }
}

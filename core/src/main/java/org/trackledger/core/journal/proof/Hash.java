package org.trackledger.core.journal.proof;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.journal.format.Sha256;

/** A SHA-256 hash, written in base64. */
public final class Hash {
    static final int BYTES = 32;

    private final byte[] bytes;

    private Hash(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Hash of(byte[] bytes) {
        if (bytes.length != BYTES) {
            throw new IllegalArgumentException("a hash has " + BYTES + " bytes");
        }
        return new Hash(bytes.clone());
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Hash parse(String base64) {
        return of(Base64.getDecoder().decode(base64));
    }

    /** The different first bytes keep an entry from ever being mistaken for a pair of hashes. */
    public static Hash ofLeaf(byte[] entry) {
        return new Hash(Sha256.of(new byte[] {0}, entry));
    }

    public static Hash ofPair(Hash left, Hash right) {
        return new Hash(Sha256.of(new byte[] {1}, left.bytes, right.bytes));
    }

    static Hash ofNothing() {
        return new Hash(Sha256.of());
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** Enough to tell which entry has changed, though not to prove that none has. */
    public long fingerprint() {
        return ByteBuffer.wrap(bytes).getLong();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hash hash && Arrays.equals(bytes, hash.bytes);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(fingerprint());
    }

    @JsonValue
    @Override
    public String toString() {
        return Base64.getEncoder().encodeToString(bytes);
    }
}

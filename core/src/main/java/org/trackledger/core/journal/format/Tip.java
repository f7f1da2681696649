package org.trackledger.core.journal.format;

import java.util.HexFormat;

/**
 * Where a journal ends, and with which entry. An entry opens with a digest of itself and of the entry before it, so two
 * journals with the same tip have the same past.
 *
 * @param opening the first bytes of the last entry, in hexadecimal. A store can give these without reading a large entry.
 */
public record Tip(long position, String opening) {
    public static final Tip NONE = new Tip(0, "");
    public static final int OPENING_BYTES = 128;

    public static Tip of(long position, byte[] entry) {
        return new Tip(position, HexFormat.of().formatHex(entry, 0, Math.min(entry.length, OPENING_BYTES)));
    }

    public byte[] openingBytes() {
        return HexFormat.of().parseHex(opening);
    }
}

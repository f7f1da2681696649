package org.trackledger.core.journal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import tools.jackson.core.JacksonException;

/**
 * An entry with its stored bytes, which are what is hashed and never change. They begin with the format, the
 * position and a chain to the entry before. They end with a checksum, so that damage is found at the entry where it is.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large and frequent to copy.
public record Recorded(Entry entry, byte[] bytes) {
    private static final String CHAIN = "\"chain\":\"";
    private static final int CHAIN_BYTES = chain(Tip.NONE, new byte[0], 0, 0).length;
    private static final int CLOSING_BYTES = closing(new byte[0], 0).length;
    /** With no chain, so that it can follow any entry. */
    public static Recorded of(Entry entry) {
        byte[] json = Json.MAPPER.writeValueAsBytes(PackedReports.packed(entry));
        return closed(entry, Arrays.copyOf(json, json.length - 1 + CLOSING_BYTES));
    }

    /** As a ledger writes it: chained to the entry that it was decided after. */
    public static Recorded after(Tip previous, Entry entry) {
        byte[] json = Json.MAPPER.writeValueAsBytes(PackedReports.packed(entry));
        int rest = Opening.of(json).end();
        byte[] chain = chain(previous, json, rest, json.length - 1);
        return closed(
                entry,
                ByteBuffer.allocate(json.length - 1 + chain.length + CLOSING_BYTES)
                        .put(json, 0, rest)
                        .put(chain)
                        .put(json, rest, json.length - 1 - rest)
                        .array());
    }

    /** Whether bytes that have been inspected were written after that entry. Formats 1 and 2 have no chain to say otherwise. */
    public static boolean follows(Tip previous, byte[] bytes) {
        int start = Opening.of(bytes).end();
        int rest = start + CHAIN_BYTES;
        int end = bytes.length - CLOSING_BYTES;
        return rest > end
                || !new String(bytes, start, CHAIN.length(), StandardCharsets.ISO_8859_1).equals(CHAIN)
                || Arrays.equals(chain(previous, bytes, rest, end), 0, CHAIN_BYTES, bytes, start, rest);
    }

    /** Reads the bytes that a journal holds at a position. */
    public static Recorded read(long position, byte[] bytes) {
        inspect(position, bytes);
        try {
            return new Recorded(Upcast.of(PackedReports.unpacked(Json.MAPPER.readValue(bytes, Entry.class))), bytes);
        } catch (JacksonException e) {
            throw new UnreadableEntry(
                    position,
                    "cannot be read, and may be from a newer Trackledger ("
                            + e.getOriginalMessage().lines().findFirst().orElse("") + ")");
        }
    }

    /** Checks that the bytes are a whole entry for that position, without parsing them. */
    public static void inspect(long position, byte[] bytes) {
        Opening opening = Opening.of(bytes);
        if (opening.format() > Entry.FORMAT) {
            throw new UnreadableEntry(
                    position,
                    "has format " + opening.format() + ", and this release reads up to " + Entry.FORMAT
                            + ": use a newer Trackledger");
        }
        int body = bytes.length - CLOSING_BYTES;
        if (body < 0 || !Arrays.equals(closing(bytes, body), 0, CLOSING_BYTES, bytes, body, bytes.length)) {
            throw new UnreadableEntry(position, "does not match its checksum");
        }
        if (opening.position() != position) {
            throw new UnreadableEntry(position, "is out of place, and calls itself entry " + opening.position());
        }
    }

    /** The position that the bytes claim, or 0. */
    public static long positionOf(byte[] bytes) {
        return Opening.of(bytes).position();
    }

    public long position() {
        return entry.position();
    }

    public Tip tip() {
        return Tip.of(position(), bytes);
    }

    private static byte[] chain(Tip previous, byte[] bytes, int from, int to) {
        MessageDigest digest = Sha256.digest();
        digest.update(previous.openingBytes());
        digest.update(bytes, from, to - from);
        return (CHAIN + HexFormat.of().formatHex(digest.digest(), 0, 16) + "\",").getBytes(UTF_8);
    }

    /** @param bytes with room at the end for the checksum */
    private static Recorded closed(Entry entry, byte[] bytes) {
        int body = bytes.length - CLOSING_BYTES;
        System.arraycopy(closing(bytes, body), 0, bytes, body, CLOSING_BYTES);
        return new Recorded(entry, bytes);
    }

    private static byte[] closing(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (",\"crc32c\":\"" + HexFormat.of().toHexDigits((int) crc.getValue()) + "\"}").getBytes(UTF_8);
    }
}

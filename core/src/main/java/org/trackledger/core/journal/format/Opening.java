package org.trackledger.core.journal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * How an entry's bytes begin: <code>{"format":4,"position":17,</code>. Each entry's is read several times, so no pattern is used.
 *
 * @param format 0 if the bytes do not begin with one
 * @param position likewise
 * @param end the index after what was read
 */
record Opening(int format, long position, int end) {
    private static final byte[] FORMAT = "{\"format\":".getBytes(UTF_8);
    private static final byte[] POSITION = ",\"position\":".getBytes(UTF_8);

    static Opening of(byte[] bytes) {
        int afterFormat = afterNumber(bytes, 0, FORMAT, 9);
        if (afterFormat < 0) {
            return new Opening(0, 0, 0);
        }
        int format = (int) number(bytes, FORMAT.length, afterFormat);
        int comma = afterNumber(bytes, afterFormat, POSITION, 18);
        return comma < 0 || comma == bytes.length || bytes[comma] != ','
                ? new Opening(format, 0, afterFormat)
                : new Opening(format, number(bytes, afterFormat + POSITION.length, comma), comma + 1);
    }

    /** The index after a name and its digits, or -1 if they are not there. */
    private static int afterNumber(byte[] bytes, int from, byte[] name, int mostDigits) {
        int first = from + name.length;
        if (first > bytes.length || !Arrays.equals(bytes, from, first, name, 0, name.length)) {
            return -1;
        }
        int end = first;
        while (end < Math.min(bytes.length, first + mostDigits) && bytes[end] >= '0' && bytes[end] <= '9') {
            end++;
        }
        return end == first ? -1 : end;
    }

    private static long number(byte[] bytes, int from, int to) {
        return Long.parseLong(new String(bytes, from, to - from, UTF_8));
    }
}

package org.trackledger.api.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Decodes bytes by their byte-order mark, or as UTF-8. What does not decode is an error, never a replacement character. */
final class Text {
    private Text() {}

    static Reader reader(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return reader(bytes, 0, StandardCharsets.UTF_16);
        }
        return reader(bytes, startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0, UTF_8);
    }

    /** Whether that is the first character after any mark and white space, in any encoding that is read. */
    static boolean beginsWith(byte[] bytes, char wanted) {
        for (byte next : bytes) {
            if (next > ' ') {
                return next == wanted;
            }
        }
        return false;
    }

    private static Reader reader(byte[] bytes, int from, Charset charset) {
        return new InputStreamReader(new ByteArrayInputStream(bytes, from, bytes.length - from), charset.newDecoder());
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(index -> bytes[index] == (byte) mark[index]);
    }
}

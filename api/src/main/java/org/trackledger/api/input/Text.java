package org.trackledger.api.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decodes bytes. What does not decode is an error, never a replacement character. */
final class Text {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** An accented letter in UTF-8, or more high bytes together than western text has, as in Cyrillic or Chinese. */
    private static final Pattern NOT_WINDOWS = Pattern.compile("[\\xC2-\\xC5][\\x80-\\xBF]|[\\x80-\\xFF]{3}");

    private Text() {}

    /** By its byte-order mark, or as UTF-8. */
    static Reader reader(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return reader(bytes, 0, UTF_16);
        }
        return reader(bytes, startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0, UTF_8);
    }

    /** A file may also be UTF-16 with no mark or, if none of it is UTF-8, Windows-1252. */
    static Reader ofFile(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return reader(bytes, 0, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
        }
        try {
            // A trial, so that the parser that follows can stream.
            reader(bytes).transferTo(Writer.nullWriter());
            return reader(bytes);
        } catch (IOException notUnicode) {
            boolean marked =
                    startsWith(bytes, 0xEF, 0xBB) || startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF);
            return marked || NOT_WINDOWS.matcher(new String(bytes, ISO_8859_1)).find()
                    ? reader(bytes)
                    : reader(bytes, 0, WINDOWS);
        }
    }

    /** A no-break space, as a word processor or a web page leaves one, looks like a space and would not part a key from its value. */
    static Reader withPlainSpaces(Reader text) {
        return new Reader() {
            @Override
            public int read(char[] into, int from, int most) throws IOException {
                int count = text.read(into, from, most);
                for (int index = from; index < from + count; index++) {
                    into[index] = into[index] == '\u00A0' || into[index] == '\u2007' || into[index] == '\u202F'
                            ? ' '
                            : into[index];
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        };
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

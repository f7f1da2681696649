package org.trackledger.core.journal.format;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.StreamReadException;

/** An entry with its stored bytes, which are what is hashed and never change. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large and frequent to copy.
public record Recorded(Entry entry, byte[] bytes) {
    public static Recorded of(Entry entry) {
        return new Recorded(entry, Json.MAPPER.writeValueAsBytes(entry));
    }

    /** Reads the bytes that a journal holds at a position. */
    public static Recorded read(long position, byte[] bytes) {
        try {
            int format = formatOf(bytes);
            if (format > Entry.FORMAT) {
                throw new UnreadableEntry(
                        position,
                        "has format " + format + ", and this release reads up to " + Entry.FORMAT
                                + ": use a newer Trackledger");
            }
            Entry entry = Json.MAPPER.readValue(bytes, Entry.class);
            if (entry.position() != position) {
                throw new UnreadableEntry(position, "calls itself entry " + entry.position());
            }
            return new Recorded(entry, bytes);
        } catch (JacksonException e) {
            throw new UnreadableEntry(
                    position,
                    "is damaged (" + e.getOriginalMessage().lines().findFirst().orElse("") + ")");
        }
    }

    /** The format is the first field, so that it can be known before anything else is interpreted. */
    private static int formatOf(byte[] bytes) {
        try (JsonParser parser = Json.MAPPER.createParser(bytes)) {
            if (parser.nextToken() != JsonToken.START_OBJECT || !"format".equals(parser.nextName())) {
                throw new StreamReadException(parser, "it does not begin with its format");
            }
            return parser.nextIntValue(0);
        }
    }

    public long position() {
        return entry.position();
    }
}

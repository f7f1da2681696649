package org.trackledger.core.journal.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.bson.BsonArray;
import org.bson.BsonBinary;
import org.bson.BsonBoolean;
import org.bson.BsonDocument;
import org.bson.BsonInt64;
import org.bson.BsonString;
import org.trackledger.core.journal.format.UnreadableEntry;

/** One append as one document, whose id is its first position. So of two appends at one head, only one can succeed. */
record MongoBatch(BsonDocument document) {
    static final String FIRST = "_id";
    static final String LAST = "last";
    static final String ATTEMPT = "attempt";

    private static final String ENTRIES = "entries";
    private static final String GZIP = "gzip";
    private static final int COMPRESS_FROM = 1 << 20;

    /** A document is at most 16 MiB, with its framing. */
    private static final int MOST_BYTES = 15 << 20;

    private static final int LARGEST_ENTRY = 256 << 20;

    static MongoBatch after(long head, List<byte[]> entries) {
        boolean compress = sizeOf(entries) >= COMPRESS_FROM;
        List<byte[]> stored = compress ? entries.stream().map(MongoBatch::gzip).toList() : entries;
        if (sizeOf(stored) > MOST_BYTES) {
            throw new StoreFailure(
                    "MongoDB cannot hold an append of more than " + (MOST_BYTES >> 20) + " MiB, once compressed");
        }
        return new MongoBatch(new BsonDocument(FIRST, new BsonInt64(head + 1))
                .append(LAST, new BsonInt64(head + entries.size()))
                .append(ATTEMPT, new BsonString(UUID.randomUUID().toString()))
                .append(GZIP, BsonBoolean.valueOf(compress))
                .append(
                        ENTRIES,
                        new BsonArray(stored.stream().map(BsonBinary::new).toList())));
    }

    long first() {
        return document.getNumber(FIRST).longValue();
    }

    long last() {
        return document.getNumber(LAST).longValue();
    }

    String attempt() {
        return document.getString(ATTEMPT).getValue();
    }

    byte[] entry(long position) {
        BsonArray entries = document.getArray(ENTRIES);
        if (position < first() || position - first() >= entries.size()) {
            throw new UnreadableEntry(position, "is missing");
        }
        byte[] stored = entries.get((int) (position - first())).asBinary().getData();
        if (!document.getBoolean(GZIP).getValue()) {
            return stored;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored))) {
            return in.readNBytes(LARGEST_ENTRY);
        } catch (IOException e) {
            throw new UnreadableEntry(position, "cannot be decompressed");
        }
    }

    private static long sizeOf(List<byte[]> entries) {
        return entries.stream().mapToLong(entry -> entry.length).sum();
    }

    private static byte[] gzip(byte[] entry) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(compressed)) {
            out.write(entry);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compressed.toByteArray();
    }
}

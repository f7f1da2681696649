package org.trackledger.core.journal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.journal.format.Json;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** A snapshot's bytes, which are gzipped JSON. Most authorities are as they were in the last one, so their JSON is used again. */
final class ImageCodec {

    private final JsonMapper mapper = Json.MAPPER
            .rebuild()
            .addModule(new SimpleModule("kept").addSerializer(AuthorityState.class, new Kept()))
            .build();
    private IdentityHashMap<AuthorityState, SerializedString> earlier = new IdentityHashMap<>();
    private IdentityHashMap<AuthorityState, SerializedString> latest = new IdentityHashMap<>();

    synchronized byte[] pack(Snapshots.Image image) throws IOException {
        earlier = latest;
        latest = new IdentityHashMap<>();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new QuickGzip(packed)) {
            mapper.writeValue(out, image);
        }
        earlier.clear();
        return packed.toByteArray();
    }

    static Snapshots.Image unpack(byte[] packed) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return Json.MAPPER.readValue(in.readAllBytes(), Snapshots.Image.class);
        }
    }

    private final class Kept extends ValueSerializer<AuthorityState> {
        @Override
        public void serialize(AuthorityState authority, JsonGenerator out, SerializationContext context) {
            SerializedString json = earlier.get(authority);
            if (json == null) {
                // By way of bytes, which escape any half of a surrogate pair.
                json = new SerializedString(new String(Json.MAPPER.writeValueAsBytes(authority), UTF_8));
            }
            latest.put(authority, json);
            out.writeRawValue(json);
        }
    }

    /** It shares the cores with the commands, so its time matters more than its size. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}

package org.trackledger.core.journal.format;

import com.ethlo.time.ITU;
import java.time.DateTimeException;
import java.time.Instant;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ext.javatime.deser.InstantDeserializer;

/** Reads RFC 3339 times without the JDK's general parser, which costs a sixth of reading an entry. Jackson reads the rest. */
final class QuickInstants extends ValueDeserializer<Instant> {
    @Override
    public Instant deserialize(JsonParser parser, DeserializationContext context) {
        if (parser.hasToken(JsonToken.VALUE_STRING)) {
            try {
                return ITU.parseDateTime(parser.getString()).toInstant();
            } catch (DateTimeException unusual) {
                // Such as a year of five digits, which Jackson writes too.
            }
        }
        return InstantDeserializer.INSTANT.deserialize(parser, context);
    }
}

package org.trackledger.api.http;

import java.util.List;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.Scalars;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.Id;
import tools.jackson.databind.node.ObjectNode;

/** The limits that input is held to, as JSON Schema's keywords. */
final class Constraints {
    private Constraints() {}

    /** @param longestList in the kind of document that the field is part of */
    static ObjectNode on(ObjectNode schema, Field field, int longestList) {
        Within within = field.within();
        if (Field.rawClassOf(field.type()) == List.class) {
            int most = within == null || within.most() == Integer.MAX_VALUE ? longestList : within.most();
            if (within != null && within.least() > 0) {
                schema.put("minItems", within.least());
            }
            if (most < Integer.MAX_VALUE) {
                schema.put("maxItems", most);
            }
            onText(schema.withObjectProperty("items"), Field.rawClassOf(Field.argumentOf(field.type(), 0)));
        } else if (within != null) {
            schema.put("minimum", within.least()).put("maximum", within.most());
        }
        onText(schema, Field.rawClassOf(field.type()));
        return schema;
    }

    private static void onText(ObjectNode schema, Class<?> type) {
        if (type == String.class || Id.class.isAssignableFrom(type)) {
            schema.put("minLength", 1)
                    .put("maxLength", type == String.class ? Scalars.LONGEST_TEXT : Scalars.LONGEST_ID);
        }
    }
}

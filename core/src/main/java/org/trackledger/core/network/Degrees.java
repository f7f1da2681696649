package org.trackledger.core.network;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** A latitude or a longitude in WGS 84, held in millionths, which is about a tenth of a metre. */
public record Degrees(int millionths) {
    private static final Pattern FORM = Pattern.compile("[+-]?\\d{1,3}(\\.\\d{1,20})?([eE]-\\d\\d?)?");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Degrees parse(String text) {
        if (!FORM.matcher(text).matches() || Math.abs(Double.parseDouble(text)) > 180) {
            throw new IllegalArgumentException("must be decimal degrees from -180 to 180, such as -33.8688");
        }
        return of(Double.parseDouble(text));
    }

    public static Degrees of(double degrees) {
        return new Degrees((int) Math.round(degrees * 1e6));
    }

    public double value() {
        return millionths / 1e6;
    }

    @JsonValue
    @Override
    public String toString() {
        return BigDecimal.valueOf(millionths, 6).toPlainString();
    }
}

package org.trackledger.core.network;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position along a line, held as whole metres and written as {@code 270.512}. */
public record Kilometrage(int metres) implements RangeEnd, Comparable<Kilometrage> {
    private static final Pattern FORM = Pattern.compile("(-?)(\\d{1,5})(?:\\.(\\d{1,3})0*)?(?: ?km)?");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Kilometrage parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("must be a kilometrage to the metre, such as 270.512");
        }
        String fraction = (requireNonNullElse(parts.group(3), "") + "000").substring(0, 3);
        return new Kilometrage(Integer.parseInt(parts.group(1) + parts.group(2) + fraction));
    }

    public Kilometrage moved(Direction direction, Distance distance) {
        return new Kilometrage(metres + direction.sign() * distance.metres());
    }

    public Distance distanceTo(Kilometrage other) {
        return Distance.metres(Math.abs(metres - other.metres));
    }

    public Kilometrage min(Kilometrage other) {
        return metres <= other.metres ? this : other;
    }

    public Kilometrage max(Kilometrage other) {
        return metres >= other.metres ? this : other;
    }

    /** Whether something travelling in {@code direction} comes to this after {@code other}. */
    public boolean isBeyond(Kilometrage other, Direction direction) {
        return (metres - other.metres) * direction.sign() > 0;
    }

    @Override
    public int compareTo(Kilometrage other) {
        return Integer.compare(metres, other.metres);
    }

    @JsonValue
    @Override
    public String toString() {
        return BigDecimal.valueOf(metres, 3).toPlainString();
    }
}

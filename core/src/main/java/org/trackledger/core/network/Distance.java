package org.trackledger.core.network;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** A length of track, in whole metres. */
public record Distance(@JsonValue int metres) implements Comparable<Distance> {
    public static final Distance ZERO = new Distance(0);

    public static Distance metres(int metres) {
        return new Distance(metres);
    }

    public Distance plus(Distance other) {
        return new Distance(metres + other.metres);
    }

    public Distance minus(Distance other) {
        return new Distance(metres - other.metres);
    }

    public boolean isLessThan(Distance other) {
        return metres < other.metres;
    }

    public boolean isMoreThan(Distance other) {
        return metres > other.metres;
    }

    @Override
    public int compareTo(Distance other) {
        return Integer.compare(metres, other.metres);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d m", metres);
    }
}

package org.trackledger.api.railml;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.Faults;

/** Part of a railML track over which the kilometrage does not jump, and what is so far known of that kilometrage. */
final class Stretch {
    /** Positions are rounded to the metre, so two accounts of one can differ by this. */
    static final int ROUNDING = 1;

    /** What one element says that the kilometrage is. */
    record Datum(int pos, int metres, Element source, String attribute) {}

    final int from;
    final int to;
    private @Nullable Integer knownPos;
    private int knownMetres;

    /** 1 if the kilometrage rises with {@code pos}, -1 if it falls, and 0 until that is known. */
    int sign;

    Stretch(int from, int to) {
        this.from = from;
        this.to = to;
    }

    boolean isFixed() {
        return knownPos != null;
    }

    /** Supplies only what is still unknown. */
    void settle(int pos, int metres, int likelySign) {
        if (knownPos == null) {
            knownPos = pos;
            knownMetres = metres;
        }
        sign = sign == 0 ? likelySign : sign;
    }

    void shift(int metres) {
        knownMetres += metres;
    }

    int metresAt(int pos) {
        return knownMetres + sign * (pos - requireNonNull(knownPos));
    }

    /**
     * Takes the kilometrage from the first datum and its direction from the furthest. All the rest must agree.
     *
     * @param remedy for a fault
     */
    void weigh(List<Datum> data, String remedy, Faults faults) {
        if (data.isEmpty()) {
            return;
        }
        Datum first = data.get(0);
        Datum far = Collections.max(data, comparingInt(datum -> Math.abs(datum.pos - first.pos)));
        int shown = Math.abs(far.pos - first.pos) > ROUNDING
                ? Integer.signum(far.metres - first.metres) * Integer.signum(far.pos - first.pos)
                : 0;
        if (sign * shown < 0) {
            far.source
                    .in(faults)
                    .add("its " + far.attribute + " " + far.metres + " shows the kilometrage "
                            + (shown > 0 ? "rising" : "falling") + ", against the absDir or the supplement");
        }
        sign = shown == 0 ? sign : shown;
        settle(first.pos, first.metres, 0);
        for (Datum datum : data) {
            int expected = first.metres + (sign == 0 ? 1 : sign) * (datum.pos - first.pos);
            if (Math.abs(datum.metres - expected) > ROUNDING) {
                datum.source
                        .in(faults)
                        .add("has " + datum.attribute + " " + datum.metres + ", where its pos puts it at " + expected
                                + ", going by " + first.source.place() + " with no mileage change between" + remedy);
            }
        }
    }
}

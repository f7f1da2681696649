package org.trackledger.core.network;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.Faults;
import org.trackledger.core.input.Within;

/** Somewhere on the earth, as a phone or a train gives it. */
public record Position(
        Degrees latitude,
        Degrees longitude,

        @Within(least = 0, most = Position.VAGUEST_METRES) @Nullable
        Integer accuracyMetres) {
    public static final int VAGUEST_METRES = 100_000;

    public void inspect(Faults here) {
        here.at("latitude")
                .require(
                        Math.abs(latitude.value()) <= 90,
                        "is " + latitude + ", which is over 90: it may have changed places with the longitude");
        here.at("accuracyMetres")
                .require(
                        accuracyMetres == null || (accuracyMetres >= 0 && accuracyMetres <= VAGUEST_METRES),
                        "must be from 0 to " + VAGUEST_METRES);
    }

    @Override
    public String toString() {
        return latitude + ", " + longitude;
    }
}

package org.trackledger.query.replay;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.TrackId;
import org.trackledger.query.history.Key;
import org.trackledger.query.reading.Reading;

/** A place: one track or all the tracks of a line, between two kilometrages if given. With neither, everywhere. */
public record Where(
        @Nullable TrackId track,
        @Nullable LineId line,
        @Nullable Kilometrage fromKm,
        @Nullable Kilometrage toKm) {
    public static final Where EVERYWHERE = new Where(null, null, null, null);

    public void inspect(Reading reading) {
        reading.mustExist(track, "track", Gazetteer::track);
        reading.mustExist(line, "line", Gazetteer::line);
        if (track == null && line == null && (fromKm != null || toKm != null)) {
            throw new BadInput("line", "or `track` is required with `fromKm` or `toKm`");
        }
    }

    public boolean touches(Range range, Network network) {
        return (track == null || track.equals(range.track()))
                && (line == null
                        || network.track(range.track())
                                .filter(found -> found.line().equals(line))
                                .isPresent())
                && range.to().metres() >= low()
                && range.from().metres() <= high();
    }

    /** For a place that is known to be on its line. */
    boolean has(Place place) {
        return (track == null || track.equals(place.track()))
                && place.km().metres() >= low()
                && place.km().metres() <= high();
    }

    private int low() {
        return fromKm == null
                ? Integer.MIN_VALUE
                : fromKm.min(requireNonNullElse(toKm, fromKm)).metres();
    }

    private int high() {
        return toKm == null
                ? Integer.MAX_VALUE
                : toKm.max(requireNonNullElse(fromKm, toKm)).metres();
    }

    /** What the entries here are filed under. */
    @Internal
    public Key key() {
        Id of = track != null ? track : line;
        return of == null ? Key.LISTED : Key.of(of, low(), high());
    }

    @Override
    public String toString() {
        String what = track != null ? "track " + track : line != null ? "line " + line : "the whole network";
        return what + (fromKm == null ? "" : " from " + fromKm) + (toKm == null ? "" : " to " + toKm);
    }
}

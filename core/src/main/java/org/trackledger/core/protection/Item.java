package org.trackledger.core.protection;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.Faults;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.TrackId;

/** One thing or person placed on the track. A clip names its {@code points}, and everything else its place. */
public record Item(
        ItemKind kind,
        @Nullable TrackId track,
        @Nullable Kilometrage km,
        @Within(most = Item.MOST_SIGNALS) @Nullable Integer trackSignals,
        @Nullable Boolean marker,
        @Nullable String person,
        @Nullable DeviceId points) {
    /** Three railway track signals mean stop. */
    public static final int STOP_SIGNALS = 3;

    static final int MOST_SIGNALS = 10;

    /** Three track signals and a worksite protection marker. */
    public static Item set(Place place) {
        return new Item(ItemKind.TRACK_SIGNALS, place.track(), place.km(), STOP_SIGNALS, true, null, null);
    }

    public static Item at(Place place, ItemKind kind, @Nullable Integer trackSignals) {
        return new Item(kind, place.track(), place.km(), trackSignals, null, null, null);
    }

    public static Item clip(DeviceId points) {
        return new Item(ItemKind.POINT_CLIP, null, null, null, null, null, points);
    }

    public Optional<Place> place() {
        return track == null || km == null ? Optional.empty() : Optional.of(new Place(track, km));
    }

    public boolean isAt(Place place) {
        return place.track().equals(track) && place.km().equals(km);
    }

    public int signalCount() {
        return requireNonNullElse(trackSignals, 0);
    }

    public boolean isSet() {
        return kind == ItemKind.TRACK_SIGNALS && signalCount() >= STOP_SIGNALS && Boolean.TRUE.equals(marker);
    }

    /** Whether they are the same post or thing, whoever is at it and with however many track signals. */
    public boolean isSameAs(Item other) {
        return kind == other.kind && place().equals(other.place()) && Objects.equals(points, other.points);
    }

    public void inspect(Gazetteer network, Faults here) {
        boolean clip = kind == ItemKind.POINT_CLIP;
        here.at("points").require(clip == (points != null), clip ? "is required for a clip" : "is only for a clip");
        here.at("track").require(clip == (track == null), clip ? "is not for a clip" : "is required");
        here.at("km").require(clip == (km == null), clip ? "is not for a clip" : "is required");
        here.at("trackSignals")
                .require(signalCount() >= 0 && signalCount() <= MOST_SIGNALS, "must be from 0 to " + MOST_SIGNALS);
        place().ifPresent(place -> network.place(place, here));
        Optional.ofNullable(points).ifPresent(id -> network.points(id, here.at("points")));
    }

    @Override
    public String toString() {
        return switch (kind) {
            case POINT_CLIP -> "a clip on points " + points;
            case TRACK_SIGNALS -> "track signals at " + track + " " + km;
            case CLEARANCE_SIGN -> "a clearance sign at " + track + " " + km;
            default -> "the " + kind.name().toLowerCase(Locale.ROOT).replace("_h", " H") + " at " + track + " " + km;
        };
    }

    /** With who is there, and what they have. */
    public String inFull() {
        List<String> details = Stream.of(
                        person,
                        trackSignals == null
                                ? null
                                : trackSignals + (trackSignals == 1 ? " track signal" : " track signals"),
                        Boolean.TRUE.equals(marker) ? "with a marker" : null)
                .filter(Objects::nonNull)
                .toList();
        return details.isEmpty() ? toString() : this + " (" + String.join(", ", details) + ")";
    }
}

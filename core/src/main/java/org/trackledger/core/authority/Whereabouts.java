package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonValue;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.TrackId;

/** A train's last known location: a place on the network, or words such as "in Birch loop". */
public sealed interface Whereabouts {
    record InWords(String value) implements Whereabouts {
        @JsonValue
        @Override
        public String toString() {
            return value;
        }
    }

    record OnTrack(TrackId track, Kilometrage km) implements Whereabouts {
        @Override
        public String toString() {
            return new Place(track, km).toString();
        }
    }
}

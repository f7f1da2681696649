package org.trackledger.core.authority;

import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Place;
import org.trackledger.core.traffic.TrainId;

/** The last traffic to enter the limits, as a panel names it and the holder repeats it. */
public sealed interface LastTraffic {
    enum NoTraffic implements LastTraffic {
        NONE
    }

    record LastTrain(TrainId train, Whereabouts location) implements LastTraffic {
        @Override
        public String toString() {
            return train + " at " + location;
        }
    }

    default String inWords() {
        return this instanceof LastTrain ? "the last traffic as " + this : "no last traffic";
    }

    default boolean agreesWith(LastTraffic other) {
        if (this instanceof LastTrain mine && other instanceof LastTrain theirs) {
            return mine.train().equals(theirs.train())
                    && mine.location()
                            .toString()
                            .equalsIgnoreCase(theirs.location().toString());
        }
        return equals(other);
    }

    default void inspect(Gazetteer network, Faults here) {
        if (this instanceof LastTrain last && last.location() instanceof Whereabouts.OnTrack at) {
            network.place(new Place(at.track(), at.km()), here.at("location"));
        }
    }
}

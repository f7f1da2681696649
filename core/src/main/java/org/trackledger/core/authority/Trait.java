package org.trackledger.core.authority;

import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;

/** The traits of {@link AuthorityKind}, as values, for annotations and for clients. */
public enum Trait {
    PROTECTS_WORK,
    MOVES_A_TRAIN,
    KEEPS_TRAFFIC_OUT,
    LETS_TRAINS_THROUGH,
    OCCUPIES_TRACK;

    public boolean isOf(AuthorityKind kind) {
        return switch (this) {
            case PROTECTS_WORK -> kind.protectsWork();
            case MOVES_A_TRAIN -> kind.movesATrain();
            case KEEPS_TRAFFIC_OUT -> kind.keepsTrafficOut();
            case LETS_TRAINS_THROUGH -> kind.letsTrainsThrough();
            case OCCUPIES_TRACK -> kind.occupiesTrack();
        };
    }

    /** "TOA or TWA", for a message. */
    String kinds() {
        return Lists.inWords(
                Stream.of(AuthorityKind.values()).filter(this::isOf).toList(), "or");
    }
}

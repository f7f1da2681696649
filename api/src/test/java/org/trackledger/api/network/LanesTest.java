package org.trackledger.api.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.place;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.ToaProcedure;
import org.trackledger.core.network.TrackId;

class LanesTest {
    @Test
    void joinedTracksShareALaneAndLoopsLieOnEitherSideSoThatNoneIsCrossed() {
        Layout layout = Sketch.plain(ToaProcedure.ANPR_701)
                .main("west", 0, 10)
                .loop("long", 1, 9, "P1", "P2")
                .on("west")
                .loop("short", 3, 5, "P3", "P4")
                .main("east", 10, 20)
                .join(place("west", 10), place("east", 10))
                .layout();
        Map<TrackId, Integer> lanes = Lanes.of(
                Lists.without(layout.tracks(), track -> track.id().value().equals("main")),
                layout.joins(),
                layout.points());
        assertThat(Stream.of("long", "west", "east", "short")
                        .map(TrackId::new)
                        .map(lanes::get)
                        .toList())
                .isIn(List.of(0, 1, 1, 2), List.of(2, 1, 1, 0));
    }
}

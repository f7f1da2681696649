package org.trackledger.bench;

import static org.trackledger.core.fixture.Values.inTheField;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;
import tools.jackson.databind.node.ObjectNode;

/** A state's feed: 300 trains, three to a line, each shuttling in a section between two TOAs. */
final class Trains {
    static final int COUNT = 300;
    static final Duration APART = Duration.ofSeconds(10);
    static final Actor FEED = inTheField("feed");
    private static final int TICKS_EACH_WAY = 20;

    static final int ROUND = 2 * TICKS_EACH_WAY;

    private Trains() {}

    static List<Report> at(long tick) {
        return on(tick, train -> "t" + train / 3);
    }

    /** All on one track, for a load whose commands need the others clear. */
    static List<Report> on(long tick, IntFunction<String> tracks) {
        return IntStream.range(0, COUNT)
                .mapToObj(train -> {
                    int step = (int) ((tick + train) % ROUND);
                    boolean down = step < TICKS_EACH_WAY;
                    int metres = 5_700 + 30_000 * (train % 3) + 180 * (down ? step : ROUND - step) + train % 97;
                    return new Report(
                            new TrainId(train + "A"),
                            new TrackId(tracks.apply(train)),
                            new Kilometrage(metres),
                            down ? Direction.DOWN : Direction.UP,
                            160,
                            Movement.MOVING,
                            null);
                })
                .toList();
    }

    static String body(List<Report> reports) {
        return Json.MAPPER.writeValueAsString(Map.of(
                "actor",
                FEED,
                "reports",
                reports.stream()
                        .map(report ->
                                Json.MAPPER.<ObjectNode>valueToTree(report).without("type"))
                        .toList()));
    }
}

package org.trackledger.core.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.occupancy.RailwayImage;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

/** A batch is only a smaller and quicker way to keep its reports. */
class BatchPropertyTest {
    private static Report anyReport(Random random) {
        String track = List.of("main", "main", "down", "up").get(random.nextInt(4));
        return new Report(
                new TrainId("T" + random.nextInt(4)),
                new TrackId(track),
                km(random.nextInt(track.equals("main") ? 44_000 : 20_000) / 1000.0),
                random.nextBoolean() ? DOWN : UP,
                1 + random.nextInt(1500),
                List.of(Movement.values()).get(random.nextInt(Movement.values().length)),
                random.nextInt(4) == 0 ? "NR" + random.nextInt(9) : null);
    }

    private static Scene withWork() {
        Scene scene = new Scene();
        scene.toa().issued().working(set("main", 9), set("main", 11.4));
        scene.restrict("east", "down", 5, 6, 20).ok();
        return scene;
    }

    private static Scene busy(long seed) {
        Random random = new Random(seed);
        Scene scene = withWork();
        for (int step = 0; step < 40; step++) {
            scene.clock.advance(Duration.ofSeconds(random.nextInt(3) * 30L));
            Report[] reports = Stream.generate(() -> anyReport(random))
                    .limit(random.nextInt(6))
                    .toArray(Report[]::new);
            scene.asOf(scene.minutesAgo(random.nextInt(5) / 3), () -> switch (random.nextInt(8)) {
                case 0 -> scene.clear("T" + random.nextInt(4));
                case 1 -> scene.restrain("T" + random.nextInt(4));
                case 2 -> scene.send(inTheField("driver"), anyReport(random));
                case 3, 4 -> scene.batch(reports);
                default -> scene.advise(reports);
            });
        }
        return scene;
    }

    @Property(seed = "17", tries = 60)
    void itLeavesTheRailwayAsItsReportsWouldOneByOne(@ForAll long seed) {
        Random random = new Random(seed);
        Report[] reports = Stream.generate(() -> anyReport(random)).limit(30).toArray(Report[]::new);
        Scene together = withWork();
        together.batch(reports);
        Scene apart = withWork();
        Stream.of(reports)
                .forEach(report -> apart.send(inTheField("feed"), report).ok());
        assertThat(RailwayImage.of(together.railway())).isEqualTo(RailwayImage.of(apart.railway()));
    }

    @Property(seed = "17", tries = 150)
    void itIsReadBackAsItWasDecidedAndReplayedInBulkAsItIsStepByStep(@ForAll long seed) {
        Scene scene = busy(seed);
        List<Recorded> stored = new ArrayList<>();
        Committed stepwise = Committed.NOTHING;
        for (Entry entry : scene.entries()) {
            Recorded recorded =
                    Recorded.read(entry.position(), Recorded.of(entry).bytes());
            if (entry.command() instanceof ReportBatch) {
                assertThat(recorded.entry()).isEqualTo(entry);
            }
            stored.add(recorded);
            stepwise = stepwise.after(entry);
        }
        Committed bulk = Catchup.over(stored, Committed.NOTHING);
        assertThat(RailwayImage.of(bulk.railway())).isEqualTo(RailwayImage.of(stepwise.railway()));
        assertThat(bulk.tally()).isEqualTo(stepwise.tally());
    }
}

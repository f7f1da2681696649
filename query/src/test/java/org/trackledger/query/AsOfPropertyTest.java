package org.trackledger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.DutyKind.NOTE_EXTENSION;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.fixture.Scene.TEST_CODES;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.query.reading.Disclosure.EVERYTHING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Fulfil.StatedRestriction;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.network.TrackId;
import org.trackledger.query.history.DutyQueries.FindDuties;
import org.trackledger.query.history.SearchAuthorities;
import org.trackledger.query.live.LiveQueries.FindBlocks;
import org.trackledger.query.live.LiveQueries.FindNetwork;
import org.trackledger.query.live.LiveQueries.FindOccupancy;
import org.trackledger.query.live.LiveQueries.FindTrains;
import org.trackledger.query.live.NoticeQueries.FindAlarms;
import org.trackledger.query.live.NoticeQueries.FindDesks;
import org.trackledger.query.live.NoticeQueries.FindRestrictions;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.reading.Paging;
import org.trackledger.query.reading.Query;
import org.trackledger.query.report.ReportQueries.ReportRefusals;

class AsOfPropertyTest {
    private static final int STEPS = 60;

    @Property(seed = "11", tries = 6, shrinking = ShrinkingMode.OFF)
    void theViewAsOfAPositionIsTheLiveViewThatWasSeenThere(@ForAll long seed) throws IOException {
        for (int snapshotEvery : List.of(7, Integer.MAX_VALUE)) {
            Path folder = Files.createTempDirectory(Path.of("target"), "as-of");
            Journal journal = new MemoryJournal();
            TestClock clock = new TestClock();
            Map<Long, List<Object>> seen = new HashMap<>();
            try (Ledger ledger = new Ledger(journal, folder, TEST_CODES, clock, snapshotEvery, Meter.SILENT);
                    Views views = new Views(ledger, folder)) {
                play(new Random(seed), new Scene(TestRailway.sketch(), clock, submission -> {
                    Outcome outcome = ledger.decide(submission);
                    seen.put(outcome.entry().position(), everyView(views, Moment.NOW));
                    return outcome;
                }));
            }
            // After a restart, and in any order, so that nothing is answered from what was lately in memory.
            try (Ledger ledger = new Ledger(journal, folder, TEST_CODES, clock, snapshotEvery, Meter.SILENT);
                    Views views = new Views(ledger, folder)) {
                List<Long> positions = new ArrayList<>(seen.keySet());
                Collections.shuffle(positions, new Random(seed));
                assertThat(positions)
                        .hasSizeGreaterThan(STEPS)
                        .allSatisfy(position -> assertThat(everyView(views, Moment.of(position)))
                                .isEqualTo(seen.get(position)));
                assertThat(everyView(views, Moment.NOW)).isEqualTo(seen.get(journal.head()));
            }
        }
    }

    private static List<Object> everyView(Views views, Moment moment) {
        return Stream.<Query<?>>of(
                        new FindNetwork(),
                        new FindOccupancy(null),
                        new FindBlocks(null),
                        new FindTrains(null),
                        new FindAlarms(null, null),
                        new FindRestrictions(null),
                        new FindDesks(),
                        new FindDuties(null, null),
                        new SearchAuthorities(null, null, null, null, null, null, null, null),
                        new SearchAuthorities(ISSUED, null, null, null, null, null, null, null),
                        new ReportRefusals(null, null))
                .<Object>map(query -> views.ask(query, moment, Paging.FIRST, EVERYTHING))
                .toList();
    }

    /** Takes whatever step an authority is ready for, among trains, reliefs and new networks. Many are refused. */
    private static void play(Random random, Scene scene) {
        List<Job> jobs = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            scene.clock.advance(Duration.ofMinutes(random.nextInt(7)));
            int roll = random.nextInt(20);
            if (jobs.isEmpty() || roll == 0) {
                jobs.add(List.of(scene.toa(), scene.trainOrderToa(), scene.twa(), scene.spa())
                        .get(random.nextInt(4))
                        .ready());
            } else if (roll < 4) {
                scene.train("T" + random.nextInt(2), "main", 1 + random.nextInt(55), random.nextBoolean() ? UP : DOWN);
            } else if (roll == 4) {
                scene.take("west", "relief-" + step);
            } else if (roll == 5) {
                scene.publish(TestRailway.sketch().on("spur").permissive("N" + step, 5, UP));
            } else {
                advance(jobs.get(Math.max(0, jobs.size() - 1 - random.nextInt(2))), random, scene);
            }
        }
    }

    private static void advance(Job job, Random random, Scene scene) {
        switch (job.state().status()) {
            case REQUESTED -> job.authorise();
            case AUTHORISED -> job.issue();
            case ISSUED -> {
                StatedRestriction left = new StatedRestriction(new TrackId("spur"), km(1), km(2), 40, "New rail");
                List.<Runnable>of(
                                job::readBack,
                                job::startWork,
                                () -> job.extend(scene.inHours(3)),
                                () -> job.acknowledge(job.signaller(), NOTE_EXTENSION),
                                () -> job.send(
                                        job.holder,
                                        new Fulfil(
                                                job.id(),
                                                allChecksBut(),
                                                List.of(),
                                                job.location(),
                                                List.of(left),
                                                job.securityCode(),
                                                null)))
                        .get(random.nextInt(5))
                        .run();
            }
            default ->
                List.<Runnable>of(job::confirmFulfilment, () -> job.unblock("ash", "A3"))
                        .get(random.nextInt(2))
                        .run();
        }
    }
}

package org.trackledger.core.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.AdminCommand.RotateToken;
import org.trackledger.core.admin.Person;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.notice.Warn;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

/** A short day that uses whatever is new in the present format. {@link StoredJournalsTest} writes it out, to be stored. */
final class SampleJournal {
    private SampleJournal() {}

    static List<String> lines() {
        List<String> lines = new ArrayList<>();
        Tip tip = Tip.NONE;
        for (Entry entry : day().entries()) {
            Recorded recorded = Recorded.after(tip, entry);
            lines.add(new String(recorded.bytes(), UTF_8));
            tip = recorded.tip();
        }
        return lines;
    }

    private static Scene day() {
        Scene scene = new Scene(Sketch.plain(ANPR_701)
                .requiring(Requirement.ADJACENT_LINES)
                .main("main", 0, 22)
                .signal("A3", 2, DOWN)
                .signal("B2", 20, UP)
                .crossing("LX1", 6)
                .circuit("1T", 2, 3)
                .mapped(0, 22, 0)
                .main("relief", 0, 22)
                .signal("R3", 2, DOWN)
                .signal("R2", 20, UP)
                .diamond("X1", place("main", 21), place("relief", 21), 60)
                .line("outback")
                .trainOrderSection("plains", 0, 30)
                .main("far", 0, 30)
                .signal("F3", 2, DOWN)
                .signal("F2", 20, UP));
        scene.send(
                        null,
                        new CreateToken(
                                new ClientId("kim"),
                                "1".repeat(64),
                                List.of(Scope.REPORT),
                                List.of(),
                                new Person(new PersonId("kim"), "Kim"),
                                scene.inHours(1)))
                .ok();
        scene.send(null, new RotateToken(new ClientId("kim"), "2".repeat(64), scene.inHours(2), 60))
                .ok();
        scene.register("po-1", TOA, scene.inHours(9)).ok();
        Job toa = scene.toa().issued().placing(set("main", 9.5), set("main", 10.9));
        Job beside = scene.job(TOA)
                .limits(span("relief", 2, 20))
                .worksites(span("relief", 15, 15.2))
                .signals("R3", "R2")
                .authorised();
        toa.protectAdjacent("relief", beside).ok();
        toa.signOn("kim", "Welders").ok();
        toa.bookOut("LX1").ok();
        toa.startWork().ok();
        beside.cancel(beside.controller()).ok();
        toa.bookIn("LX1").ok();
        toa.signOff("kim", "Welders").ok();
        toa.remove().ok();
        Job far = scene.job(TOA)
                .limits(span("far", 2, 20))
                .worksites(span("far", 9, 9.2))
                .signals("F3", "F2")
                .issued();
        far.send(
                far.holder,
                new Fulfil(
                        far.id(),
                        allChecksBut(),
                        List.of(),
                        far.location(),
                        List.of(),
                        new SecurityCode("000000"),
                        null));
        scene.send(
                        desk("panel"),
                        ReportBatch.of(
                                false,
                                List.of(new Report(
                                        new TrainId("1"),
                                        new TrackId("far"),
                                        km(25),
                                        DOWN,
                                        400,
                                        Movement.STANDING,
                                        "NR1"))))
                .ok();
        scene.clock.advance(Duration.ofSeconds(10));
        Report seen = new Report(new TrainId("1"), new TrackId("main"), km(21.1), DOWN, 400, Movement.MOVING, null);
        scene.send(
                        desk("panel"),
                        new ReportBatch(
                                true,
                                List.of(
                                        new ReportBatch.Timed(0, seen, null),
                                        new ReportBatch.Timed(1, seen, scene.minutesAgo(5))),
                                List.of(),
                                60))
                .ok();
        scene.restrict("panel", "relief", 5, 5.5, 20).ok();
        scene.send(desk("panel"), new Warn(new TrainId("4821"), NoticeId.restriction(1), 20))
                .ok();
        return scene;
    }
}

package org.trackledger.core.safety;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.safety.Grid.Cell;
import org.trackledger.core.safety.Grid.Travel;

/**
 * The scenarios that are searched exhaustively: pairs of authorities on a small layout, with two trains.
 *
 * <pre>
 * single     yard  A▶                              ◀B  yard          open at both ends
 *            0 ─── 1 ────────────────────────────── 11 ─── 12
 *
 * one-way    yard  A▶     B▶ (permissive)           C▶
 *            0 ─── 1 ───── 4 ────────────────────── 11 ─── 12
 *
 * terminus   yard  A▶       ╱ siding ┤             ◀B  platform
 *            0 ─── 1 ───── 4 ────────────────────── 11 ─── 12 ┤
 *
 * diamond    as single, crossed at 7 km by a second such line
 *
 * junction   as single, with facing points at 4 km to a one-way branch
 *
 * merge      as single, joined at 7 km by a one-way branch
 * </pre>
 */
final class SmallLayouts {
    private record Role(String name, boolean bringsATrain, Function<Scene, Job> job) {}

    /** Every pair of kinds is here at least once. */
    private static final Set<String> PAIRS = Set.of(
            "single: TOA and TOA",
            "single: TOA and TOA with a machine",
            "single: TOA and TOA for a journey",
            "single: TOA and TWA",
            "single: TOA and SPA Down",
            "single: TOA and SPA almost to the work",
            "single: TOA and SPA past A",
            "single: TWA and SPA Down",
            "single: TOA for a journey and SPA Up",
            "single: SPA Down and SPA Up",
            "one-way: TWA and TWA",
            "one-way: TWA and TWA behind the same signal",
            "one-way: TWA and TOA",
            "one-way: TWA and wrong-direction SPA",
            "one-way: TOA and wrong-direction SPA",
            "terminus: planned TOA and TOA behind points",
            "terminus: TOA behind points and TOA behind points",
            "terminus: planned TOA and planned SPA",
            "diamond: TOA on the diamond and SPA across",
            "diamond: TOA on the diamond and TOA across",
            "junction: SPA with loose points and planned SPA",
            "merge: TOA for a journey and TOA");

    private SmallLayouts() {}

    static List<Scenario> all() {
        return Stream.of(single(), oneWay(), terminus(), diamond(), junction(), merge())
                .flatMap(List::stream)
                .filter(scenario -> PAIRS.contains(scenario.name().replace(", with a rogue", "")))
                .toList();
    }

    static Scenario named(String name) {
        return all().stream()
                .filter(scenario -> scenario.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The same scenario without its ordinary trains but the first, for a quicker search. */
    static Scenario lighter(Scenario whole) {
        List<Runner> trains =
                Lists.without(whole.trains(), train -> train.id.value().equals("T2"));
        return new Scenario(whole.name(), whole.network(), whole.grid(), whole.requests(), trains);
    }

    private static Sketch line(Track.Running running, double... bufferStops) {
        return new Sketch()
                .area("control", ANPR_701)
                .panel("panel")
                .line("line")
                .yard("west", 0, 1)
                .trainOrderSection("section", 1, 11)
                .yard("east", 11, 12)
                .track("main", 0, 12, Track.Kind.MAIN, running, bufferStops)
                .signal("A", 1, DOWN);
    }

    private static List<Scenario> single() {
        Sketch sketch = line(Track.Running.BOTH)
                .signal("B", 11, UP)
                .signal("W", 0.2, DOWN)
                .signal("X", 1, UP);
        Function<Job, Job> blocked = job -> job.signals("A", "B");
        return pairs(
                "single",
                sketch,
                List.of(at(0.5, DOWN), at(11.5, UP)),
                new Role(
                        "TOA",
                        false,
                        scene -> blocked.apply(
                                scene.job(TOA).limits(span("main", 6, 11)).worksites(span("main", 7, 7.1)))),
                new Role(
                        "TOA with a machine",
                        true,
                        scene -> blocked.apply(
                                scene.job(TOA).limits(span("main", 1, 6)).worksites(span("main", 3, 3.1)))),
                new Role(
                        "TOA for a journey",
                        true,
                        scene -> blocked.apply(
                                scene.job(TOA).limits(span("main", 1, 11)).journey(heading("main", 1, DOWN)))),
                new Role(
                        "TWA",
                        false,
                        scene -> scene.job(TWA)
                                .limits(span("main", atSignal("A"), atSignal("B")))
                                .worksites(span("main", 5, 5.1))
                                .signals()),
                new Role(
                        "SPA Down",
                        true,
                        scene -> blocked.apply(
                                scene.job(SPA).limits(span("main", 1, 6)).journey(heading("main", 1, DOWN)))),
                new Role(
                        "SPA almost to the work",
                        true,
                        scene -> blocked.apply(
                                scene.job(SPA).limits(span("main", 1, 6.9)).journey(heading("main", 1, DOWN)))),
                new Role(
                        "SPA Up",
                        true,
                        scene -> blocked.apply(
                                scene.job(SPA).limits(span("main", 6, 11)).journey(heading("main", 11, UP)))),
                new Role(
                        "SPA past A",
                        true,
                        scene -> scene.job(SPA)
                                .limits(span("main", 0.2, 1))
                                .journey(heading("main", 0.2, DOWN))
                                .signals("W", "X")
                                .passing("A")));
    }

    private static List<Scenario> oneWay() {
        Sketch sketch = line(Track.Running.DOWN).permissive("B", 4, DOWN).signal("C", 11, DOWN);
        Function<Scene, Job> twa = scene -> scene.job(TWA)
                .limits(span("main", atSignal("A"), atSignal("B")))
                .signals("A");
        return pairs(
                "one-way",
                sketch,
                List.of(at(0.5, DOWN), at(0.2, DOWN)),
                new Role("TWA", false, scene -> twa.apply(scene).worksites(span("main", 1.6, 1.7))),
                new Role(
                        "TWA behind the same signal",
                        false,
                        scene -> twa.apply(scene).worksites(span("main", 1.8, 1.9))),
                new Role(
                        "TOA",
                        false,
                        scene -> scene.job(TOA)
                                .limits(span("main", 4, 11))
                                .worksites(span("main", 7, 7.1))
                                .signals("A")),
                new Role(
                        "wrong-direction SPA",
                        true,
                        scene -> scene.job(SPA)
                                .limits(span("main", 1, 11))
                                .journey(heading("main", 11, UP))
                                .signals("A")));
    }

    private static List<Scenario> terminus() {
        Sketch sketch = line(Track.Running.BOTH, 12).signal("B", 11, UP).siding("siding", 4, 4.4, "P");
        Function<Scene, Job> toa =
                scene -> scene.job(TOA).limits(span("main", 4.1, 11)).worksites(span("main", 7, 7.1));
        return pairs(
                "terminus",
                sketch,
                List.of(at(0.5, DOWN), at(11.5, DOWN)),
                new Role("planned TOA", false, toa),
                new Role("TOA behind points", false, scene -> toa.apply(scene).points("P", Lie.REVERSE)),
                new Role(
                        "planned SPA",
                        true,
                        scene -> scene.job(SPA).limits(span("main", 1, 11)).journey(heading("main", 1, DOWN))));
    }

    private static List<Scenario> diamond() {
        Sketch sketch = line(Track.Running.BOTH)
                .signal("B", 11, UP)
                .line("other")
                .yard("north", 0, 1)
                .trainOrderSection("across", 1, 11)
                .yard("south", 11, 12)
                .main("cross", 0, 12)
                .signal("C", 1, DOWN)
                .signal("D", 11, UP)
                .diamond("X", place("main", 7), place("cross", 7), 100);
        return pairs(
                "diamond",
                sketch,
                List.of(new Travel(new Cell(new TrackId("cross"), 5), DOWN), at(11.5, UP)),
                new Role(
                        "TOA on the diamond",
                        false,
                        scene -> scene.job(TOA).limits(span("main", 6, 11)).worksites(span("main", 7, 7.1))),
                new Role(
                        "TOA across",
                        false,
                        scene -> scene.job(TOA).limits(span("cross", 1, 6)).worksites(span("cross", 3, 3.1))),
                new Role(
                        "SPA across",
                        true,
                        scene -> scene.job(SPA).limits(span("cross", 1, 11)).journey(heading("cross", 1, DOWN))));
    }

    private static List<Scenario> junction() {
        Sketch sketch = line(Track.Running.BOTH)
                .signal("B", 11, UP)
                .points("P", 4, DOWN, place("branch", 4))
                .track("branch", 4, 6, Track.Kind.MAIN, Track.Running.DOWN)
                .requiring(Requirement.FACING_POINTS);
        Function<Scene, Job> spa =
                scene -> scene.job(SPA).limits(span("main", 1, 11)).journey(heading("main", 1, DOWN));
        return pairs(
                "junction",
                sketch,
                List.of(),
                new Role(
                        "SPA with loose points", true, scene -> spa.apply(scene).signals("A", "B")),
                new Role("planned SPA", true, spa));
    }

    private static List<Scenario> merge() {
        Sketch sketch = line(Track.Running.BOTH)
                .signal("B", 11, UP)
                .points("P", 7, UP, place("branch", 7))
                .track("branch", 5, 7, Track.Kind.MAIN, Track.Running.DOWN)
                .signal("C", 5.5, DOWN);
        return pairs(
                "merge",
                sketch,
                List.of(new Travel(new Cell(new TrackId("branch"), 52), DOWN), at(0.5, DOWN)),
                new Role(
                        "TOA for a journey",
                        true,
                        scene -> scene.job(TOA)
                                .limits(span("main", 1, 11), span("branch", 5.5, 7))
                                .journey(heading("main", 1, DOWN))),
                new Role(
                        "TOA",
                        false,
                        scene -> scene.job(TOA).limits(span("main", 1, 4)).worksites(span("main", 2, 2.1))));
    }

    /** Each pair once with obedient trains, the first of which may fail, and once with a rogue. */
    private static List<Scenario> pairs(String layout, Sketch sketch, List<Travel> starts, Role... roles) {
        Grid grid = new Grid(sketch.layout());
        Network network = sketch.network();
        Scene scene = new Scene(sketch);
        List<Scenario> scenarios = new ArrayList<>();
        for (int first = 0; first < roles.length; first++) {
            for (int second = first; second < roles.length; second++) {
                for (boolean rogue : List.of(false, true)) {
                    List<Request> requests = new ArrayList<>();
                    List<Runner> trains = new ArrayList<>();
                    for (Role role : List.of(roles[first], roles[second])) {
                        Job job = role.job().apply(scene);
                        if (role.bringsATrain()) {
                            trains.add(new Runner("M" + (trains.size() + 1), null));
                            job.associated("M" + trains.size());
                        }
                        requests.add(job.terms());
                    }
                    for (int next = 0; trains.size() < 2; next++) {
                        trains.add(new Runner("T" + (next + 1), starts.get(next)));
                    }
                    trains.set(0, rogue ? trains.get(0).rogue() : trains.get(0).frail());
                    trains.forEach(
                            train -> train.punctual = rogue || !train.id.value().equals("T1"));
                    String name = layout + ": " + roles[first].name() + " and " + roles[second].name()
                            + (rogue ? ", with a rogue" : "");
                    scenarios.add(new Scenario(name, network, grid, requests, trains));
                }
            }
        }
        return scenarios;
    }

    private static Travel at(double km, Direction direction) {
        return new Travel(new Cell(new TrackId("main"), Grid.post(km(km))), direction);
    }
}

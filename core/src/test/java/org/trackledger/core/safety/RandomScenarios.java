package org.trackledger.core.safety;

import static java.util.Comparator.comparing;
import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.Request;
import org.trackledger.core.fixture.Dice;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.RandomLayouts;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.safety.Grid.Cell;
import org.trackledger.core.safety.Grid.Passage;
import org.trackledger.core.safety.Grid.Travel;

/** Draws a few authorities along one stretch of a random layout, so that they meet, and trains that head for them. */
final class RandomScenarios {
    private final Dice dice;
    private final Grid grid;
    private final Scene scene;
    private final List<Travel> stretch = new ArrayList<>();
    private final List<Runner> trains = new ArrayList<>();

    private RandomScenarios(Dice dice, Grid grid, Scene scene) {
        this.dice = dice;
        this.grid = grid;
        this.scene = scene;
    }

    static Scenario draw(long seed, Dice dice) {
        Sketch sketch = RandomLayouts.draw(dice.random());
        Scene scene = new Scene(sketch);
        RandomScenarios drawn = new RandomScenarios(dice, new Grid(sketch.layout()), scene);
        drawn.lay();
        List<Request> requests = IntStream.range(0, dice.between(2, 3))
                .mapToObj(any -> drawn.job().terms())
                .toList();
        drawn.ordinaryTrains();
        return new Scenario("walk " + seed, scene.railway().network(), drawn.grid, requests, drawn.trains);
    }

    private void lay() {
        while (stretch.size() < 30) {
            stretch.clear();
            Travel travel = new Travel(dice.any(grid.cells), dice.any(List.of(Direction.values())));
            Set<Cell> seen = new HashSet<>();
            while (travel != null && stretch.size() < 90 && seen.add(travel.cell())) {
                stretch.add(travel);
                travel = dice.any(grid.outOf(travel)).to();
            }
        }
    }

    private Job job() {
        int from = dice.between(0, stretch.size() - 12);
        List<Travel> route = stretch.subList(from, Math.min(stretch.size(), from + dice.between(12, 45)));
        Cell work = route.get(dice.between(3, route.size() - 4)).cell();
        return switch (dice.between(0, 5)) {
            case 0, 1 -> twa(work).orElseGet(() -> exclusive(TOA, route).worksites(RandomRequests.rangeOf(work)));
            case 2 -> exclusive(TOA, route).worksites(RandomRequests.rangeOf(work));
            case 3 -> withATrain(exclusive(TOA, route).worksites(RandomRequests.rangeOf(work)), route);
            default -> {
                Travel start = route.get(0);
                int post = start.cell().post() + (start.direction() == DOWN ? 0 : 1);
                yield withATrain(exclusive(dice.oneIn(3) ? TOA : SPA, route), route)
                        .journey(new Heading(start.cell().track(), Grid.km(post), start.direction()));
            }
        };
    }

    /** Protected by the planner, or by a fallible person. */
    private Job exclusive(AuthorityKind kind, List<Travel> route) {
        List<StatedRange> limits = RandomRequests.rangesOf(route);
        Job job = scene.job(kind).limits(limits.toArray(StatedRange[]::new));
        if (dice.oneIn(3)) {
            Protection chosen = RandomProtection.around(Ground.of(limits, grid), grid, dice);
            job.signals(chosen.signals().stream().map(DeviceId::value).toArray(String[]::new));
            chosen.points().forEach(points -> job.points(points.id().value(), points.lie()));
        }
        return job;
    }

    private Optional<Job> twa(Cell work) {
        List<Signal> signals = grid.layout.signals().stream()
                .filter(signal -> signal.track().equals(work.track()))
                .sorted(comparing(Signal::km))
                .toList();
        Optional<Signal> before = signals.stream()
                .filter(signal -> Grid.post(signal.km()) <= work.post())
                .reduce((first, last) -> last);
        Optional<Signal> after = signals.stream()
                .filter(signal -> Grid.post(signal.km()) > work.post())
                .findFirst();
        return before.flatMap(first -> after.map(second -> scene.job(TWA)
                .limits(span(
                        work.track().value(),
                        atSignal(first.id().value()),
                        atSignal(second.id().value())))
                .worksites(RandomRequests.rangeOf(work))));
    }

    /** It is put on within the limits, or waits on the way to them. */
    private Job withATrain(Job job, List<Travel> route) {
        Travel waiting = dice.oneIn(2) ? null : behind(route.get(0), dice.between(1, 30));
        boolean inside = route.stream()
                .anyMatch(travel -> waiting != null && travel.cell().equals(waiting.cell()));
        trains.add(new Runner("M" + trains.size(), inside ? null : waiting));
        return job.associated(trains.get(trains.size() - 1).id.value());
    }

    private void ordinaryTrains() {
        for (int left = dice.between(1, 3); left > 0; left--) {
            Travel near = new Travel(dice.any(stretch).cell(), dice.any(List.of(Direction.values())));
            Travel start = behind(near, dice.between(20, 120));
            if (start != null) {
                Runner train = new Runner("T" + trains.size(), start);
                trains.add(dice.oneIn(4) ? train.frail() : train);
            }
        }
        if (!trains.isEmpty() && dice.oneIn(3)) {
            dice.any(trains).rogue();
        }
    }

    /** Somewhere that ordinary running leads on from, up to so many cells back. */
    private Travel behind(Travel from, int cells) {
        Travel travel = from;
        for (int left = cells; left > 0; left--) {
            List<Travel> before = grid.into(travel).stream()
                    .map(Passage::from)
                    .filter(grid.chart()::leadsOn)
                    .toList();
            travel = before.isEmpty() ? travel : dice.any(before);
        }
        return grid.chart().leadsOn(travel) ? travel : null;
    }
}

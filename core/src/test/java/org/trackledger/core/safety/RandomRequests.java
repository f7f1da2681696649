package org.trackledger.core.safety;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.span;

import java.util.ArrayList;
import java.util.List;
import org.trackledger.core.fixture.Dice;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.safety.Grid.Cell;
import org.trackledger.core.safety.Grid.Passage;
import org.trackledger.core.safety.Grid.Travel;

/** Draws up requests, crowded together so that they often overlap or touch. */
final class RandomRequests {
    static final List<String> TRAINS = List.of("1001", "2002", "3003");

    private final Scene scene;
    private final Grid grid;
    private final Dice dice;
    private final List<List<Travel>> routes = new ArrayList<>();

    RandomRequests(Scene scene, Grid grid, Dice dice) {
        this.scene = scene;
        this.grid = grid;
        this.dice = dice;
    }

    Job next() {
        List<Travel> route = routes.isEmpty() || !dice.oneIn(4) ? routeFrom(somewhere()) : recentRoute();
        routes.add(route);
        return switch (dice.between(0, 5)) {
            case 0 -> twa(route);
            case 1, 2 -> moving(exclusive(scene.job(SPA), route), route).speed(25);
            default -> toa(route);
        };
    }

    /** As often as not, on the route of a recent request. */
    Travel somewhere() {
        Cell cell = routes.isEmpty() || dice.oneIn(2)
                ? dice.any(grid.cells)
                : dice.any(recentRoute()).cell();
        return new Travel(cell, dice.any(List.of(Direction.values())));
    }

    /** In or just outside a job's limits, heading either way, and as often as not coming up to a device. */
    Travel near(Job job) {
        Ground limits = Ground.of(job.terms().limits(), grid);
        List<Passage> around = grid.passages.stream()
                .filter(passage ->
                        passage.from() != null && (limits.holds(passage.from()) || limits.holds(passage.to())))
                .toList();
        List<Passage> atDevices =
                around.stream().filter(passage -> !passage.meetings().isEmpty()).toList();
        return dice.any(atDevices.isEmpty() || dice.oneIn(2) ? around : atDevices)
                .from();
    }

    private List<Travel> recentRoute() {
        return dice.any(routes.subList(Math.max(0, routes.size() - 4), routes.size()));
    }

    private Job toa(List<Travel> route) {
        Job job = exclusive(scene.job(TOA), route);
        int margin = dice.oneIn(4) ? 0 : Math.min(6, (route.size() - 1) / 2);
        Cell work = route.get(dice.between(margin, route.size() - 1 - margin)).cell();
        job.worksites(rangeOf(work));
        List<Signal> signals = signalsOn(work);
        List<Signal> upSide = signals.stream()
                .filter(signal -> Grid.post(signal.km()) <= work.post())
                .toList();
        List<Signal> downSide =
                signals.stream().filter(signal -> !upSide.contains(signal)).toList();
        if (!upSide.isEmpty() && !downSide.isEmpty() && dice.oneIn(2)) {
            job.between(dice.any(upSide).id().value(), dice.any(downSide).id().value());
        }
        return dice.oneIn(6) ? moving(job, route) : job;
    }

    /** Between two signals, which may be at one place and so make the request malformed. */
    private Job twa(List<Travel> route) {
        List<Signal> signals = signalsOn(route.get(0).cell());
        if (signals.isEmpty()) {
            return toa(route);
        }
        Signal first = dice.any(signals);
        Signal second = dice.any(signals);
        Cell work = new Cell(first.track(), Math.min(Grid.post(first.km()), Grid.post(second.km())));
        return scene.job(TWA)
                .limits(span(
                        first.track().value(),
                        atSignal(first.id().value()),
                        atSignal(second.id().value())))
                .worksites(rangeOf(work))
                .signals(first.id().value());
    }

    private Job exclusive(Job job, List<Travel> route) {
        List<StatedRange> limits = rangesOf(route);
        return job.limits(limits.toArray(StatedRange[]::new))
                .protection(RandomProtection.around(Ground.of(limits, grid), grid, dice));
    }

    static List<StatedRange> rangesOf(List<Travel> route) {
        List<StatedRange> ranges = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= route.size(); next++) {
            if (next == route.size() || !follows(route.get(next), route.get(next - 1))) {
                ranges.add(rangeOf(route.get(first).cell(), route.get(next - 1).cell()));
                first = next;
            }
        }
        return ranges;
    }

    private Job moving(Job job, List<Travel> route) {
        Travel start = route.get(0);
        return job.journey(new Heading(start.cell().track(), Grid.km(start.postAhead()), start.direction()))
                .associated(dice.any(TRAINS));
    }

    /** Up to 5 km, over any points and joins, and often ending at a device. */
    private List<Travel> routeFrom(Travel start) {
        List<Travel> route = new ArrayList<>(List.of(start));
        for (int left = dice.between(5, 50); left > 0; left--) {
            Passage passage = dice.any(grid.outOf(route.get(route.size() - 1)));
            if (passage.to() == null || (!passage.meetings().isEmpty() && dice.oneIn(6))) {
                break;
            }
            route.add(passage.to());
        }
        return route;
    }

    private List<Signal> signalsOn(Cell cell) {
        return grid.layout.signals().stream()
                .filter(signal -> signal.track().equals(cell.track()))
                .toList();
    }

    private static boolean follows(Travel next, Travel last) {
        return next.cell().track().equals(last.cell().track())
                && Math.abs(next.cell().post() - last.cell().post()) == 1;
    }

    static StatedRange rangeOf(Cell cell) {
        return rangeOf(cell, cell);
    }

    private static StatedRange rangeOf(Cell first, Cell last) {
        return new StatedRange(
                first.track(),
                Grid.km(Math.min(first.post(), last.post())),
                Grid.km(Math.max(first.post(), last.post()) + 1));
    }
}

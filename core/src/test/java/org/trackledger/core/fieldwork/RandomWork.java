package org.trackledger.core.fieldwork;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TWA;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.fixture.Dice;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.RangeEnd;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;

/** Limits along a random route from a signal, over any points and joins, with one to three worksites in them. */
record RandomWork(AuthorityKind kind, List<StatedRange> limits, List<StatedRange> worksites, Heading start) {
    static RandomWork draw(AuthorityKind kind, Sketch sketch, Network network, Dice dice) {
        Layout layout = sketch.layout();
        List<Run> route = List.of();
        while (route.isEmpty()) {
            route = route(kind, dice.any(layout.signals()), network, dice);
        }
        List<Range> ranges = Range.merged(route.stream().map(Run::range).toList());
        Run first = route.get(0);
        return new RandomWork(
                kind,
                ranges.stream()
                        .map(range -> new StatedRange(
                                range.track(),
                                named(range.end(Direction.UP).place(), layout),
                                named(range.end(Direction.DOWN).place(), layout)))
                        .toList(),
                Stream.generate(() -> worksiteIn(dice.any(ranges), dice))
                        .limit(kind == SPA ? 0 : dice.between(1, 3))
                        .toList(),
                new Heading(first.track(), first.from(), first.direction()));
    }

    /** A request that leaves its protection to the planner. */
    Job on(Scene scene) {
        Job job = scene.job(kind)
                .limits(limits.toArray(StatedRange[]::new))
                .worksites(worksites.toArray(StatedRange[]::new));
        return kind == SPA ? job.journey(start).associated("4821").speed(25) : job;
    }

    /** A TWA's route ends at a signal too, since its limits may not be bare kilometrages. */
    private static List<Run> route(AuthorityKind kind, Signal from, Network network, Dice dice) {
        Heading start = new Heading(from.track(), from.km(), dice.any(List.of(Direction.values())));
        List<Step> ends = Walk.from(network.standAt(start), Distance.metres(100 * dice.between(5, 80))).steps().stream()
                .filter(step -> kind != TWA || step.signal().isPresent())
                .toList();
        return ends.isEmpty()
                ? List.of()
                : dice.any(ends.subList(ends.size() / 2, ends.size())).path().stream()
                        .flatMap(step -> step.run().stream())
                        .toList();
    }

    /** Mostly on the posts, where distances fall exactly on the rules' bounds, and sometimes a metre short of them. */
    private static StatedRange worksiteIn(Range range, Dice dice) {
        int posts = range.length().metres() / 100;
        int first = dice.between(0, posts - 1);
        int last = Math.min(posts, first + dice.between(1, 4));
        int origin = range.from().metres();
        return new StatedRange(
                range.track(),
                new Kilometrage(origin + 100 * first + (dice.oneIn(6) ? 1 : 0)),
                new Kilometrage(origin + 100 * last - (dice.oneIn(6) ? 1 : 0)));
    }

    private static RangeEnd named(Place end, Layout layout) {
        Optional<RangeEnd> signal = layout.signals().stream()
                .filter(found -> found.place().equals(end))
                .findFirst()
                .map(found -> new RangeEnd.AtSignal(found.id()));
        return signal.or(() -> layout.points().stream()
                        .filter(found -> found.place().equals(end))
                        .findFirst()
                        .map(found -> new RangeEnd.AtPoints(found.id())))
                .orElse(end.km());
    }
}

package org.trackledger.core.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One step of a walk along the track. A walk never reverses, and takes every leg of points that it can. */
public final class Step {
    private final Topology topology;
    private final @Nullable Step previous;
    private final Met met;
    private final Topology.Cursor cursor;
    private final Distance distance;

    Step(Topology topology, Met met, Topology.Cursor cursor) {
        this(topology, null, met, cursor, Distance.ZERO);
    }

    private Step(Topology topology, @Nullable Step previous, Met met, Topology.Cursor cursor, Distance distance) {
        this.topology = topology;
        this.previous = previous;
        this.met = met;
        this.cursor = cursor;
        this.distance = distance;
    }

    public Met met() {
        return met;
    }

    /** Where the step ends, and which way the walk is then going. */
    public Heading heading() {
        return cursor.heading();
    }

    /** How far the walk has come by the end of the step. */
    public Distance distance() {
        return distance;
    }

    /** The track that the step covers, if it covers any. */
    public Optional<Run> run() {
        return met instanceof Met.Along along ? Optional.of(along.run()) : Optional.empty();
    }

    /** The signal at this step, if it governs traffic that is coming toward the walk's start. */
    public Optional<Signal> signalFacingBack() {
        return signal().filter(signal -> signal.faces() != heading().direction());
    }

    /** The signal or points at this step. */
    public Optional<Device> device() {
        return met instanceof Met.Crossing crossing ? Optional.of(crossing.points()) : signal().map(Device.class::cast);
    }

    public Optional<Signal> signal() {
        return met instanceof Met.Passing passing ? Optional.of(passing.signal()) : Optional.empty();
    }

    /** How far from the walk's start a place is, if this step goes over it. */
    public Optional<Distance> distanceTo(Place place) {
        boolean here = heading().place().equals(place)
                || run().filter(run -> run.range().contains(place)).isPresent();
        return here ? Optional.of(distance.minus(place.km().distanceTo(heading().km()))) : Optional.empty();
    }

    /** Whether the step's first metre is within the extent. */
    public boolean isOn(Extent extent) {
        return run().map(run ->
                        new Range(run.track(), run.from(), run.from().moved(run.direction(), Distance.metres(1))))
                .filter(extent::contains)
                .isPresent();
    }

    /** Whether the step goes over any of the extent's track or points. */
    public boolean overlaps(Extent extent) {
        return met instanceof Met.Crossing crossing
                ? extent.points().contains(crossing.points().id())
                : run().filter(run -> extent.overlaps(run.range())).isPresent();
    }

    /** Every step from the outset to this one. */
    public List<Step> path() {
        Deque<Step> path = new ArrayDeque<>();
        for (Step step = this; step != null; step = step.previous) {
            path.addFirst(step);
        }
        return List.copyOf(path);
    }

    /** The first step from here that is not a signal. */
    public Step pastSignals() {
        Step step = this;
        do {
            step = step.next(Walk.ANY_DISTANCE).get(0);
        } while (step.met instanceof Met.Passing);
        return step;
    }

    Topology.Cursor cursor() {
        return cursor;
    }

    List<Step> next(Distance reach) {
        return Few.map(topology.movesFrom(cursor), move -> take(move, reach));
    }

    private Step take(Topology.Move move, Distance reach) {
        if (!(move.met() instanceof Met.Along along)) {
            return new Step(topology, this, move.met(), move.to(), distance);
        }
        Distance left = reach.minus(distance);
        Distance length = along.run().range().length();
        if (!length.isMoreThan(left)) {
            return new Step(topology, this, along, move.to(), distance.plus(length));
        }
        if (!left.isMoreThan(Distance.ZERO)) {
            return new Step(topology, this, Met.End.OUT_OF_REACH, cursor, distance);
        }
        Run run = along.run();
        Heading cut = new Heading(run.track(), run.from().moved(run.direction(), left), run.direction());
        return new Step(
                topology,
                this,
                new Met.Along(new Run(run.track(), run.from(), cut.km())),
                new Topology.Cursor(cut, move.to().gap()),
                reach);
    }
}

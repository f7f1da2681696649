package org.trackledger.core.safety;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Diamond;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.RangeEnd;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.safety.Grid.Cell;
import org.trackledger.core.safety.Grid.Meeting;
import org.trackledger.core.safety.Grid.OverPoints;
import org.trackledger.core.safety.Grid.Travel;

/** Some cells, with the points that a train would cross in leaving any of them. */
record Ground(Set<Cell> cells, Set<DeviceId> points) {
    static Ground of(List<StatedRange> ranges, Grid grid) {
        Ground ground = new Ground(new HashSet<>(), new HashSet<>());
        for (StatedRange range : ranges) {
            int first = post(range.from(), grid);
            int second = post(range.to(), grid);
            for (int post = Math.min(first, second); post < Math.max(first, second); post++) {
                ground.add(new Cell(range.track(), post), grid);
            }
        }
        for (Diamond diamond : grid.layout.diamonds()) {
            List<Cell> both = Stream.of(diamond.a(), diamond.b())
                    .flatMap(road -> Stream.of(-1, 0).map(side -> new Cell(road.track(), Grid.post(road.km()) + side)))
                    .toList();
            if (!Collections.disjoint(both, ground.cells)) {
                both.forEach(cell -> ground.add(cell, grid));
            }
        }
        return ground;
    }

    boolean holds(Travel travel) {
        return travel != null && cells.contains(travel.cell());
    }

    boolean holds(Meeting meeting) {
        return meeting instanceof OverPoints over
                && points.contains(over.points().id());
    }

    Ground sharedWith(Ground other) {
        Ground shared = new Ground(new HashSet<>(cells), new HashSet<>(points));
        shared.cells.retainAll(other.cells);
        shared.points.retainAll(other.points);
        return shared;
    }

    boolean isEmpty() {
        return cells.isEmpty() && points.isEmpty();
    }

    private void add(Cell cell, Grid grid) {
        cells.add(cell);
        for (Direction direction : Direction.values()) {
            grid.outOf(new Travel(cell, direction)).stream()
                    .flatMap(passage -> passage.meetings().stream())
                    .filter(OverPoints.class::isInstance)
                    .forEach(meeting ->
                            points.add(((OverPoints) meeting).points().id()));
        }
    }

    private static int post(RangeEnd end, Grid grid) {
        if (end instanceof RangeEnd.AtSignal at) {
            return Grid.post(grid.layout.signals().stream()
                    .filter(signal -> signal.id().equals(at.signal()))
                    .findFirst()
                    .orElseThrow()
                    .km());
        }
        return Grid.post((Kilometrage) end);
    }
}

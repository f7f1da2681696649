package org.trackledger.core.safety;

import static org.trackledger.core.fixture.RandomLayouts.POST_METRES;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.network.Direction.DOWN;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.Zone;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.ItemKind;
import org.trackledger.core.safety.Grid.AtSignal;
import org.trackledger.core.safety.Grid.Cell;
import org.trackledger.core.safety.Grid.OverPoints;
import org.trackledger.core.safety.Grid.Passage;
import org.trackledger.core.safety.Grid.Travel;

/** What a driver knows of a {@link Grid}: which roads lead on, what lies near, and where people stand. */
final class Chart {
    private final Grid grid;
    private final Set<Travel> leadingOn = new HashSet<>();
    private final Map<Cell, Zone> zones = new HashMap<>();
    private final IdentityHashMap<Ground, Map<Travel, Integer>> distances = new IdentityHashMap<>();

    Chart(Grid grid) {
        this.grid = grid;
        grid.passages.stream()
                .map(Passage::from)
                .filter(from -> from != null && grid.isWithRunning(from))
                .forEach(leadingOn::add);
        Deque<Travel> doubtful = new ArrayDeque<>(leadingOn);
        while (!doubtful.isEmpty()) {
            Travel travel = doubtful.remove();
            if (grid.outOf(travel).stream()
                            .noneMatch(passage -> passage.to() == null || leadingOn.contains(passage.to()))
                    && leadingOn.remove(travel)) {
                grid.into(travel).stream()
                        .map(Passage::from)
                        .filter(Objects::nonNull)
                        .forEach(doubtful::add);
            }
        }
    }

    /** Whether a train here can carry on without ever running against the traffic. */
    boolean leadsOn(Travel travel) {
        return leadingOn.contains(travel);
    }

    Zone zoneOf(Cell cell) {
        return zones.computeIfAbsent(
                cell,
                unknown -> grid.layout.zones().stream()
                        .filter(zone -> zone.line().equals(grid.trackOf(cell).line())
                                && Grid.post(zone.from()) <= cell.post()
                                && cell.post() < Grid.post(zone.to()))
                        .findFirst()
                        .orElseThrow());
    }

    Actor anyDesk() {
        return desk(grid.layout.panels().get(0).id().value());
    }

    List<Zone> yardsBeside(Ground ground) {
        return grid.passages.stream()
                .filter(passage -> ground.holds(passage.from()) && passage.to() != null && !ground.holds(passage.to()))
                .map(passage -> zoneOf(passage.to().cell()))
                .filter(zone -> zone.kind() == Zone.Kind.YARD
                        && ground.cells().stream()
                                .noneMatch(cell -> zoneOf(cell).equals(zone)))
                .distinct()
                .toList();
    }

    /** The signals that face a train as it makes some passages. */
    static List<Signal> signalsOn(Stream<Passage> passages) {
        return passages.flatMap(passage -> passage.meetings().stream())
                .flatMap(meeting ->
                        Stream.ofNullable(meeting instanceof AtSignal at && at.facing() ? at.signal() : null))
                .distinct()
                .toList();
    }

    boolean isAtABufferStop(Travel travel) {
        Track track = grid.trackOf(travel.cell());
        return track.bufferStops().contains(Grid.km(travel.postAhead()));
    }

    boolean isAPlainDeadEnd(Travel start) {
        Travel travel = start;
        while (travel != null
                && grid.trackOf(travel.cell()).kind() == Track.Kind.SIDING
                && grid.outOf(travel).size() == 1) {
            if (isAtABufferStop(travel)) {
                return true;
            }
            travel = grid.outOf(travel).get(0).to();
        }
        return false;
    }

    /** Whether going on for so many cells can bring a train to some ground. */
    boolean isWithin(Travel travel, Ground ground, int cells) {
        return cellsTo(ground, travel) <= cells;
    }

    int cellsTo(Ground ground, Travel from) {
        return distances.computeIfAbsent(ground, this::distancesTo).getOrDefault(from, Integer.MAX_VALUE);
    }
    /** Every passage that going on for so many cells can bring a train to. */
    Stream<Passage> ahead(Travel from, int cells) {
        List<Passage> found = new ArrayList<>();
        Set<Travel> seen = new HashSet<>();
        List<Travel> fronts = Stream.ofNullable(from).toList();
        for (int left = cells; left > 0; left--) {
            List<Passage> next = fronts.stream()
                    .filter(seen::add)
                    .flatMap(front -> grid.outOf(front).stream())
                    .toList();
            found.addAll(next);
            fronts = next.stream().map(Passage::to).filter(Objects::nonNull).toList();
        }
        return found.stream();
    }

    /** Whether any shunting could take a train from one cell to another without touching some ground. */
    boolean areJoinedAvoiding(Cell from, Cell to, Ground ground) {
        Set<Cell> seen = new HashSet<>(Set.of(from));
        Deque<Cell> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            Cell cell = pending.remove();
            Stream.of(Direction.values())
                    .flatMap(direction -> grid.outOf(new Travel(cell, direction)).stream())
                    .filter(passage -> passage.to() != null
                            && !ground.holds(passage.to())
                            && seen.add(passage.to().cell()))
                    .forEach(passage -> pending.add(passage.to().cell()));
        }
        return seen.contains(to);
    }

    /** Three track signals stop a train from either side. An inner Handsignaller stops those that come toward the work. */
    Map<Passage, List<Place>> postsOf(List<Item> placed, Ground worksites) {
        IdentityHashMap<Passage, List<Place>> posts = new IdentityHashMap<>();
        for (Item item : placed) {
            boolean set = item.kind() == ItemKind.TRACK_SIGNALS && item.trackSignals() >= 3;
            if (set || item.kind() == ItemKind.INNER_HANDSIGNALLER) {
                Place spot = new Place(item.track(), item.km());
                grid.passages.stream()
                        .filter(passage -> passage.from() != null && passage.to() != null && goesOver(passage, spot))
                        .filter(passage -> set || headsFor(passage, worksites))
                        .forEach(passage -> posts.computeIfAbsent(passage, none -> new ArrayList<>())
                                .add(spot));
            }
        }
        return posts;
    }

    /** Work that ends at points fouls their other leg too. */
    private boolean headsFor(Passage passage, Ground worksites) {
        return Stream.concat(Stream.of(passage), ahead(passage.to(), 35))
                .anyMatch(next ->
                        worksites.holds(next.to()) || next.meetings().stream().anyMatch(worksites::holds));
    }

    private static boolean goesOver(Passage passage, Place spot) {
        Travel from = passage.from();
        Travel to = passage.to();
        int shortOfThePost =
                (from.postAhead() * POST_METRES - spot.km().metres()) * (from.direction() == DOWN ? 1 : -1);
        int entry = to.cell().post() + (to.direction() == DOWN ? 0 : 1);
        return (from.cell().track().equals(spot.track()) && shortOfThePost >= 0 && shortOfThePost < 80)
                || spot.equals(new Place(to.cell().track(), Grid.km(entry)))
                || passage.meetings().stream()
                        .anyMatch(meeting -> meeting instanceof OverPoints over
                                && spot.equals(new Place(
                                        over.points().track(), over.points().km())));
    }

    private Map<Travel, Integer> distancesTo(Ground ground) {
        Map<Travel, Integer> cells = new HashMap<>();
        ground.cells()
                .forEach(cell ->
                        Stream.of(Direction.values()).forEach(direction -> cells.put(new Travel(cell, direction), 0)));
        Deque<Travel> pending = new ArrayDeque<>(cells.keySet());
        while (!pending.isEmpty()) {
            Travel travel = pending.remove();
            for (Passage passage : grid.into(travel)) {
                if (passage.from() != null && cells.putIfAbsent(passage.from(), cells.get(travel) + 1) == null) {
                    pending.add(passage.from());
                }
            }
        }
        return cells;
    }
}

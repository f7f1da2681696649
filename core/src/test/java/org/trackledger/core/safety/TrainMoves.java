package org.trackledger.core.safety;

import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.fixture.RandomLayouts.POST_METRES;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.network.Direction.DOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.Status;
import org.trackledger.core.network.Heading;
import org.trackledger.core.safety.Grid.AtSignal;
import org.trackledger.core.safety.Grid.OverPoints;
import org.trackledger.core.safety.Grid.Passage;
import org.trackledger.core.safety.Grid.Travel;
import org.trackledger.core.safety.World.Move;
import org.trackledger.core.traffic.TrainCommand.Clear;

/** What a train, or its reports, can do next. */
final class TrainMoves {
    private final World world;
    private final int index;
    private final Runner train;
    private final Road road;
    private final List<Move> moves = new ArrayList<>();

    TrainMoves(World world, int index) {
        this.world = world;
        this.index = index;
        train = world.trains.get(index);
        road = new Road(world, train);
    }

    List<Move> all() {
        Party owner = world.ownerOf(train).orElse(null);
        if (train.at == null && !train.gone && owner != null) {
            startsOf(owner).forEach(start -> add("appear", (next, it) -> it.at = start));
        }
        if (train.isUnreported()) {
            offer("report", (next, it) -> {
                next.report(it);
                return true;
            });
        }
        if (road.isRunning()) {
            running(owner);
        }
        boolean atAnEnd = train.at != null && world.grid.outOf(train.at).get(0).to() == null;
        boolean onOrOffAnywhere = world.parties.stream().anyMatch(party -> party.owns(train));
        if (train.at != null && !train.failed && (atAnEnd || onOrOffAnywhere || isInAStandOff() || hasNoRoadOn())) {
            offer("leave", (next, it) -> {
                it.at = null;
                it.gone = true;
                return next.send(next.grid.chart().anyDesk(), new Clear(it.id));
            });
        }
        failing();
        mishaps();
        return moves;
    }

    /** It is being let through toward track that it cannot be sent over, so it has to be worked back out. */
    private boolean hasNoRoadOn() {
        return world.parties.stream().anyMatch(party -> party.transits.contains(train.id))
                && road.flood(passage -> false).stream()
                        .noneMatch(
                                passage -> world.grid.outOf(passage.to()).get(0).to() == null);
    }

    /** Two trains, each being let through a worksite toward the other. One of them has to be worked back out. */
    private boolean isInAStandOff() {
        Predicate<Runner> letThrough =
                any -> any.at != null && world.parties.stream().anyMatch(party -> party.transits.contains(any.id));
        return letThrough.test(train)
                && world.trains.stream()
                        .anyMatch(other -> letThrough.test(other) && other.at.direction() != train.at.direction());
    }

    private void running(Party owner) {
        for (Passage passage : road.routesFrom(train.at)) {
            if (train.rogue ? !road.isKeptInTheYard(passage) : !road.isHeldAt(passage)) {
                add("advance", (next, it) -> advance(next, it, passage));
            }
        }
        Travel back = new Travel(train.at.cell(), train.at.direction().opposite());
        boolean shunts = owner != null && owner.terms.journey() == null && owner.limits.holds(train.at);
        boolean terminates = owner == null
                && train.mayTurn
                && world.grid.chart().isAtABufferStop(train.at)
                && world.grid.chart().leadsOn(back);
        // To turn round in its cell would carry it over anything that stands midway.
        boolean besideAPost = world.parties.stream()
                .anyMatch(party -> party.posts.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(spot -> spot.track().equals(back.cell().track())
                                && spot.km().metres() % POST_METRES != 0
                                && spot.km().metres() / POST_METRES
                                        == back.cell().post()));
        if ((shunts || terminates) && !besideAPost) {
            add("turn", (next, it) -> it.at = back);
        }
    }

    private void failing() {
        if (train.frail
                && train.at != null
                && !train.failed
                && world.parties.stream()
                        .anyMatch(party -> party.transits.contains(train.id) && party.worksites.holds(train.at))) {
            offer("fail", (next, it) -> {
                it.failed = true;
                it.movedAt = next.now;
                next.report(it);
                return true;
            });
        }
        if (train.failed && world.trains.stream().anyMatch(relief -> !relief.failed && train.at.equals(relief.at))) {
            offer("be hauled away", (next, it) -> {
                it.failed = false;
                it.frail = false;
                it.movedAt = next.now;
                next.report(it);
                return true;
            });
        }
    }

    private void mishaps() {
        if (train.first != null && !train.punctual) {
            offer(
                    "repeat its first report",
                    (next, it) -> next.send(World.driverOf(it), it.reportFrom(it.first, false), it.firstAt));
        }
        if (train.at != null && !train.punctual) {
            offer("be cleared by a stranger", (next, it) -> next.send(inTheField("stranger"), new Clear(it.id)));
        }
        if (!train.rogue
                && !train.punctual
                && road.isRunning()
                && world.ownerOf(train).isEmpty()) {
            world.parties.stream()
                    .filter(party -> party.transits.contains(train.id)
                            && road.getsTo(party.worksites, road.flood())
                            && !party.worksites.holds(train.at))
                    .forEach(party ->
                            offer("go through unheard", (next, it) -> goThroughUnheard(next, it, party.worksites)));
        }
        if (train.rogue && road.isRunning()) {
            add("run on unreported", (next, it) -> {
                List<Passage> routes = road.routesFrom(it.at);
                for (int left = 12; left > 0 && !routes.isEmpty() && !road.isKeptInTheYard(routes.get(0)); left--) {
                    advance(next, it, routes.get(0));
                    routes = new Road(next, it).routesFrom(it.at);
                }
            });
        }
    }

    /** Its reports are lost as it goes through a worksite, so the ledger knows only that it was let through. */
    private static boolean goThroughUnheard(World next, Runner it, Ground worksites) {
        next.hearFromEveryTrain();
        for (boolean onIt = false; !onIt || worksites.holds(it.at); onIt |= worksites.holds(it.at)) {
            Road road = new Road(next, it);
            List<Passage> routes = road.routesFrom(it.at);
            if (next.grid.outOf(it.at).size() != 1
                    || routes.isEmpty()
                    || road.isHeldAt(routes.get(0))
                    || !next.grid.chart().isWithin(it.at, worksites, 50)) {
                return false;
            }
            it.at = routes.get(0).to();
        }
        it.reported = it.at;
        return true;
    }

    /** A track vehicle with no journey may be put on anywhere in its limits. */
    private List<Travel> startsOf(Party owner) {
        Heading journey = owner.terms.journey();
        if (journey != null) {
            return Stream.of(Travel.from(journey)).filter(owner.limits::holds).toList();
        }
        return world.grid.cells.stream()
                .filter(owner.limits.cells()::contains)
                .map(cell -> new Travel(cell, DOWN))
                .filter(travel -> world.grid.outOf(travel).stream().anyMatch(passage -> isALandmark(world, passage)))
                .toList();
    }

    /** Over one passage, and on to just short of the next that makes any difference. */
    private static void advance(World next, Runner it, Passage first) {
        Road road = new Road(next, it);
        it.mayTurn &=
                next.grid.outOf(it.at).size() == 1 || next.parties.stream().noneMatch(Party::isLive);
        for (Party holder : road.holders(first)) {
            next.irregular = true;
            it.ranAPostOf = holder.posts.containsKey(first) ? it.ranAPostOf.plus(holder.id) : it.ranAPostOf;
            it.breached = holder.is(Status.ISSUED) ? it.breached.plus(holder.id) : it.breached;
        }
        next.irregular |= road.entersABarredYard(first);
        if (road.leavesItsLimits(first)) {
            next.irregular |= !road.isLetOutAt(first);
            it.released = !it.rogue || road.isLetOutAt(first);
        }
        next.irregular |= next.ownerOf(it)
                .filter(owner -> goesAstray(next.grid.chart(), first, owner.limits))
                .isPresent();
        it.at = first.to();
        List<Passage> ahead = next.grid.outOf(it.at);
        while (ahead.size() == 1
                && !isALandmark(next, ahead.get(0))
                && !road.routesFrom(it.at).isEmpty()) {
            it.at = ahead.get(0).to();
            ahead = next.grid.outOf(it.at);
        }
        next.irregular |= isInAHeadshunt(next, it);
    }

    /** It has come to a buffer stop from which nothing keeps it out of someone's limits, once it changes ends. */
    private static boolean isInAHeadshunt(World world, Runner train) {
        if (!world.grid.chart().isAtABufferStop(train.at)
                || world.ownerOf(train).isPresent()) {
            return false;
        }
        Runner turned = train.copy();
        turned.at = new Travel(train.at.cell(), train.at.direction().opposite());
        Road back = new Road(world, turned);
        return world.parties.stream()
                .anyMatch(
                        party -> party.is(Status.ISSUED) && !party.is(TWA) && back.getsTo(party.limits, back.flood()));
    }

    /** An authority's train has no business on a road that leaves it further from its limits. */
    private static boolean goesAstray(Chart chart, Passage passage, Ground limits) {
        return !chart.isWithin(
                passage.to(),
                limits,
                limits.holds(passage.from()) ? 100 : Math.min(100, chart.cellsTo(limits, passage.from())));
    }

    private static boolean isALandmark(World world, Passage passage) {
        return passage.to() == null
                || world.grid.chart().zoneOf(passage.from().cell()).attended()
                        != world.grid.chart().zoneOf(passage.to().cell()).attended()
                || passage.meetings().stream().anyMatch(OverPoints.class::isInstance)
                || world.parties.stream()
                        .anyMatch(party -> party.posts.containsKey(passage)
                                || party.barredFrom.contains(world.grid
                                        .chart()
                                        .zoneOf(passage.to().cell())
                                        .id())
                                || passage.meetings().stream()
                                        .anyMatch(meeting -> meeting instanceof AtSignal at
                                                && at.facing()
                                                && party.mayHold(at.signal()))
                                || (!party.is(TWA)
                                        && party.limits.holds(passage.from()) != party.limits.holds(passage.to()))
                                || party.worksites.holds(passage.from()) != party.worksites.holds(passage.to()));
    }

    /** A report is at most one move behind its train. */
    private void add(String name, BiConsumer<World, Runner> movement) {
        offer(name, (next, it) -> {
            if (it.isUnreported()) {
                next.report(it);
            }
            next.now = next.now.plusSeconds(1);
            movement.accept(next, it);
            it.movedAt = next.now;
            if (it.punctual) {
                next.report(it);
            }
            return true;
        });
    }

    private void offer(String name, BiPredicate<World, Runner> move) {
        moves.add(new Move(name, next -> move.test(next, next.trains.get(index))));
    }
}

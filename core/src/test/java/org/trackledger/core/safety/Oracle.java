package org.trackledger.core.safety;

import static org.assertj.core.api.Assertions.fail;
import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.fixture.RandomLayouts.POST_METRES;
import static org.trackledger.core.network.Direction.DOWN;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.safety.Grid.Cell;
import org.trackledger.core.safety.Grid.Travel;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainCommand.Report;

/** Fails as soon as the ledger accepts a command that leaves the railway unsafe. It never asks why one was refused. */
final class Oracle {
    /** The situations that give the checks something to find. */
    enum Seen {
        LIVE_TOA,
        LIVE_TWA,
        LIVE_SPA,
        JOINT_OCCUPANCY,
        TWO_TOAS,
        TRAIN_PASSED
    }

    private final Grid grid;
    private final Logbook logbook;
    private final Consumer<Seen> tally;

    /** A flood depends only on the claim and its blocks, so each pairing is flooded once. */
    private final Set<List<Object>> flooded = new HashSet<>();

    Oracle(Grid grid, Consumer<Seen> tally) {
        this.grid = grid;
        this.tally = tally;
        logbook = new Logbook(grid);
    }

    void check(Entry entry) {
        if (!entry.refusals().isEmpty()) {
            return;
        }
        logbook.note(entry);
        List<Claim> live = logbook.live();
        live.stream().filter(claim -> !claim.is(TWA)).forEach(this::noTrainCanEnter);
        for (int i = 0; i < live.size(); i++) {
            for (int j = i + 1; j < live.size(); j++) {
                shareLawfully(live.get(i), live.get(j), live.subList(j + 1, live.size()));
            }
        }
        if (entry.command() instanceof AuthorityCommand step && (step instanceof Authorise || step instanceof Issue)) {
            Claim granted = logbook.claim(step.authority());
            tally.accept(granted.is(TOA) ? Seen.LIVE_TOA : granted.is(TWA) ? Seen.LIVE_TWA : Seen.LIVE_SPA);
            agreementsStillStand(granted, live);
            if (!granted.is(TWA)) {
                logbook.trains().forEach(train -> isNoThreat(train, granted, live));
            }
        }
    }

    private void noTrainCanEnter(Claim claim) {
        if (flooded.add(List.of(claim, Set.copyOf(claim.blocks)))) {
            new Flood(grid, claim)
                    .reaches(claim.limits, grid.fromOpenEnds)
                    .ifPresent(way -> fail("A train can enter %s by %s", claim, way));
        }
    }

    private static void shareLawfully(Claim first, Claim second, List<Claim> others) {
        for (var points : first.terms.protection().points()) {
            if (first.blocks.contains(points.id())
                    && second.blocks.contains(points.id())
                    && !first.securedLie(points.id()).equals(second.securedLie(points.id()))) {
                fail("%s is blocked both ways, by %s and %s", points.id(), first, second);
            }
        }
        Ground shared = first.limits.sharedWith(second.limits);
        if (shared.isEmpty()) {
            return;
        }
        if (first.is(SPA) && second.is(SPA)) {
            fail("Two SPAs overlap: %s and %s", first, second);
        }
        // A later change of mind ends neither authority, so what counts is the word when the second was authorised.
        if (!first.admittedBy.contains(second) && !second.admittedBy.contains(first)) {
            fail("%s and %s overlap without agreement", first, second);
        }
        for (Claim third : others) {
            if (first.is(TOA)
                    && second.is(TOA)
                    && third.is(TOA)
                    && !shared.sharedWith(third.limits).isEmpty()) {
                fail("Three TOAs overlap: %s, %s and %s", first, second, third);
            }
        }
    }

    private void agreementsStillStand(Claim granted, List<Claim> live) {
        for (Claim other : live) {
            if (!other.equals(granted) && other.overlaps(granted)) {
                if (!granted.hasConferredWith(other)) {
                    fail("%s was granted over %s with no agreement standing", granted, other);
                }
                tally.accept(granted.is(TOA) && other.is(TOA) ? Seen.TWO_TOAS : Seen.JOINT_OCCUPANCY);
            }
        }
    }

    /** Wherever a moving stranger is, it must not be able to run on to a TOA's worksite, or into a SPA's limits. */
    private void isNoThreat(Report train, Claim granted, List<Claim> live) {
        Flood flood = new Flood(grid, granted);
        Travel front = frontOf(train);
        boolean associated = live.stream()
                .filter(claim -> claim.equals(granted) || claim.hasConferredWith(granted))
                .anyMatch(claim -> claim.terms.associatedTraffic().contains(train.train()));
        if (train.state() != Movement.MOVING
                || associated
                || !flood.isPossible(front)
                || (granted.is(SPA) && isInAttendedYard(front.cell()))) {
            return;
        }
        Ground target = granted.is(SPA) ? granted.limits : granted.worksites;
        if (target.holds(front) || flood.reaches(target, grid.outOf(front)).isPresent()) {
            fail("%s was granted in the path of %s", granted, train);
        }
        if (granted.limits.holds(front)) {
            tally.accept(Seen.TRAIN_PASSED);
        }
    }

    /** A train whose front is at a post has yet to pass what stands there. */
    private static Travel frontOf(Report train) {
        int metre = train.km().metres() - (train.direction() == DOWN ? 1 : 0);
        return new Travel(new Cell(train.track(), Math.floorDiv(metre, POST_METRES)), train.direction());
    }

    private boolean isInAttendedYard(Cell cell) {
        return grid.layout.zones().stream()
                .anyMatch(zone -> zone.attended()
                        && zone.line().equals(grid.trackOf(cell).line())
                        && Grid.post(zone.from()) <= cell.post()
                        && cell.post() < Grid.post(zone.to()));
    }
}

package org.trackledger.core.safety;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trackledger.core.network.Signal;
import org.trackledger.core.safety.Grid.AtSignal;
import org.trackledger.core.safety.Grid.Meeting;
import org.trackledger.core.safety.Grid.OverPoints;
import org.trackledger.core.safety.Grid.Passage;
import org.trackledger.core.safety.Grid.Travel;

/**
 * Sends trains everywhere that one authority's own blocks let them go. Another's blocks do not count, because they can
 * come off at any time. Trains obey {@code running} outside the limits, and never set back.
 */
record Flood(Grid grid, Claim claim) {
    /** The passage by which a train first gets to the target, if any does. */
    Optional<Passage> reaches(Ground target, List<Passage> starts) {
        Deque<Passage> pending = new ArrayDeque<>(starts);
        Set<Travel> flooded = new HashSet<>();
        while (!pending.isEmpty()) {
            Passage passage = pending.remove();
            List<Meeting> passed = passage.meetings().stream()
                    .takeWhile(meeting -> !stops(meeting))
                    .toList();
            Travel to = passed.size() == passage.meetings().size() ? passage.to() : null;
            if (passed.stream().anyMatch(target::holds) || target.holds(to)) {
                return Optional.of(passage);
            }
            if (to != null && isPossible(to) && flooded.add(to)) {
                pending.addAll(grid.outOf(to));
            }
        }
        return Optional.empty();
    }

    boolean isPossible(Travel travel) {
        return grid.isWithRunning(travel) || claim.limits.holds(travel);
    }

    private boolean stops(Meeting meeting) {
        if (meeting instanceof AtSignal at) {
            return at.facing()
                    && at.signal().kind() != Signal.Kind.PERMISSIVE
                    && claim.blocks.contains(at.signal().id());
        }
        OverPoints over = (OverPoints) meeting;
        boolean setAgainst = claim.securedLie(over.points().id())
                .filter(lie -> lie != over.leg())
                .isPresent();
        // A train runs through trailing points, unless they hold it in a siding.
        return setAgainst && (over.facing() || over.legIsSiding());
    }
}

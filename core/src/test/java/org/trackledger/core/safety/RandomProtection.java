package org.trackledger.core.safety;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trackledger.core.fixture.Dice;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Signal;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.protection.Protection.NominatedPoints;
import org.trackledger.core.safety.Grid.AtSignal;
import org.trackledger.core.safety.Grid.Meeting;
import org.trackledger.core.safety.Grid.OverPoints;
import org.trackledger.core.safety.Grid.Passage;
import org.trackledger.core.safety.Grid.Travel;

/**
 * Nominates devices as a fallible person would. Most nominations close every way in. The rest have one slip, such as
 * trusting a permissive signal or trailing points, so that the ledger has only that reason to refuse.
 */
final class RandomProtection {
    private final Grid grid;
    private final Dice dice;
    private final Ground limits;
    private final Set<Travel> followed = new HashSet<>();
    private final Set<DeviceId> signals = new LinkedHashSet<>();
    private final Map<DeviceId, NominatedPoints> points = new LinkedHashMap<>();
    private boolean willSlip;

    private RandomProtection(Grid grid, Dice dice, Ground limits) {
        this.grid = grid;
        this.dice = dice;
        this.limits = limits;
        willSlip = dice.oneIn(3);
    }

    static Protection around(Ground limits, Grid grid, Dice dice) {
        RandomProtection chosen = new RandomProtection(grid, dice, limits);
        grid.passages.stream()
                .filter(passage -> limits.holds(passage.to())
                        || passage.meetings().stream().anyMatch(limits::holds))
                .forEach(chosen::close);
        return new Protection(List.copyOf(chosen.signals), List.copyOf(chosen.points.values()));
    }

    private void close(Passage passage) {
        Travel from = passage.from();
        if (limits.holds(from) || (from != null && !grid.isWithRunning(from))) {
            return;
        }
        boolean outside = true;
        for (Meeting meeting : passage.meetings()) {
            boolean sound = outside && closes(meeting);
            if (sound ? !dice.oneIn(8) : slips()) {
                nominate(meeting);
                return;
            }
            outside &= !limits.holds(meeting);
        }
        boolean overlooked = !passage.meetings().isEmpty() && slips();
        if (from != null && !overlooked && followed.add(from)) {
            grid.into(from).forEach(this::close);
        }
    }

    private boolean closes(Meeting meeting) {
        if (meeting instanceof OverPoints over) {
            return over.facing() ? !limits.holds(over) : over.legIsSiding();
        }
        AtSignal at = (AtSignal) meeting;
        return at.facing() && at.signal().kind() != Signal.Kind.PERMISSIVE;
    }

    private void nominate(Meeting meeting) {
        if (meeting instanceof OverPoints over) {
            Lie against = over.leg() == Lie.NORMAL ? Lie.REVERSE : Lie.NORMAL;
            DeviceId id = over.points().id();
            points.putIfAbsent(id, new NominatedPoints(id, slips() ? over.leg() : against, !dice.oneIn(8)));
        } else {
            signals.add(((AtSignal) meeting).signal().id());
        }
    }

    private boolean slips() {
        boolean now = willSlip && dice.oneIn(4);
        willSlip &= !now;
        return now;
    }
}

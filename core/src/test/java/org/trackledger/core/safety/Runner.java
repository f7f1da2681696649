package org.trackledger.core.safety;

import static org.trackledger.core.fixture.RandomLayouts.POST_METRES;
import static org.trackledger.core.network.Direction.DOWN;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.pcollections.HashTreePSet;
import org.pcollections.PSet;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.safety.Grid.Travel;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

/** A train as it really is, whatever the ledger has heard. It is short, and stands just inside its cell. */
final class Runner {
    final TrainId id;
    /** It passes signals, Handsignallers, track signals and the end of its own limits. */
    boolean rogue;
    /** It can break down while it is being let through a worksite. */
    boolean frail;
    /** Its reports are never late, lost or repeated, which keeps an exhaustive search small. */
    boolean punctual;

    /** Null while it is off the track. */
    Travel at;

    boolean gone;
    boolean failed;
    /** It has been let out of its authority's limits, and runs on signals again. */
    boolean released;
    /** One that was given a choice of road while an authority was live is not sent to a dead end to come back. */
    boolean mayTurn = true;

    Instant movedAt;
    /** Where the latest report to have reached the ledger put it. */
    Travel reported;

    Instant reportedAt;
    /** Its first report, which may turn up again at any time. */
    Travel first;

    Instant firstAt;
    boolean reportedInItsLimits;
    /** The issued authorities whose protection it has run past since its last report. */
    PSet<AuthorityId> breached = HashTreePSet.empty();
    /** Those among them whose set or Handsignaller it has run past. */
    PSet<AuthorityId> ranAPostOf = HashTreePSet.empty();

    Runner(String id, Travel at) {
        this.id = new TrainId(id);
        this.at = at;
    }

    Runner rogue() {
        rogue = true;
        return this;
    }

    Runner frail() {
        frail = true;
        return this;
    }

    Runner copy() {
        Runner copy = new Runner(id.value(), at);
        copy.rogue = rogue;
        copy.frail = frail;
        copy.punctual = punctual;
        copy.gone = gone;
        copy.failed = failed;
        copy.released = released;
        copy.mayTurn = mayTurn;
        copy.movedAt = movedAt;
        copy.reported = reported;
        copy.reportedAt = reportedAt;
        copy.first = first;
        copy.firstAt = firstAt;
        copy.reportedInItsLimits = reportedInItsLimits;
        copy.breached = breached;
        copy.ranAPostOf = ranAPostOf;
        return copy;
    }

    boolean isUnreported() {
        return at != null && !at.equals(reported);
    }

    Report reportFrom(Travel travel, boolean disabled) {
        int metres = travel.postAhead() * POST_METRES + (travel.direction() == DOWN ? -80 : 80);
        return new Report(
                id,
                travel.cell().track(),
                new Kilometrage(metres),
                travel.direction(),
                10,
                disabled ? Movement.DISABLED : Movement.MOVING,
                null);
    }

    List<Object> key() {
        return Arrays.asList(at, reported, gone, failed, released, mayTurn, reportedInItsLimits, breached);
    }
}

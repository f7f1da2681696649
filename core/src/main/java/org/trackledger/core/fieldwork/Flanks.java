package org.trackledger.core.fieldwork;

import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AdjacentLine;
import org.trackledger.core.authority.AuthorityEvent.AdjacentProtected;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.Reach;
import org.trackledger.core.traffic.TrainId;

/**
 * The lines beside a gang for which it has named another authority. That answer is good only while no train can come along
 * them, so it is held to the same test as a worksite: no reach may touch it.
 */
@Internal
public record Flanks(AuthorityState authority, Railway railway) {
    /** Why another authority is no answer for a line, if it is not. It begins a sentence, which the line's name ends. */
    public Optional<String> gapIn(AdjacentLine line, AuthorityId under) {
        AuthorityState other = railway.occupancy()
                .findLive(under)
                .filter(found -> !under.equals(authority.id()) && holds(found, line))
                .orElse(null);
        if (other == null) {
            return Optional.of(under + " does not keep trains off");
        }
        // An advisory report or a run-through raises one, and has no reach.
        Stream<TrainId> intruders = railway.notices()
                .activeAlarms()
                .filter(alarm -> alarm.kind() == AlarmKind.INCURSION && under.equals(alarm.authority()))
                .flatMap(alarm -> Stream.ofNullable(alarm.train()));
        return Stream.concat(
                        railway.trainsNear(other).stream()
                                .filter(train -> comesAlong(line, train, Reach.of(train, railway))),
                        intruders)
                .findFirst()
                .map(train -> "Train " + train + " can reach");
    }

    /** Its own traffic is its holder's to direct. */
    public boolean comesAlong(AdjacentLine line, TrainId train, Extent reach) {
        return Few.any(line.stretches(), reach::overlaps)
                && !authority.traffic().contains(train)
                && !railway.traffic().train(train).isRestrained();
    }

    /** The line that an answer is for, if it relies on an authority other than its own. */
    public Optional<AdjacentLine> reliedOnBy(AdjacentProtected answer) {
        return railway.bearingsOf(authority).adjacentLines().stream()
                .filter(line -> line.track().equals(answer.track())
                        && answer.under() != null
                        && !line.isTakenInBy(authority, railway.network()))
                .findFirst();
    }

    /** One that lets trains through keeps them off its worksites alone, while its Handsignallers are out and have let none in. */
    private boolean holds(AuthorityState other, AdjacentLine line) {
        if (!other.kind().letsTrainsThrough()) {
            return other.kind().protectsWork() && line.stretches().stream().allMatch(other.limits()::contains);
        }
        return line.stretches().stream().allMatch(railway.bearingsOf(other).worksites()::contains)
                && other.fieldwork().transits().isEmpty()
                && new FieldCheck(other, railway).isShut();
    }
}

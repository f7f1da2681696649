package org.trackledger.core.authority;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.Conferred;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Zone;
import org.trackledger.core.traffic.TrainId;

/** An authority at one moment. The aggregate, the occupancy and the views all build it with {@link #after}. */
public record AuthorityState(
        Requested requested,
        Progress progress,
        Holding holding,
        Agreements agreements,
        Assurances assurances,
        Blocks blocks,
        Fieldwork fieldwork,
        Movements movements,
        Duties duties,
        Roll roll) {

    public AuthorityState(
            Requested requested,
            Progress progress,
            Holding holding,
            Agreements agreements,
            Assurances assurances,
            Blocks blocks,
            Fieldwork fieldwork,
            Movements movements,
            Duties duties) {
        this(requested, progress, holding, agreements, assurances, blocks, fieldwork, movements, duties, Roll.NONE);
    }

    public static AuthorityState of(Requested requested) {
        return new AuthorityState(
                requested,
                Progress.NONE,
                Holding.of(requested.terms()),
                Agreements.NONE,
                Assurances.NONE,
                Blocks.NONE,
                Fieldwork.NONE,
                Movements.expecting(trafficOf(requested)),
                Duties.NONE);
    }

    /** Replays a whole history, which begins with the request. */
    public static Optional<AuthorityState> replay(List<AuthorityEvent> history) {
        AuthorityState state = null;
        for (AuthorityEvent event : history) {
            state = next(state, event);
        }
        return Optional.ofNullable(state);
    }

    /** The state after an event, given the state before it, which only a request lacks. */
    public static AuthorityState next(@Nullable AuthorityState before, AuthorityEvent event) {
        return event instanceof Requested requested
                ? of(requested)
                : requireNonNull(before).after(event);
    }

    public AuthorityState after(AuthorityEvent event) {
        return new AuthorityState(
                requested,
                progress.after(event),
                holding.after(event),
                agreements.after(event),
                assurances.after(event),
                blocks.after(event),
                fieldwork.after(event),
                movements.after(event),
                duties.after(event),
                roll.after(event));
    }

    public AuthorityId id() {
        return requested.authority();
    }

    public AuthorityKind kind() {
        return id().kind();
    }

    public Request terms() {
        return requested.terms();
    }

    public Footprint footprint() {
        return requested.footprint();
    }

    public Extent limits() {
        return footprint().limits();
    }

    public Status status() {
        return progress.status();
    }

    public Holder holder() {
        return holding.holder();
    }

    public Optional<DeskId> coordinator() {
        return agreements.coordinatorAmong(footprint().controlAreas());
    }

    public boolean hasExpiredBy(Instant now) {
        return !holding.finish().isAfter(now);
    }

    public boolean isOverdueAt(Instant now) {
        return status() == Status.ISSUED && hasExpiredBy(now);
    }

    /** Where it relies on trains being restrained, since no blocked device holds them back. */
    public Extent restraintArea() {
        return kind().occupiesTrack()
                ? footprint().protectedArea()
                : new Extent(footprint().behindUnblockablePoints(), List.of());
    }

    /** The yards on a SPA's way that it has yet to be let in to. The one that it starts in needs no permission. */
    public Stream<Zone> yardsAwaitingEntry(Network network) {
        Heading start = terms().journey();
        if (!kind().movesATrain() || start == null) {
            return Stream.empty();
        }
        List<Zone> behind = network.zonesOver(new Range(
                start.track(), start.km(), start.km().moved(start.direction().opposite(), Distance.metres(1))));
        return footprint()
                .zonesOn(network)
                .filter(zone -> zone.kind() == Zone.Kind.YARD
                        && !behind.contains(zone)
                        && !movements.yardsPermitted().contains(zone.id()));
    }

    /** Whether it can still affect another authority's decision. */
    public boolean isCurrent() {
        return status().isOpen() || !blocks.held().isEmpty();
    }

    /** Whatever moves under it. A journey that names no train still has one, which goes by the authority's number. */
    public List<TrainId> traffic() {
        return trafficOf(requested);
    }

    private static List<TrainId> trafficOf(Requested requested) {
        Request terms = requested.terms();
        return terms.journey() != null && terms.associatedTraffic().isEmpty()
                ? List.of(new TrainId("of " + requested.authority()))
                : terms.associatedTraffic();
    }

    public boolean sharesTrackWith(AuthorityState other) {
        return SharedTrack.between(requested, other.requested);
    }

    /** Whether an agreement is recorded on either, and a disagreement on neither. */
    public boolean hasConferredWith(AuthorityState other) {
        List<Conferred> words = Stream.concat(
                        agreements.with(other.id()).stream(), other.agreements.with(id()).stream())
                .toList();
        return !words.isEmpty() && words.stream().allMatch(Conferred::agreed);
    }
}

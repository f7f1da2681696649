package org.trackledger.core.occupancy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.trackledger.core.admin.AdminEvent;
import org.trackledger.core.admin.AdminEvent.NetworkPublished;
import org.trackledger.core.admin.AdminEvent.NumbersSpent;
import org.trackledger.core.admin.AdminEvent.PersonRegistered;
import org.trackledger.core.admin.People;
import org.trackledger.core.admin.Tokens;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Event;
import org.trackledger.core.desk.DeskTaken;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.notice.DriversWarned;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.notice.Notices;
import org.trackledger.core.protection.Worksites;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/**
 * Everything that a decision may read.
 *
 * @param desks those that someone has taken
 * @param lastNumber the number of the latest authority
 */
public record Railway(
        Network network,
        Occupancy occupancy,
        Traffic traffic,
        PMap<DeskId, DeskTaken> desks,
        Notices notices,
        Tokens tokens,
        int lastNumber,
        DriversWarned warned,
        People people,
        Advice advice) {
    public static final Railway EMPTY = new Railway(
            Network.NONE, Occupancy.EMPTY, Traffic.EMPTY, HashTreePMap.empty(), Notices.NONE, Tokens.NONE, 0);

    public Railway(
            Network network,
            Occupancy occupancy,
            Traffic traffic,
            PMap<DeskId, DeskTaken> desks,
            Notices notices,
            Tokens tokens,
            int lastNumber) {
        this(
                network,
                occupancy,
                traffic,
                desks,
                notices,
                tokens,
                lastNumber,
                DriversWarned.NONE,
                People.NONE,
                Advice.NONE);
    }

    public Railway after(Event event) {
        return new Railway(
                event instanceof NetworkPublished published ? published.network() : network,
                event instanceof AuthorityEvent change ? occupancy.after(change) : occupancy,
                event instanceof TrainEvent change ? traffic.after(change) : traffic,
                event instanceof DeskTaken taken ? desks.plus(taken.desk(), taken) : desks,
                event instanceof NoticeEvent change ? notices.after(change) : notices,
                event instanceof AdminEvent change ? tokens.after(change) : tokens,
                event instanceof Requested requested
                        ? requested.authority().number()
                        : event instanceof NumbersSpent spent ? Math.max(lastNumber, spent.lastNumber()) : lastNumber,
                warned.after(event),
                event instanceof PersonRegistered person ? people.with(person) : people,
                advice.after(event));
    }

    /** What the railway would be, if an advisory report were true. */
    public Railway asIf(TrainReported advised) {
        return new Railway(
                network,
                occupancy,
                traffic.after(advised),
                desks,
                notices,
                tokens,
                lastNumber,
                warned,
                people,
                Advice.NONE);
    }

    public Railway after(List<? extends Event> events) {
        Railway railway = this;
        for (Event event : events) {
            railway = railway.after(event);
        }
        return railway;
    }

    /** The other live authorities with a worksite within some distance of one's own, along the track. */
    public Stream<AuthorityState> workingWithin(Distance reach, AuthorityState authority) {
        Extent around = bearingsOf(authority).aroundTheWork(reach.plus(Distance.metres(1)));
        return liveAt(around, other -> around.overlaps(other.footprint().limits()))
                .filter(other -> !other.id().equals(authority.id()))
                .filter(other -> gapBetweenWorksites(authority, other, reach).isPresent());
    }

    public Optional<Distance> gapBetweenWorksites(AuthorityState first, AuthorityState second, Distance reach) {
        return Worksites.gap(bearingsOf(first).worksites(), bearingsOf(second).worksites(), reach, network);
    }

    /** The live authorities that count on a train staying where it is. */
    public Stream<AuthorityState> relyingOnRestraintOf(TrainId train) {
        return Stream.ofNullable(traffic.train(train).report())
                .map(report -> report.cover().extent())
                .flatMap(standing -> occupancy
                        .liveAt(standing.sites())
                        .filter(authority -> standing.overlaps(authority.restraintArea())));
    }

    /** The live authorities on an extent's tracks and points whose bearings pass a test, in order of number. */
    @Internal
    public Stream<AuthorityState> liveAt(Extent extent, Predicate<Bearings> concerned) {
        return occupancy.liveAt(extent.siteList(), network, concerned);
    }

    public Bearings bearingsOf(AuthorityState authority) {
        return occupancy.bearingsOf(authority, network);
    }

    /** Every train whose reach could come to an authority, in order. Some have yet to be reported. */
    public Set<TrainId> trainsNear(AuthorityState authority) {
        Extent around = bearingsOf(authority).surroundings();
        Set<TrainId> near = new TreeSet<>(Id.ORDER);
        traffic.within(around).forEach(train -> near.add(train.id()));
        Stream.concat(
                        Stream.of(authority),
                        liveAt(around, other -> other.protectedArea().overlaps(around)))
                .forEach(other -> {
                    near.addAll(other.traffic());
                    near.addAll(other.fieldwork().transits());
                    other.blocks().lifts().forEach(lift -> near.add(lift.train()));
                });
        return near;
    }

    /** The known trains whose ids differ from this one only by case. */
    public List<TrainId> lookalikesOf(TrainId train) {
        CaselessTrainId spelling = CaselessTrainId.of(train);
        return Stream.concat(traffic.spelt(spelling).stream(), occupancy.associatedAndSpelt(spelling))
                .filter(other -> !other.equals(train))
                .distinct()
                .sorted(Id.ORDER)
                .toList();
    }

    /** Whether any control area that an authority affects insists on a fact. */
    public boolean requires(Requirement fact, AuthorityState authority) {
        return Few.any(
                authority.footprint().controlAreas(),
                id -> network.controlArea(id)
                        .filter(area -> area.requires().contains(fact))
                        .isPresent());
    }
}

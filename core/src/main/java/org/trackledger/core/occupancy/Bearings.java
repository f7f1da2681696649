package org.trackledger.core.occupancy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AdjacentLine;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Survey;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.Device;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.protection.DeadEnds;
import org.trackledger.core.protection.Worksites;
import org.trackledger.core.traffic.Cover;

/** What depends only on an authority's request and its network. Each part is worked out once, when it is first wanted. */
public final class Bearings {
    private final Request terms;
    private final Footprint footprint;
    private final Network network;

    private final Once<Survey> survey = new Once<>();
    private final Once<Extent> protectedArea = new Once<>();
    private final Once<Extent> worksites = new Once<>();
    private final Once<List<Extent>> separateWorksites = new Once<>();
    private final Once<Extent> surroundings = new Once<>();
    private final Once<List<Step>> fromTheWork = new Once<>();
    private final Once<List<DeviceId>> closures = new Once<>();
    private final Once<List<DeadEnds.Diversion>> diversions = new Once<>();
    private final Once<Optional<Extent>> enclosure = new Once<>();
    private final Once<List<Step>> journey = new Once<>();
    private final Once<List<Heading>> farEnds = new Once<>();
    private final Once<List<AdjacentLine>> adjacentLines = new Once<>();
    private final Map<Distance, Extent> aroundTheWork = new ConcurrentHashMap<>();

    /** Two threads may each work the value out, and get equal ones. */
    private static final class Once<T> {
        private volatile @Nullable T value;

        T get(Supplier<T> work) {
            T known = value;
            if (known == null) {
                known = work.get();
                value = known;
            }
            return known;
        }
    }

    Bearings(Requested requested, Network network) {
        terms = requested.terms();
        footprint = requested.footprint();
        this.network = network;
    }

    @SuppressWarnings("ReferenceEquality") // Each version of the network is one object.
    boolean isOn(Network other) {
        return network == other;
    }

    /** Works out what deciding is sure to want, so that another thread can do it first. */
    @Internal
    public void workOut() {
        surroundings();
        separateWorksites();
        adjacentLines();
        diversions();
        enclosure.get(this::sealedArea);
    }

    public Request terms() {
        return terms;
    }

    public Footprint footprint() {
        return footprint;
    }

    @Internal
    public Survey survey() {
        return survey.get(() -> new Survey(terms, network));
    }

    public Extent protectedArea() {
        return protectedArea.get(footprint::protectedArea);
    }

    public Extent worksites() {
        return worksites.get(() -> network.extent(footprint.worksites()));
    }

    public List<Extent> separateWorksites() {
        return separateWorksites.get(() -> Worksites.of(footprint.worksites(), network));
    }

    /** The protected area, and all the track from which a reach could come to it. */
    public Extent surroundings() {
        return surroundings.get(() -> {
            Extent around =
                    within(Reach.FURTHEST, network.extent(protectedArea().ranges()));
            return new Extent(around.ranges(), protectedArea().points());
        });
    }

    /** The worksites, with the track and points within some distance of them. */
    @Internal
    public Extent aroundTheWork(Distance reach) {
        return aroundTheWork.computeIfAbsent(reach, any -> within(reach, worksites()));
    }

    private Extent within(Distance reach, Extent middle) {
        List<Range> ranges = new ArrayList<>(middle.ranges());
        List<DeviceId> points = new ArrayList<>(middle.points());
        for (Step step :
                Walk.from(network.exitsFrom(middle), reach, any -> false).steps()) {
            step.run().ifPresent(run -> ranges.add(run.range()));
            if (step.met() instanceof Met.Crossing crossing) {
                points.add(crossing.points().id());
            }
        }
        return new Extent(ranges, points);
    }

    /** How far off the work is, for a train going that way, if it is no further than Handsignallers stand. */
    Optional<Distance> toTheWorkFrom(Heading heading) {
        return fromTheWork
                .get(() -> Walk.from(network.exitsFrom(worksites()), Survey.TWA_APPROACH, step -> false)
                        .steps())
                .stream()
                .filter(step -> step.heading().direction() != heading.direction())
                .flatMap(step -> step.distanceTo(heading.place()).stream())
                .min(Comparator.naturalOrder());
    }

    /** The nominated devices that close its ways in. One that is too near the work, or behind another, is not among them. */
    List<DeviceId> closures() {
        return closures.get(() -> survey().waysIn().closures().stream()
                .flatMap(step -> step.device().stream())
                .map(Device::id)
                .toList());
    }

    /**
     * Whether its closures keep out any train that is wholly outside the protected area. If they do, no such train need be
     * followed toward it, however often it is reported.
     */
    boolean shutsOut(Cover train) {
        return enclosure
                .get(this::sealedArea)
                .filter(area -> !train.overlaps(area))
                .isPresent();
    }

    private Optional<Extent> sealedArea() {
        Extent area = network.extent(protectedArea().ranges());
        List<Heading> justOutside = Few.map(
                Hold.exitsOf(area, network),
                exit -> new Heading(
                        exit.track(),
                        exit.km().moved(exit.direction(), Distance.metres(1)),
                        exit.direction().opposite()));
        Hold closed = Hold.devices(
                device ->
                        footprint.nominationOf(device).filter(any -> closures().contains(device)),
                network);
        return Optional.of(area)
                .filter(any -> !Reach.beyond(justOutside, Reach.FURTHEST.plus(Distance.metres(1)), closed, network)
                        .overlaps(footprint.limits()));
    }

    List<DeadEnds.Diversion> diversions() {
        return diversions.get(() -> terms.nominated().points().isEmpty()
                ? List.of()
                : survey().deadEnds().diversions());
    }

    /** Every way that its journey can go within the limits. It is empty if there is no journey. */
    List<Step> journey() {
        return journey.get(() -> Walk.from(
                        Stream.ofNullable(terms.journey()).map(network::standAt).toList(),
                        Walk.ANY_DISTANCE,
                        step -> step.run().isPresent() && !step.overlaps(footprint.limits()))
                .steps());
    }

    /** Where its traffic would run out of the limits: for a SPA, at the end of its journey, and otherwise at any end. */
    public List<Heading> farEnds() {
        boolean oneWay = terms.kind().movesATrain() && terms.journey() != null;
        return farEnds.get(() -> footprint.limits().ranges().stream()
                .flatMap(range -> Stream.of(Direction.values()).map(range::end))
                .filter(end -> !network.setOut(end).pastSignals().isOn(footprint.limits())
                        && (!oneWay
                                || Few.any(
                                        journey(),
                                        step -> step.heading().direction() == end.direction()
                                                && step.distanceTo(end.place()).isPresent())))
                .toList());
    }

    public List<AdjacentLine> adjacentLines() {
        return adjacentLines.get(() -> AdjacentLine.allOf(terms, footprint, network));
    }
}

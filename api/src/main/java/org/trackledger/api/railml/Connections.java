package org.trackledger.api.railml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trackledger.api.input.Scalars;
import org.trackledger.api.railml.Plugs.Plug;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.CrossingId;
import org.trackledger.core.network.Diamond;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Join;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.TrackId;

/** How railML's tracks meet, as our joins, points and diamonds. It makes no road that the file does not vouch for. */
final class Connections {
    /** @param source the switch or crossing */
    record Turnout(String id, Element source, Place place, Direction facing, Place branch) {}

    /** A track of one metre, between two sets of points that lead straight to each other. */
    record Link(TrackId id, Place from) {}

    /** How many of a crossing's two arms lead on to the track that it is on. */
    private static final Map<String, Integer> ROADS =
            Map.of("simpleCrossing", 0, "simpleSwitchCrossing", 1, "doubleSwitchCrossing", 2);

    final List<Join> joins = new ArrayList<>();
    final List<Turnout> turnouts = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<Diamond> diamonds = new ArrayList<>();

    private final Plugs plugs;
    private final InUse inUse;
    private final SupplementLookup answers;
    private final Remarks remarks;
    private final Faults faults;
    private final Set<Plug> roads = new LinkedHashSet<>();

    Connections(Plugs plugs, InUse inUse, SupplementLookup answers, Remarks remarks, Faults faults) {
        this.plugs = plugs;
        this.inUse = inUse;
        this.answers = answers;
        this.remarks = remarks;
        this.faults = faults;
        for (Plug plug : plugs.all()) {
            if (!plug.isAnEnd() && plugs.other(plug).track().equals(plug.track())) {
                plug.track().cutAt((plug.pos() + plugs.other(plug).pos()) / 2);
            }
        }
        plugs.all().stream()
                .collect(Collectors.groupingBy(Plug::owner, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::connect);
        Map<Plug, Place> farEndsOfLinks = new HashMap<>();
        for (Plug plug : roads) {
            Plug other = plugs.other(plug);
            if (other.isAnEnd()) {
                turnout(plug, other.place());
            } else if (farEndsOfLinks.containsKey(plug)) {
                turnout(plug, farEndsOfLinks.get(plug));
            } else if (roads.contains(other)) {
                farEndsOfLinks.put(other, linkFrom(plug));
            }
        }
    }

    /** Any crossing that does not call itself a slip. */
    static boolean mayBeADiamond(Element element) {
        return element.name.equals("crossing") && !element.is("type", "simpleSwitchCrossing", "doubleSwitchCrossing");
    }

    private void connect(Element owner, List<Plug> all) {
        Plug first = all.get(0);
        if (first.isAnEnd()) {
            Plug other = plugs.other(first);
            if (other.isAnEnd()
                    && isThere(first)
                    && first.connection().id().compareTo(other.connection().id()) < 0) {
                joins.add(new Join(first.place(), other.place()));
            }
            return;
        }
        List<Optional<Boolean>> said = Few.map(all, this::saidOf);
        boolean crosses = owner.name.equals("crossing") && all.size() == 2;
        List<Boolean> passable = crosses ? roadsOfACrossing(owner, all, said) : Few.map(said, one -> one.orElse(true));
        boolean used = inUse.points(owner);
        if (!inUse.track(first.track())) {
            if (crosses && all.stream().allMatch(this::leadsToAnEndInUse)) {
                joins.add(new Join(
                        plugs.other(first).place(), plugs.other(all.get(1)).place()));
            }
        } else if (crosses
                && (passable.contains(false) || !used)
                && all.stream().allMatch(this::isThere)) {
            across(owner, all, used ? passable.indexOf(true) : -1);
        } else if (owner.name.equals("crossing") && !crosses && (mayBeADiamond(owner) || passable.contains(false))) {
            owner.in(faults).add("has " + all.size() + " connections, and must have two, each to the end of a track");
        } else {
            for (int leg = 0; leg < all.size(); leg++) {
                if (used && passable.get(leg) && isThere(all.get(leg))) {
                    roads.add(all.get(leg));
                } else {
                    remarks.note(
                            "These points are left out, since their road cannot be passed or is not in use",
                            all.get(leg).pointsId());
                }
            }
        }
    }

    /** What the supplement, or else the file, says of whether a train can pass between a connection and its track. */
    private Optional<Boolean> saidOf(Plug leg) {
        Optional<Boolean> told = answers.device(leg.pointsId()).map(Supplement.ForDevice::inService);
        Optional<Boolean> filed =
                leg.connection().get("passable").map(any -> !leg.connection().saysOtherThan("passable", true));
        // For a plain switch, the id is the switch's own, and its being in service does not make its road passable.
        return leg.pointsId().equals(leg.owner().id()) ? filed : told.or(() -> filed);
    }

    private List<Boolean> roadsOfACrossing(Element crossing, List<Plug> arms, List<Optional<Boolean>> said) {
        Integer most = crossing.get("type").map(ROADS::get).orElse(null);
        List<Optional<Boolean>> known = IntStream.range(0, 2)
                .mapToObj(arm -> said.get(arm)
                        .or(() -> most == null
                                ? Optional.<Boolean>empty()
                                : most == 1 ? said.get(1 - arm).map(other -> !other) : Optional.of(most == 2)))
                .toList();
        List<Boolean> passable = Few.map(known, arm -> arm.orElse(false));
        boolean clear = known.stream().allMatch(Optional::isPresent)
                && (most == null || Collections.frequency(passable, true) <= most);
        if (!clear
                && inUse.track(arms.get(0).track())
                && !answers.device(crossing.id())
                        .map(Supplement.ForDevice::inService)
                        .equals(Optional.of(false))) {
            for (Plug arm : arms) {
                String road = "between " + arm.track().track.id() + " and "
                        + plugs.other(arm).track().track.id();
                remarks.need(
                        false,
                        "`inService` under `points` for each of these roads, since the file does not settle which its crossing has",
                        arm.pointsId() + " (" + road + ")");
                remarks.offer("points", arm.pointsId(), crossing, "inService", "whether there is a road " + road);
            }
        }
        return passable;
    }

    /**
     * One road runs straight across, and no points can close it.
     *
     * @param slip the arm that also leads on to the track that is crossed, or -1
     */
    private void across(Element crossing, List<Plug> arms, int slip) {
        if (!arms.stream().allMatch(this::leadsToAnEndInUse)) {
            crossing.in(faults).add("must have two connections, each to the end of a track");
            return;
        }
        List<Plug> ends = Few.map(arms, plugs::other);
        joins.add(new Join(ends.get(0).place(), ends.get(1).place()));
        diamonds.add(new Diamond(
                new CrossingId(crossing.id()), arms.get(0).place(), ends.get(0).place(), null));
        if (slip >= 0) {
            Plug end = ends.get(slip);
            turnouts.add(new Turnout(
                    arms.get(slip).pointsId() + "b",
                    crossing,
                    end.place(),
                    end.track().pieceAt(end.pos()).direction(end.outward() > 0),
                    linkFrom(arms.get(slip))));
        }
    }

    private boolean isThere(Plug plug) {
        return inUse.track(plug.track()) && inUse.track(plugs.other(plug).track());
    }

    private boolean leadsToAnEndInUse(Plug arm) {
        return plugs.other(arm).isAnEnd() && inUse.track(plugs.other(arm).track());
    }

    private void turnout(Plug plug, Place branch) {
        plug.connection()
                .in(faults)
                .require(
                        plug.outward() != 0,
                        plug.connection()
                                        .get("orientation")
                                        .map(given -> "has the orientation " + Scalars.quoted(given) + ", and ")
                                        .orElse("")
                                + "must have the orientation incoming or outgoing");
        turnouts.add(new Turnout(
                plug.pointsId(),
                plug.owner(),
                plug.place(),
                plug.track().pieceAt(plug.pos()).direction(plug.outward() > 0),
                branch));
        if (plug.owner()
                .get("normalPosition")
                .filter(lie ->
                        plug.connection().is("course", lie) && !plug.owner().is("trackContinueCourse", lie))
                .isPresent()) {
            remarks.note(
                    "The file's normal position of these points is toward the branch, which the ledger calls REVERSE",
                    plug.pointsId());
        }
    }

    /** Makes points that lead on to a new link, and answers with the link's far end. */
    private Place linkFrom(Plug plug) {
        TrackId id = new TrackId(plug.connection().id() + "~link");
        Kilometrage km = plug.place().km();
        links.add(new Link(id, plug.place()));
        turnout(plug, new Place(id, km));
        return new Place(id, new Kilometrage(km.metres() + 1));
    }
}

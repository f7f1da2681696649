package org.trackledger.api.railml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.CrossingId;
import org.trackledger.core.network.Diamond;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Join;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.TrackId;

/** How railML's tracks meet, as our joins and points. Every connection must be answered by the one that it names. */
final class Connections {
    record Turnout(String id, Place place, Direction facing, Place branch) {}

    /** A track of one metre, between two switches that lead straight to each other. */
    record Link(TrackId id, Place from) {}

    /** @param owner a track's beginning or end, a switch or a crossing */
    private record Plug(Element connection, Element owner, Alignment track, int pos) {
        boolean isAnEnd() {
            return owner.name.startsWith("track");
        }

        boolean isOfADiamond() {
            return isADiamond(owner);
        }

        Place place() {
            return track.pieceAt(pos).at(pos);
        }
    }

    final List<Join> joins = new ArrayList<>();
    final List<Turnout> turnouts = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<Diamond> diamonds = new ArrayList<>();

    private final Map<String, Plug> plugs = new HashMap<>();
    private final Map<Plug, Place> farEndsOfLinks = new HashMap<>();
    private final Faults faults;

    Connections(List<Alignment> tracks, Faults faults) {
        this.faults = faults;
        List<Plug> all = tracks.stream().flatMap(this::plugsOf).toList();
        all.forEach(plug -> plug.connection()
                .in(faults)
                .require(plugs.putIfAbsent(plug.connection().id(), plug) == null, "has the id of another connection"));
        List<Plug> sound = all.stream().filter(this::isAnswered).toList();
        for (Plug plug : sound) {
            if (!plug.isAnEnd() && other(plug).track().equals(plug.track())) {
                plug.track().cutAt((plug.pos() + other(plug).pos()) / 2);
            }
        }
        sound.forEach(this::connect);
    }

    /** A slip has points. A diamond has none, and a crossing that does not say which it is counts as one. */
    static boolean isADiamond(Element element) {
        return element.name.equals("crossing") && !element.is("type", "simpleSwitchCrossing", "doubleSwitchCrossing");
    }

    private Stream<Plug> plugsOf(Alignment track) {
        Stream<Plug> ends = Stream.of(track.begin, track.end)
                .flatMap(end ->
                        end.all("connection").map(connection -> new Plug(connection, end, track, track.posOf(end))));
        Stream<Plug> along = Stream.of("switch", "crossing")
                .flatMap(track.track::all)
                .flatMap(owner -> {
                    int pos = track.checkedPosition(owner).orElse(track.posOf(track.begin));
                    owner.in(faults)
                            .require(
                                    isADiamond(owner)
                                            || owner.all("connection").findAny().isPresent(),
                                    "has no connection");
                    return owner.all("connection").map(connection -> new Plug(connection, owner, track, pos));
                });
        return Stream.concat(ends, along);
    }

    private boolean isAnswered(Plug plug) {
        String ref = plug.connection().get("ref").orElse("");
        Plug other = plugs.get(ref);
        boolean answered = other != null
                && !other.equals(plug)
                && other.connection().is("ref", plug.connection().id());
        plug.connection()
                .in(faults)
                .require(
                        answered,
                        other == null
                                ? "leads nowhere: there is no connection " + ref
                                : "leads to " + ref + ", which does not lead back to it");
        return answered;
    }

    private Plug other(Plug plug) {
        return Objects.requireNonNull(plugs.get(plug.connection().get("ref").orElseThrow()));
    }

    private void connect(Plug plug) {
        Plug other = other(plug);
        if (plug.isOfADiamond()) {
            acrossTheDiamond(plug);
        } else if (!plug.isAnEnd()) {
            turnout(plug, other);
        } else if (other.isAnEnd()
                && plug.connection().id().compareTo(other.connection().id()) < 0) {
            joins.add(new Join(plug.place(), other.place()));
        }
    }

    private void acrossTheDiamond(Plug plug) {
        List<Element> arms = plug.owner().all("connection").toList();
        List<Place> ends = arms.stream()
                .flatMap(arm -> arm.get("ref").map(plugs::get).stream())
                .filter(Plug::isAnEnd)
                .map(Plug::place)
                .toList();
        if (plug.connection().equals(arms.get(0))) {
            if (arms.size() == 2 && ends.size() == 2) {
                joins.add(new Join(ends.get(0), ends.get(1)));
                diamonds.add(new Diamond(new CrossingId(plug.owner().id()), plug.place(), ends.get(0), null));
            } else {
                plug.owner().in(faults).add("must have two connections, each to the end of a track");
            }
        }
    }

    private void turnout(Plug plug, Plug other) {
        Element connection = plug.connection();
        connection
                .in(faults)
                .require(
                        connection.is("orientation", "incoming", "outgoing"),
                        "must have the orientation incoming or outgoing");
        List<Element> legs = plug.owner().all("connection").toList();
        turnouts.add(new Turnout(
                plug.owner().id() + (legs.size() == 1 ? "" : "~" + (legs.indexOf(connection) + 1)),
                plug.place(),
                plug.track().pieceAt(plug.pos()).direction(connection.is("orientation", "outgoing")),
                other.isAnEnd()
                        ? other.place()
                        : Optional.ofNullable(farEndsOfLinks.get(plug)).orElseGet(() -> link(plug, other))));
    }

    private Place link(Plug plug, Plug other) {
        TrackId id = new TrackId(plug.connection().id() + "~link");
        Kilometrage km = plug.place().km();
        links.add(new Link(id, plug.place()));
        farEndsOfLinks.put(other, new Place(id, new Kilometrage(km.metres() + 1)));
        return new Place(id, km);
    }
}

package org.trackledger.api.railml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Place;

/** The file's connections. Each must be answered by the one that it names. */
final class Plugs {
    /** @param owner a track's beginning or end, a switch or a crossing */
    record Plug(Element connection, Element owner, Alignment track, int pos) {
        boolean isAnEnd() {
            return owner.name.startsWith("track");
        }

        Place place() {
            return track.pieceAt(pos).at(pos);
        }

        /** 1 if a train that leaves the track here goes toward rising pos, -1 if the other way, and 0 if the file does not say. */
        int outward() {
            if (isAnEnd()) {
                return owner.equals(track.end) ? 1 : -1;
            }
            return connection.is("orientation", "outgoing") ? 1 : connection.is("orientation", "incoming") ? -1 : 0;
        }

        /** That of the points that it makes. */
        String pointsId() {
            List<Element> legs = owner.all("connection").toList();
            return owner.id() + (legs.size() == 1 ? "" : "~" + (legs.indexOf(connection) + 1));
        }
    }

    private final Map<String, Plug> byId = new HashMap<>();
    private final List<Plug> sound;
    private final Faults faults;

    Plugs(List<Alignment> tracks, Faults faults) {
        this.faults = faults;
        List<Plug> all = tracks.stream().flatMap(this::plugsOf).toList();
        all.forEach(plug -> plug.connection()
                .in(faults)
                .require(byId.putIfAbsent(plug.connection().id(), plug) == null, "has the id of another connection"));
        sound = all.stream().filter(this::isAnswered).toList();
    }

    List<Plug> all() {
        return sound;
    }

    Plug other(Plug plug) {
        return Objects.requireNonNull(byId.get(plug.connection().get("ref").orElseThrow()));
    }

    private Stream<Plug> plugsOf(Alignment track) {
        Stream<Plug> ends = Stream.of(track.begin, track.end)
                .flatMap(end ->
                        end.all("connection").map(connection -> new Plug(connection, end, track, track.posOf(end))));
        Stream<Plug> along = Stream.of("switch", "crossing")
                .flatMap(track.track::all)
                .flatMap(owner -> {
                    int pos = track.position(owner).orElse(track.posOf(track.begin));
                    owner.in(faults)
                            .require(
                                    Connections.mayBeADiamond(owner)
                                            || owner.all("connection").findAny().isPresent(),
                                    "has no connection");
                    return owner.all("connection").map(connection -> new Plug(connection, owner, track, pos));
                });
        return Stream.concat(ends, along);
    }

    private boolean isAnswered(Plug plug) {
        String ref = plug.connection().get("ref").orElse("");
        Plug other = byId.get(ref);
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
        return answered && plug.equals(byId.get(plug.connection().id()));
    }
}

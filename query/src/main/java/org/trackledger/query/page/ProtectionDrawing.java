package org.trackledger.query.page;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Device;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.protection.Item;

/** Lays an authority's protection out for its record: one strip for each track, with its marks evenly spaced in order. */
final class ProtectionDrawing {
    private static final int LEFT = 60;
    private static final int WIDTH = 820;

    record Strip(String track, List<Band> bands, List<Mark> marks) {}

    record Band(String style, long x, long width, int y, int height) {}

    /** Neighbours' words are on different rows, so that they do not meet. */
    record Mark(long x, int y, String km, String words) {}

    private final List<Range> limits;
    private final List<Range> worksites;
    private final String kind;
    private final Map<TrackId, SortedMap<Kilometrage, Set<String>>> marks = new LinkedHashMap<>();

    /** @param placed everything that was ever put on the track under it */
    ProtectionDrawing(AuthorityState authority, List<Item> placed, Network network) {
        limits = authority.limits().ranges();
        worksites = authority.footprint().worksites();
        kind = authority.kind().name();
        limits.forEach(range -> markEnds(range, "limit"));
        worksites.forEach(range -> markEnds(range, "work"));
        for (Nomination nomination : authority.footprint().devices()) {
            network.device(nomination.device())
                    .ifPresent(device -> mark(
                            device.place(),
                            device.inWords()
                                    + (nomination.lie() == null ? " at STOP" : " " + Phrase.lower(nomination.lie()))));
        }
        placed.forEach(item -> item.place()
                .or(() -> Optional.ofNullable(item.points())
                        .flatMap(network::device)
                        .map(Device::place))
                .ifPresent(place -> mark(place, Phrase.lower(item.kind()).replace('_', ' '))));
    }

    List<Strip> strips() {
        return marks.keySet().stream().map(this::strip).toList();
    }

    private Strip strip(TrackId track) {
        SortedMap<Kilometrage, Set<String>> along = requireNonNull(marks.get(track));
        List<Kilometrage> order = List.copyOf(along.keySet());
        ToLongFunction<Kilometrage> x = km -> LEFT + (2L * order.indexOf(km) + 1) * WIDTH / (2L * order.size());
        Stream<Band> held = limits.stream()
                .filter(range -> range.track().equals(track))
                .map(range -> new Band(
                        kind,
                        x.applyAsLong(range.from()),
                        x.applyAsLong(range.to()) - x.applyAsLong(range.from()),
                        30,
                        20));
        Stream<Band> work = worksites.stream()
                .filter(range -> range.track().equals(track))
                .map(range -> new Band(
                        "work",
                        x.applyAsLong(range.from()),
                        Math.max(2, x.applyAsLong(range.to()) - x.applyAsLong(range.from())),
                        34,
                        12));
        return new Strip(
                track.value(),
                Stream.concat(held, work).toList(),
                Few.map(
                        order,
                        km -> new Mark(
                                x.applyAsLong(km),
                                66 + 14 * (order.indexOf(km) % 3),
                                km.toString(),
                                String.join(", ", requireNonNull(along.get(km))))));
    }

    private void markEnds(Range range, String words) {
        Stream.of(Direction.values()).forEach(end -> mark(range.end(end).place(), words));
    }

    private void mark(Place place, String words) {
        marks.computeIfAbsent(place.track(), none -> new TreeMap<>())
                .computeIfAbsent(place.km(), none -> new LinkedHashSet<>())
                .add(words);
    }
}

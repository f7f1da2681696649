package org.trackledger.api.railml;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.DeviceId;

/** A supplement, looked up by the file's ids. What is never asked for is a fault, since the file must have changed. */
final class SupplementLookup {
    private final Map<String, Supplement.ForTrack> tracks;
    private final Map<String, Supplement.ForDevice> devices;
    private final Map<String, String> diamonds;
    private final Set<String> zonedLines;
    private final Set<Object> used = new HashSet<>();
    private final Faults faults;

    SupplementLookup(Supplement supplement, Faults all) {
        faults = all.at("the supplement");
        tracks = byId(supplement.tracks(), Supplement.ForTrack::id);
        devices = byId(
                Stream.concat(supplement.signals().stream(), supplement.points().stream())
                        .toList(),
                Supplement.ForDevice::id);
        diamonds = byId(supplement.diamonds(), id -> id);
        zonedLines =
                supplement.zones().stream().map(zone -> zone.line().value()).collect(Collectors.toSet());
        Set<DeviceId> names = new HashSet<>();
        devices.values()
                .forEach(told -> faults.require(
                        told.as() == null || names.add(told.as()), "gives the id " + told.as() + " twice"));
        for (Supplement.ForDevice told : supplement.points()) {
            faults.require(
                    !told.omit() && told.kind() == null && told.faces() == null,
                    "points " + told.id()
                            + " cannot have a kind or a facing, or be omitted: if they are not there, say `inService: false`");
        }
    }

    Optional<Supplement.ForTrack> track(String id) {
        return ask(tracks, id);
    }

    Optional<Supplement.ForDevice> device(String id) {
        return ask(devices, id);
    }

    boolean hasZonesOn(String line) {
        return zonedLines.contains(line);
    }

    boolean acceptsDiamond(String id) {
        return ask(diamonds, id).isPresent();
    }

    void requireAllUsed() {
        Stream.of(tracks, devices, diamonds)
                .forEach(list -> list.forEach((id, answer) ->
                        faults.require(used.contains(answer), "names " + id + ", which the file does not have")));
    }

    private <T> Optional<T> ask(Map<String, T> list, String id) {
        Optional<T> answer = Optional.ofNullable(list.get(id));
        answer.ifPresent(used::add);
        return answer;
    }

    private <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
        Map<String, T> found = new LinkedHashMap<>();
        items.forEach(item ->
                faults.require(found.putIfAbsent(id.apply(item), item) == null, "names " + id.apply(item) + " twice"));
        return found;
    }
}

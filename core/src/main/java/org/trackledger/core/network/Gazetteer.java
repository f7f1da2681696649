package org.trackledger.core.network;

import java.util.List;
import java.util.Optional;
import org.trackledger.core.input.Faults;

/** Looks up what a command names, and reports whatever the network lacks. */
public final class Gazetteer {
    private final Network network;

    public Gazetteer(Network network) {
        this.network = network;
    }

    public Optional<Track> track(TrackId id, Faults here) {
        return found(network.track(id), "track", id, here);
    }

    public void line(LineId id, Faults here) {
        found(Optional.of(id).filter(network::hasLine), "line", id, here);
    }

    public void desk(DeskId id, Faults here) {
        if (network.panel(id).isEmpty()) {
            found(network.controlArea(id), "panel or control area", id, here);
        }
    }

    public void panel(DeskId id, Faults here) {
        found(network.panel(id), "panel", id, here);
    }

    public void controlArea(DeskId id, Faults here) {
        found(network.controlArea(id), "control area", id, here);
    }

    public void device(DeviceId id, Faults here) {
        found(network.device(id), "signal or points", id, here);
    }

    public Optional<Signal> signal(DeviceId id, Faults here) {
        return found(network.signal(id), "signal", id, here);
    }

    public Optional<Points> points(DeviceId id, Faults here) {
        return found(network.points(id), "points", id, here);
    }

    public void yard(ZoneId id, Faults here) {
        found(network.zone(id).filter(zone -> zone.kind() == Zone.Kind.YARD), "yard", id, here);
    }

    public void staff(StaffId id, Faults here) {
        found(network.zoneOf(id), "staff", id, here);
    }

    public void place(Place place, Faults here) {
        track(place.track(), here.at("track")).ifPresent(track -> onTrack(track, place.km(), here.at("km")));
    }

    public Optional<Range> range(StatedRange stated, Faults here) {
        return track(stated.track(), here.at("track")).flatMap(track -> {
            Optional<Range> from = end(track, stated.from(), here.at("from"));
            Optional<Range> to = end(track, stated.to(), here.at("to"));
            Optional<Range> range = from.flatMap(first -> to.map(first::spanning));
            range.ifPresent(found ->
                    here.at("to").require(found.length().isMoreThan(Distance.ZERO), "is at the same place as `from`"));
            return range;
        });
    }

    /** Resolves ranges that are known to be sound. */
    public List<Range> ranges(List<StatedRange> stated) {
        return stated.stream()
                .map(range -> range(range, new Faults()).orElseThrow())
                .toList();
    }

    /** Ranges for a reader. One that is not on this network is given by its track alone. */
    public String inWords(List<StatedRange> stated) {
        return String.join(
                " and ",
                stated.stream()
                        .map(given -> range(given, new Faults())
                                .map(Range::toString)
                                .orElse(given.track().value()))
                        .toList());
    }

    private Optional<Range> end(Track track, RangeEnd end, Faults here) {
        if (end instanceof RangeEnd.AtSignal at) {
            return signal(at.signal(), here.at("signal"))
                    .flatMap(signal -> on(track, spot(signal.place()), "signal " + signal.id(), here));
        }
        if (end instanceof RangeEnd.AtPoints at) {
            return points(at.points(), here.at("points")).flatMap(points -> {
                Place place = points.branch().track().equals(track.id()) ? points.branch() : points.place();
                return on(track, spot(place), "the set of points " + points.id(), here);
            });
        }
        if (end instanceof RangeEnd.AtPlatform at) {
            return found(network.platform(at.platform()), "platform", at.platform(), here.at("platform"))
                    .flatMap(platform -> on(track, platform.range(), "platform " + platform.id(), here));
        }
        Kilometrage km = (Kilometrage) end;
        return onTrack(track, km, here) ? Optional.of(new Range(track.id(), km, km)) : Optional.empty();
    }

    static boolean onTrack(Track track, Kilometrage km, Faults here) {
        boolean on = track.range().contains(new Place(track.id(), km));
        if (!on) {
            here.add(km + " is off the track, which is " + track.range());
        }
        return on;
    }

    private static Optional<Range> on(Track track, Range range, String what, Faults here) {
        if (range.track().equals(track.id())) {
            return Optional.of(range);
        }
        here.add(what + " is on " + range.track() + ", not on " + track.id());
        return Optional.empty();
    }

    private static Range spot(Place place) {
        return new Range(place.track(), place.km(), place.km());
    }

    private <T> Optional<T> found(Optional<T> thing, String kind, Id id, Faults here) {
        if (thing.isEmpty()) {
            here.add(
                    network.layout().tracks().isEmpty()
                            ? "no network has been published yet, so there is no " + kind + " " + id
                            : "the network has no " + kind + " " + id);
        }
        return thing;
    }
}

package org.trackledger.core.network;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** One version of the railway, indexed so that a question costs only what is near. */
public final class Network {
    /** Before the first is published, a ledger has no track to give. */
    public static final Network NONE = new Network(new Layout(
            "",
            ZoneOffset.UTC,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of()));

    private static final DateTimeFormatter LOCAL_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);

    private final Layout layout;
    private final Map<DeskId, ControlArea> areas;
    private final Map<DeskId, Panel> panels;
    private final Map<ZoneId, Zone> zones;
    private final Map<TrackId, Track> tracks;
    private final Map<DeviceId, Device> devices;
    private final Map<PlatformId, Platform> platforms;
    private final Map<LineId, NavigableMap<Kilometrage, Zone>> zonesByLine = new HashMap<>();
    private final Map<ZoneId, List<TrackId>> tracksByZone = new HashMap<>();
    private final Map<StaffId, Zone> zonesByStaff = new HashMap<>();
    private final Topology topology;
    private final Diamonds diamonds;
    private final Landmarks landmarks;
    private final Geography geography;

    private Network(Layout layout) {
        this.layout = layout;
        areas = byId(layout.controlAreas().stream(), ControlArea::id);
        panels = byId(layout.panels().stream(), Panel::id);
        zones = byId(layout.zones().stream(), Zone::id);
        tracks = byId(layout.tracks().stream(), Track::id);
        devices = byId(Stream.<Device>concat(layout.signals().stream(), layout.points().stream()), Device::id);
        platforms = byId(layout.platforms().stream(), Platform::id);
        for (Zone zone : layout.zones()) {
            zonesByLine
                    .computeIfAbsent(zone.line(), line -> new TreeMap<>())
                    .put(zone.from().min(zone.to()), zone);
            zone.staffs().forEach(staff -> zonesByStaff.put(staff, zone));
        }
        for (Track track : layout.tracks()) {
            zonesOver(track.range())
                    .forEach(zone -> tracksByZone
                            .computeIfAbsent(zone.id(), id -> new ArrayList<>())
                            .add(track.id()));
        }
        topology = new Topology(layout);
        diamonds = new Diamonds(layout, topology);
        landmarks = new Landmarks(this);
        geography = new Geography(layout);
    }

    /** Indexes a layout that has passed {@link LayoutInspection}. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Network of(Layout layout) {
        return new Network(layout);
    }

    @JsonValue
    public Layout layout() {
        return layout;
    }

    public Optional<ControlArea> controlArea(DeskId id) {
        return Optional.ofNullable(areas.get(id));
    }

    public Optional<Panel> panel(DeskId id) {
        return Optional.ofNullable(panels.get(id));
    }

    public Optional<Zone> zone(ZoneId id) {
        return Optional.ofNullable(zones.get(id));
    }

    public Optional<Zone> zoneOf(StaffId staff) {
        return Optional.ofNullable(zonesByStaff.get(staff));
    }

    public Optional<Track> track(TrackId id) {
        return Optional.ofNullable(tracks.get(id));
    }

    public Optional<Device> device(DeviceId id) {
        return Optional.ofNullable(devices.get(id));
    }

    public Optional<Signal> signal(DeviceId id) {
        return device(id).filter(Signal.class::isInstance).map(Signal.class::cast);
    }

    public Optional<Points> points(DeviceId id) {
        return device(id).filter(Points.class::isInstance).map(Points.class::cast);
    }

    public Optional<Platform> platform(PlatformId id) {
        return Optional.ofNullable(platforms.get(id));
    }

    /** A moment as people on this railway would say it. The offset tells apart the hour that repeats each autumn. */
    public String localTime(Instant moment) {
        return LOCAL_TIME.format(moment.atZone(layout.timeZone()));
    }

    public boolean has(Place place) {
        return track(place.track())
                .filter(track -> track.range().contains(place))
                .isPresent();
    }

    public boolean isKind(TrackId id, Track.Kind kind) {
        return track(id).filter(track -> track.kind() == kind).isPresent();
    }

    /** The zones that share a metre with the range, in rising kilometrage. */
    public List<Zone> zonesOver(Range range) {
        return track(range.track())
                .map(track -> zonesByLine.get(track.line()))
                .map(line -> zonesOver(line, range))
                .orElse(List.of());
    }

    static List<Zone> zonesOver(NavigableMap<Kilometrage, Zone> line, Range range) {
        Kilometrage first = requireNonNullElse(line.floorKey(range.from()), range.from());
        return line.subMap(first, range.to()).values().stream()
                .filter(zone -> zone.on(range.track()).overlaps(range))
                .toList();
    }

    /** The zones at a place: two, if it is on their boundary. */
    public List<Zone> zonesAt(Place place) {
        Distance metre = Distance.metres(1);
        return zonesOver(new Range(
                place.track(), place.km().moved(Direction.UP, metre), place.km().moved(Direction.DOWN, metre)));
    }

    /** The panels of the zones over a range, and their control areas. */
    public List<DeskId> desksOver(Range range) {
        return zonesOver(range).stream()
                .flatMap(zone -> panel(zone.panel()).stream())
                .flatMap(panel -> Stream.of(panel.id(), panel.controlArea()))
                .distinct()
                .toList();
    }

    /** The track that a panel works, or that a control area's panels do. */
    public Stream<Range> rangesUnder(DeskId desk) {
        return layout.zones().stream()
                .filter(zone -> zone.panel().equals(desk)
                        || panel(zone.panel())
                                .filter(panel -> panel.controlArea().equals(desk))
                                .isPresent())
                .flatMap(zone -> tracksIn(zone.id()).stream().map(zone::on));
    }

    public boolean hasLine(LineId id) {
        return zonesByLine.containsKey(id);
    }

    public boolean hasDesk(DeskId id) {
        return panels.containsKey(id) || areas.containsKey(id);
    }

    public List<TrackId> tracksIn(ZoneId zone) {
        return Collections.unmodifiableList(tracksByZone.getOrDefault(zone, List.of()));
    }

    /** The ranges, with both roads of any diamond that they foul, and all the points that they reach from either track. */
    public Extent extent(Collection<Range> ranges) {
        List<Range> all = withDiamonds(ranges);
        return new Extent(
                all,
                all.stream().flatMap(topology::pointsReachedBy).map(Points::id).toList());
    }

    public List<Range> withDiamonds(Collection<Range> ranges) {
        return diamonds.with(ranges);
    }

    /** How far from some points a train or a gang is still foul of their other leg. */
    public Distance clearanceOf(Points points) {
        return layout.clearance(points.clearanceMetres());
    }

    public Geography geography() {
        return geography;
    }

    public Landmarks landmarks() {
        return landmarks;
    }

    /** Where a walk begins: just past any points at that spot, as when it leaves a range that holds them. */
    public Step setOut(Heading heading) {
        return topology.setOut(heading);
    }

    /** Where a train's onward walk begins: short of any signal or points at that spot, since it has yet to pass them. */
    public Step standAt(Heading heading) {
        return topology.standAt(heading);
    }

    /** The start of every path out of an extent: past each end, and over each leg of its points that leads outside. */
    public List<Step> exitsFrom(Extent extent) {
        Stream<Step> ends = extent.ranges().stream()
                .flatMap(range -> Stream.of(range.end(Direction.UP), range.end(Direction.DOWN)))
                .map(this::setOut);
        Stream<Step> legs =
                extent.points().stream().flatMap(id -> points(id).stream()).flatMap(topology::legsOf);
        Set<Object> firstMoves = new HashSet<>();
        return Stream.concat(legs, ends)
                .filter(start -> {
                    Step first = start.pastSignals();
                    boolean leaves = !(first.met() instanceof Met.Crossing) && !first.isOn(extent);
                    return leaves && firstMoves.add(List.of(first.heading(), first.met()));
                })
                .toList();
    }

    private static <K, V> Map<K, V> byId(Stream<V> things, Function<V, K> id) {
        return things.collect(toMap(id, thing -> thing));
    }

    /** A panel's or control area's name, or its id if this network lacks it. */
    public String nameOf(DeskId desk) {
        return panel(desk)
                .map(Panel::name)
                .or(() -> controlArea(desk).map(ControlArea::name))
                .orElse(desk.value());
    }

    /** With the name that is on it, if it has one. */
    public String nameOf(DeviceId device) {
        return device(device).map(Device::inWords).orElse(device.value());
    }

    public String nameOf(LineId line) {
        return layout().lines().stream()
                .filter(named -> named.id().equals(line))
                .map(Line::name)
                .findFirst()
                .orElse(line.value());
    }

    public String namesOf(List<DeviceId> devices) {
        return Few.inWords(Few.map(devices, this::nameOf), "and");
    }
}

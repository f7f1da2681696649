package org.trackledger.api.railml;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.ControlArea;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Panel;
import org.trackledger.core.network.Platform;
import org.trackledger.core.network.SafeworkingSystem;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.Zone;

/**
 * What a person adds to a railML file, by its ids, so that it can be added again to each new version.
 *
 * @param diamonds the crossings with no connections, at which they accept that the ledger cannot see one track foul the other
 */
public record Supplement(
        @Nullable String name,
        java.time.@Nullable ZoneId timeZone,
        @MayOmit List<ControlArea> controlAreas,
        @MayOmit List<Panel> panels,
        @MayOmit List<Zone> zones,
        @MayOmit List<Platform> platforms,
        @Nullable Defaults defaults,
        @MayOmit List<ForTrack> tracks,
        @MayOmit List<ForDevice> signals,
        @MayOmit List<ForDevice> points,
        @MayOmit List<String> diamonds) {
    public static final Supplement NONE = new Supplement(
            null, null, List.of(), List.of(), List.of(), List.of(), null, List.of(), List.of(), List.of(), List.of());

    /** @param zoneKind with {@code system} and {@code panel}, gives one zone to each line that has none */
    public record Defaults(
            @Nullable DeskId panel,
            Signal.@Nullable Kind signalKind,
            Track.@Nullable Kind trackKind,
            Zone.@Nullable Kind zoneKind,
            @Nullable SafeworkingSystem system) {}

    /** @param falling whether the kilometrage falls from {@code startKm}, which is that of the track's beginning */
    public record ForTrack(
            String id,
            @Nullable String name,
            @Nullable LineId line,
            @Nullable Kilometrage startKm,
            @MayOmit boolean falling,
            Track.@Nullable Kind kind,
            Track.@Nullable Running running,
            @Nullable Boolean inService) {}

    /**
     * @param as the id that people know it by
     * @param inService whether it is there and in use, whatever the file says
     * @param faces for a signal whose direction the file does not give
     */
    public record ForDevice(
            String id,
            @Nullable DeviceId as,
            @Nullable DeskId panel,
            Signal.@Nullable Kind kind,
            @MayOmit boolean omit,
            @Nullable Direction faces,
            @Nullable Boolean inService) {}

    Defaults defaultsOrNone() {
        return defaults != null ? defaults : new Defaults(null, null, null, null, null);
    }
}

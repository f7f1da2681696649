package org.trackledger.core.network;

import java.util.List;
import org.trackledger.core.input.MayOmit;

/** A network as its file states it. {@link Network#of} checks and indexes one. */
public record Layout(
        String name,
        java.time.ZoneId timeZone,
        List<ControlArea> controlAreas,
        List<Panel> panels,
        List<Zone> zones,
        List<Track> tracks,
        @MayOmit List<Join> joins,
        @MayOmit List<Points> points,
        @MayOmit List<Signal> signals,
        @MayOmit List<Platform> platforms) {}

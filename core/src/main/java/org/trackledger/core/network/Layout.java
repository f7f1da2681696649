package org.trackledger.core.network;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.input.Within;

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
        @MayOmit List<Platform> platforms,
        @MayOmit List<LevelCrossing> levelCrossings,
        @MayOmit List<Diamond> diamonds,

        @Within(least = 1, most = Layout.WIDEST_CLEARANCE_METRES) @Nullable
        Integer clearanceMetres,

        @MayOmit List<Circuit> circuits,
        @MayOmit List<Coordinate> coordinates,
        @MayOmit List<Line> lines) {
    public static final int WIDEST_CLEARANCE_METRES = 500;
    private static final int USUAL_CLEARANCE_METRES = 50;

    public Layout(
            String name,
            java.time.ZoneId timeZone,
            List<ControlArea> controlAreas,
            List<Panel> panels,
            List<Zone> zones,
            List<Track> tracks,
            List<Join> joins,
            List<Points> points,
            List<Signal> signals,
            List<Platform> platforms) {
        this(
                name,
                timeZone,
                controlAreas,
                panels,
                zones,
                tracks,
                joins,
                points,
                signals,
                platforms,
                List.of(),
                List.of(),
                null,
                List.of(),
                List.of(),
                List.of());
    }

    public Layout withControlAreas(List<ControlArea> areas) {
        return with(areas, coordinates);
    }

    public Layout withCoordinates(List<Coordinate> along) {
        return with(controlAreas, along);
    }

    private Layout with(List<ControlArea> areas, List<Coordinate> along) {
        return new Layout(
                name,
                timeZone,
                areas,
                panels,
                zones,
                tracks,
                joins,
                points,
                signals,
                platforms,
                levelCrossings,
                diamonds,
                clearanceMetres,
                circuits,
                along,
                lines);
    }

    /** @param own what the points or the diamond say, if anything */
    Distance clearance(@Nullable Integer own) {
        return Distance.metres(own != null ? own : requireNonNullElse(clearanceMetres, USUAL_CLEARANCE_METRES));
    }
}

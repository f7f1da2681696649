package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.decision.RefusalCode.NETWORK_IN_USE;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.network.Track;

class NetworkInUseTest {
    private final Scene scene = new Scene();

    private static Sketch onMain() {
        return TestRailway.sketch().line("country").on("main").workedBy("ash");
    }

    static Stream<Sketch> disturbances() {
        return Stream.of(
                onMain().without("A3"),
                onMain().without("A3").signal("A3", 1.9, DOWN),
                onMain().without("A3").signal("A3", 2, UP),
                onMain().without("A3").permissive("A3", 2, DOWN),
                onMain().without("A3").workedBy("box").signal("A3", 2, DOWN),
                onMain().siding("new", 12, 13, "N51"),
                Sketch.plain(ANPR_701).main("elsewhere", 0, 1));
    }

    @ParameterizedTest
    @MethodSource("disturbances")
    void aNetworkThatDisturbsAnAuthorityWaitsUntilItsBlocksAreOff(Sketch next) {
        Job toa = scene.toa().blocked();
        assertThat(scene.publish(next).isRefused(NETWORK_IN_USE).subjects())
                .containsExactly(toa.id().toString());
        toa.cancel(toa.holder).ok();
        scene.publish(next).isRefused(NETWORK_IN_USE);
        toa.unblocked();
        scene.publish(next).isAccepted();
    }

    @Test
    void changesThatNothingReliesOnGoThrough() {
        Job toa = scene.toa().signals("A1", "B2").issued();
        scene.publish(onMain().permissive("N1", 1, DOWN).permissive("N2", 9, UP).siding("new", 25, 26, "N51"))
                .isAccepted();
        toa.fulfil().isAccepted();
    }

    @Test
    void takingAwayABufferStopOpensAWayIn() {
        Function<double[], Sketch> withStops =
                stops -> Sketch.plain(ANPR_701).track("main", 0, 9, Track.Kind.MAIN, Track.Running.BOTH, stops);
        Scene terminus = new Scene(withStops.apply(new double[] {0, 9}));
        terminus.job(TOA)
                .limits(span("main", 2, 8))
                .worksites(span("main", 5, 6))
                .signals()
                .requested();
        terminus.publish(withStops.apply(new double[] {0})).isRefused(NETWORK_IN_USE);
    }

    @Test
    void theKindOfItsTrackAndTheStaffsOfItsSectionStayAsTheyAre() {
        BiFunction<Track.Kind, String, Sketch> line = (kind, staff) -> new Sketch()
                .area("control", ANPR_701)
                .panel("panel")
                .line("line")
                .section("section", 0, 9, staff)
                .track("main", 0, 9, kind, Track.Running.BOTH, 0, 9);
        Scene terminus = new Scene(line.apply(Track.Kind.MAIN, "AB"));
        terminus.job(TOA)
                .limits(span("main", 2, 8))
                .worksites(span("main", 5, 6))
                .signals()
                .requested();

        terminus.publish(line.apply(Track.Kind.SIDING, "AB")).isRefused(NETWORK_IN_USE);
        terminus.publish(line.apply(Track.Kind.MAIN, "XY")).isRefused(NETWORK_IN_USE);
    }
}

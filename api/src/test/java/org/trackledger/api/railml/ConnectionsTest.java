package org.trackledger.api.railml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.range;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.LevelCrossing;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Points;

class ConnectionsTest extends WithRailMl {
    //  a ───sw───────
    //         ╲── b ─┤
    @ParameterizedTest
    @CsvSource({"outgoing,DOWN", "incoming,UP"})
    void aSwitchFacesTheWayThatItsBranchLeaves(String orientation, Direction facing) {
        Layout layout = network(
                        track(
                                        "a",
                                        "",
                                        "pos='900'",
                                        "<switch id='sw' pos='300'>" + leg("c1", "c2", orientation) + "</switch>")
                                + track("b", "|" + plug("c2", "c1"), "pos='80'|<bufferStop id='x'/>", ""),
                        "points: [{id: sw, as: 101A}]")
                .layout();

        assertThat(layout.points())
                .map(points -> points.id().value(), Points::place, Points::facing, Points::branch)
                .containsExactly(tuple("101A", place("a", 0.3), facing, place("b", 0.3)));
        assertThat(layout.tracks().get(1).bufferStops()).containsExactly(new Kilometrage(facing == DOWN ? 380 : 220));
    }

    @Test
    void switchesThatLeadStraightToEachOtherGetALink() {
        Network network = network(
                track("a", "", "pos='900'", "<switch id='s1' pos='300'>" + leg("c1", "c2", "outgoing") + "</switch>")
                        + track(
                                "b",
                                "",
                                "pos='900'",
                                "<switch id='s2' pos='350'>" + leg("c2", "c1", "incoming") + "</switch>"),
                "");

        assertThat(reachedFrom(network, "a", 0.05, DOWN))
                .containsExactlyInAnyOrder("a 0.050 to 0.950", "c1~link 0.350 to 0.351", "b 0.350 to 0.900");
        assertThat(reachedFrom(network, "b", 0, DOWN)).containsExactly("b 0.000 to 0.900");
    }

    @Test
    void aBalloonLoopIsCutSoThatItsPointsLeadToAnotherTrack() {
        Network network = network(
                track(
                        "a",
                        "",
                        "pos='900'|" + plug("c2", "c1"),
                        "<switch id='sw' pos='300'>" + leg("c1", "c2", "outgoing") + "</switch>"),
                "");

        assertThat(network.layout().points()).map(Points::branch).containsExactly(place("a~2", 0.9));
        assertThat(reachedFrom(network, "a", 0.4, DOWN))
                .containsExactlyInAnyOrder("a 0.400 to 0.600", "a~2 0.600 to 0.900", "a 0.000 to 0.300");
    }

    //  w ╲
    //  a ─╳─
    //      ╲ e
    private static String crossing(String type) {
        return track(
                        "a",
                        "",
                        "pos='900'",
                        "<crossing id='x' pos='500' " + type + ">" + leg("c1", "c2", "incoming")
                                + leg("c3", "c4", "outgoing") + "</crossing>")
                + track("w", "", "pos='100'|" + plug("c2", "c1"), "")
                + track("e", "|" + plug("c4", "c3"), "pos='200'", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"type='simpleCrossing'", "type='doubleSwitchCrossing'"})
    void aDiamondLeadsOnlyAcrossAndFoulsBothRoads(String type) {
        Network network = network(slip(type, "passable='false'", "passable='false'"), "");
        assertThat(reachedFrom(network, "w", 0.4, DOWN))
                .containsExactlyInAnyOrder("w 0.400 to 0.500", "e 0.500 to 0.700");
        assertThat(network.extent(List.of(range("a", 0.49, 0.51))).ranges())
                .contains(range("w", 0.45, 0.5), range("e", 0.5, 0.55));
    }

    @Test
    void aDiamondWithNoOtherRoadMustBeAcceptedAndALevelCrossingIsKept() {
        String lone = track(
                "a",
                "",
                "pos='900'",
                "<crossing id='x' pos='500'/><levelCrossing id='lx' name='Mill Road' pos='700'/>");
        assertThat(draft(file(lone), MORE).todo())
                .singleElement()
                .asString()
                .contains("`diamonds`")
                .endsWith(": x");
        assertThat(network(lone, "diamonds: [x]").layout().levelCrossings())
                .map(LevelCrossing::name, LevelCrossing::place)
                .containsExactly(tuple("Mill Road", place("a", 0.7)));
    }

    @Test
    void aSlipLeadsAcrossAndAlong() {
        assertThat(reachedFrom(network(crossing("type='doubleSwitchCrossing'"), ""), "w", 0.4, DOWN))
                .containsExactlyInAnyOrder("w 0.400 to 0.500", "e 0.500 to 0.700", "a 0.500 to 0.900");
    }

    private static String slip(String type, String west, String east) {
        return crossing(type).replace("id='c1'", "id='c1' " + west).replace("id='c3'", "id='c3' " + east);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "type='simpleSwitchCrossing', passable='false', \"\"",
                "type='simpleSwitchCrossing', \"\", passable='1'",
                "type='doubleSwitchCrossing', passable='0', \"\"",
                "\"\", passable='false', passable='true'"
            })
    void aSingleSlipHasOnlyTheRoadThatCanBePassed(String type, String west, String east) {
        Network network = network(slip(type, west, east), "");
        assertThat(reachedFrom(network, "w", 0.4, DOWN))
                .containsExactlyInAnyOrder("w 0.400 to 0.500", "e 0.500 to 0.700");
        assertThat(reachedFrom(network, "a", 0, DOWN)).contains("a 0.000 to 0.900", "e 0.500 to 0.700");
        assertThat(reachedFrom(network, "e", 0.7, UP)).contains("a 0.000 to 0.500", "w 0.400 to 0.500");
        assertThat(reachedFrom(network, "a", 0.9, UP)).containsExactly("a 0.000 to 0.900");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "type='simpleSwitchCrossing', \"\"",
                "type='simpleSwitchCrossing', passable='true'",
                "type='simpleCrossing', passable='true'",
                "type='other:odd', \"\"",
                "\"\", \"\""
            })
    void aCrossingWhoseRoadsAreUnclearWaitsForTheSupplement(String type, String both) {
        String tracks = slip(type, both, both);
        assertThat(draft(file(tracks), MORE).todo())
                .singleElement()
                .asString()
                .endsWith("x~1 (between a and w), x~2 (between a and e)");
        assertThat(network(tracks, "points: [{id: x~1, inService: no}, {id: x~2, inService: no}]")
                        .layout()
                        .points())
                .isEmpty();
    }

    @Test
    void aSwitchWhoseRoadCannotBePassedIsNoPoints() {
        assertThat(network(
                                track(
                                                "a",
                                                "",
                                                "pos='900'",
                                                "<switch id='sw' pos='300'>"
                                                        + leg("c1", "c2", "outgoing")
                                                                .replace("/>", " passable='false'/>")
                                                        + "</switch>")
                                        + track("b", "|" + plug("c2", "c1"), "pos='80'", ""),
                                "")
                        .layout()
                        .points())
                .isEmpty();
    }
}

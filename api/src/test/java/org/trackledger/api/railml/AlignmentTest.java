package org.trackledger.api.railml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.api.network.CheckedNetwork;
import org.trackledger.api.network.NetworkFile;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Signal;

class AlignmentTest extends WithRailMl {
    @Test
    void risingPosIsDownUnlessTheKilometrageFalls() {
        assertThat(network(PLAIN, "").layout().signals())
                .map(Signal::place, Signal::faces)
                .containsExactly(tuple(place("a", 5.1), DOWN));
        assertThat(network(PLAIN.replace("5900", "4100"), "").layout().signals())
                .map(Signal::place, Signal::faces)
                .containsExactly(tuple(place("a", 4.9), UP));
    }

    @Test
    void aDirectionThatTheFileDoesNotShowIsNotedAndCanBeSupplied() {
        String vague = PLAIN.replace("absPos='5900'", "");

        assertThat(draft(file(vague), MORE).notes())
                .singleElement()
                .asString()
                .contains("taken to rise")
                .endsWith(": a");
        assertThat(draft(file(PLAIN), MORE).notes()).isEmpty();
        assertThat(network(vague, "tracks: [{id: a, falling: true}]")
                        .layout()
                        .signals()
                        .get(0)
                        .place())
                .isEqualTo(place("a", 4.9));
    }

    @Test
    void tracksThatAllBeginAtZeroHaveNoKilometrageUntilOneIsSupplied() {
        String tracks =
                track("a", "absPos='0'", "pos='900' absPos='900'", "") + track("b", "absPos='0'", "pos='50'", "");

        assertThat(draft(file(tracks), MORE).notes())
                .singleElement()
                .asString()
                .contains("a start at 0 is not trusted", "startKm")
                .endsWith("a, b");
        assertThat(network(tracks, "tracks: [{id: a, line: north, startKm: 66+200, falling: yes}]")
                        .layout()
                        .tracks())
                .map(track -> track.line() + ": " + track.range())
                .containsExactly("north: a 65.300 to 66.200", "b: b 0.000 to 0.050");
    }

    @ParameterizedTest
    @CsvSource({
        "7000,7500,a~2 7.000 to 7.500,7.2,DOWN",
        "5300,5800,a~2 5.300 to 5.800,5.5,DOWN",
        "9000,8500,a~2 8.500 to 9.000,8.8,UP"
    })
    void aMileageChangeStartsATrackThatIsJoinedToTheLast(int out, int end, String beyond, double km, Direction faces) {
        Network network = network(
                track(
                        "a",
                        "absPos='5000'",
                        "pos='900' absPos='" + end + "'",
                        "<mileageChange id='m' pos='400' absPosIn='5400' absPos='" + out + "'/>"
                                + signal("s", 600, "dir='up' type='main'")),
                "");

        assertThat(reachedFrom(network, "a", 5, DOWN)).containsExactly("a 5.000 to 5.400", beyond);
        assertThat(network.layout().signals())
                .map(Signal::place, Signal::faces)
                .containsExactly(tuple(place("a~2", km), faces));
    }

    @Test
    void aKilometrageMayDisagreeWithALengthByRoundingAndNoMore() {
        assertThat(network(PLAIN.replace("5900", "5901"), "").layout().tracks()).hasSize(1);
        assertRefused(file(PLAIN.replace("5900", "5902")), MORE, "has absPos 5902, where its pos puts it at 5900");
        assertRefused(
                file(PLAIN.replace("dir=", "absPos='5102' dir=")),
                MORE,
                "signal s: has absPos 5102, where its pos puts it at 5100");
    }

    @Test
    void twoAccountsOfWhichWayTheKilometrageRunsMustAgree() {
        String falling = MORE + "tracks: [{id: a, falling: true}]";

        assertRefused(file(PLAIN), falling, "shows the kilometrage rising, against");
        assertRefused(
                file(PLAIN.replace("'5000'", "'5000' absDir='falling'")),
                MORE,
                "shows the kilometrage rising, against");
        assertRefused(file(track("a", "", "pos='900'", "")), falling, "must give the startKm");
    }

    @Test
    void aMileageChangeAtTheBeginningMustMeetTheTrack() {
        String changed =
                PLAIN.replace("<signal", "<mileageChange id='m' pos='0' absPosIn='77000' absPos='5000'/><signal");

        assertThat(network(changed, "").layout().tracks())
                .map(track -> track.range().toString())
                .containsExactly("a 5.000 to 5.900");
        assertRefused(file(changed.replace("' absPos='5000'>", "' absPos='4000'>")), MORE, "has neither side at 4000");
    }

    @Test
    void aJumpInKilometrageWithinALineIsWarnedOf() {
        String tracks = track("a", "absPos='5000'", "pos='900' absPos='5900'|" + plug("c1", "c2"), "")
                + track("b", "absPos='%d'|" + plug("c2", "c1"), "pos='100'", "");
        IntFunction<String> warnings = start -> new CheckedNetwork(
                        NetworkFile.read(draft(
                                        file(tracks.formatted(start)),
                                        MORE + "tracks: [{id: a, line: l}, {id: b, line: l}]")
                                .tree()),
                        path -> path)
                .warnings()
                .toString();

        assertThat(warnings.apply(5900)).doesNotContain("jumps");
        assertThat(warnings.apply(5901))
                .contains("joins[0]: the kilometrage jumps within one line, from a 5.900 to b 5.901");
    }

    private static String pair(String beginning, String along) {
        return track("a", "absPos='5000'", "pos='900' absPos='5900'|" + plug("c1", "c2"), "")
                + track("b", beginning + "|" + plug("c2", "c1"), "pos='100'", along);
    }

    private static List<String> ranges(Network network) {
        return network.layout().tracks().stream()
                .map(track -> track.line() + ": " + track.range())
                .toList();
    }

    @Test
    void anythingOnATrackCanGiveItsKilometrage() {
        assertThat(ranges(network(
                        track(
                                "a",
                                "",
                                "pos='900'",
                                "<balise id='x' pos='100' absPos='7900'/><speedChange id='y' pos='300' absPos='7700'/>"),
                        "")))
                .containsExactly("a: a 7.100 to 8.000");
        assertRefused(
                file(PLAIN.replace("<signal", "<balise id='x' pos='100' absPos='7900'/><signal")),
                MORE,
                "balise x: has absPos 7900, where its pos puts it at 5100, going by line 2, trackBegin");
    }

    @Test
    void aTrackWithNoneTakesItsNeighboursWhicheverWayItIsDrawn() {
        assertThat(ranges(network(pair("", ""), ""))).containsExactly("a: a 5.000 to 5.900", "a: b 5.900 to 6.000");
        Network backwards = network(
                track("a", "absPos='5000'", "pos='900' absPos='5900'|" + plug("c1", "c2"), "")
                        + track("b", "", "pos='100'|" + plug("c2", "c1"), signal("s", 10, "dir='up' type='main'")),
                "");
        assertThat(backwards.layout().signals())
                .map(Signal::place, Signal::faces)
                .containsExactly(tuple(place("b", 5.99), UP));
    }

    @Test
    void twoTracksOfOneLineMustAgreeWhereTheyJoin() {
        IntFunction<String> startingAt = metres -> file(pair("absPos='" + metres + "'", ""))
                .replace(
                        "</tracks>",
                        "</tracks><trackGroups><line id='L'><trackRef ref='a'/><trackRef ref='b'/></line></trackGroups>");
        assertThat(draft(startingAt.apply(5902), MORE).todo()).isEmpty();
        assertRefused(
                startingAt.apply(5903), MORE, "is at 5903 m, and joins line 2, trackEnd at 5900 m of the same line");
        assertThat(draft(startingAt.apply(5903), MORE + "tracks: [{id: b, startKm: 5.9}]")
                        .todo())
                .isEmpty();
    }

    @Test
    void aStationWithNoKilometrageIsOnePlaceThatBeginsAtZero() {
        String station =
                track("a", "", "pos='900'", "<switch id='sw' pos='50'>" + leg("c1", "c2", "incoming") + "</switch>")
                        + track("b", "", "pos='80'|" + plug("c2", "c1"), "");
        assertThat(ranges(network(station, ""))).containsExactly("a: a 0.030 to 0.930", "a: b 0.000 to 0.080");
        assertThat(ranges(network(station, "tracks: [{id: a, line: north, startKm: 66}]")))
                .containsExactly("north: a 66.000 to 66.900", "north: b 65.970 to 66.050");
    }

    @Test
    void aMileageChangeAtAnEndIsCarriedToTheNextTrack() {
        assertThat(ranges(network(
                        pair("", "")
                                .replaceFirst(
                                        "</track>",
                                        "<mileageChange id='m' pos='900' absPosIn='5900' absPos='20000'/></track>"),
                        "")))
                .containsExactly("a: a 5.000 to 5.900", "a: b 20.000 to 20.100");
    }

    @ParameterizedTest
    @CsvSource({"300.2, 0.301", "299.6, 0.299", "299.8, 0.3"})
    void roundingNeverMovesASignalToTheOtherSideOfPoints(String pos, double km) {
        String tracks = track(
                        "a",
                        "",
                        "pos='900'",
                        "<switch id='sw' pos='299.8'>" + leg("c1", "c2", "outgoing") + "</switch><signal id='s' pos='"
                                + pos + "' dir='up' type='main'/>")
                + track("b", "|" + plug("c2", "c1"), "pos='80'", "");
        assertThat(network(tracks, "").layout().signals()).map(Signal::place).containsExactly(place("a", km));
    }
}

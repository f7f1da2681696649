package org.trackledger.api.railml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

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
                .contains("no kilometrage")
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
        assertRefused(file(PLAIN.replace("5900", "5902")), MORE, "its absPos is 902 m on, where its pos is 900 m on");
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
}

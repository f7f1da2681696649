package org.trackledger.api.railml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.NetworkFile;
import org.trackledger.api.survey.SoundNetwork;
import org.trackledger.core.fixture.Values;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Points;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Walk;
import tools.jackson.databind.JsonNode;

class RailMlTest {
    private static final String MORE = """
            name: Yard
            timeZone: Australia/Sydney
            controlAreas: [{id: control, name: Control, toaProcedure: ANPR_701}]
            panels: [{id: panel, name: Panel, controlArea: control}]
            defaults: {panel: panel, signalKind: CONTROLLED, trackKind: MAIN, zoneKind: YARD, system: RAIL_VEHICLE_DETECTION}
            """;

    /** Each end is its attributes and then, after a bar, what it holds. */
    private static String track(String id, String begin, String end, String along) {
        return "<track id='%s'><trackTopology>%s%s</trackTopology>%s</track>\n"
                .formatted(id, terminal("trackBegin", "pos='0' " + begin), terminal("trackEnd", end), along);
    }

    private static String terminal(String name, String parts) {
        return "<" + name + " " + (parts.contains("|") ? parts.replace('|', '>') : parts + ">") + "</" + name + ">";
    }

    private static String plug(String id, String ref) {
        return "<connection id='" + id + "' ref='" + ref + "'/>";
    }

    private static String leg(String id, String ref, String orientation) {
        return plug(id, ref).replace("/>", " orientation='" + orientation + "'/>");
    }

    private static String signal(String id, int pos, String more) {
        return "<signal id='" + id + "' pos='" + pos + "' " + more + "/>";
    }

    private static String file(String tracks) {
        return "<railml version='2.2'><infrastructure><tracks>\n" + tracks
                + "</tracks><ocp id='o' name='Vale'/></infrastructure></railml>";
    }

    private static NetworkDraft draft(String xml, String supplement) {
        return RailMl.draft(xml.getBytes(UTF_8), Documents.file(supplement.getBytes(UTF_8), Supplement.class));
    }

    private static Network network(String tracks, String supplement) {
        return NetworkFile.read(draft(file(tracks), MORE + supplement).tree()).network();
    }

    private static List<String> reachedFrom(Network network, String track, double km, Direction direction) {
        return Walk.from(network.standAt(Values.heading(track, km, direction)), Walk.NEIGHBOURHOOD).runs().stream()
                .map(run -> run.range().toString())
                .toList();
    }

    private static void assertRefused(String xml, String supplement, String... faults) {
        assertThatThrownBy(() -> draft(xml, supplement))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(faults);
    }

    private static final String PLAIN =
            track("a", "absPos='5000'", "pos='900' absPos='5900'", signal("s", 100, "dir='up' type='main'"));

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
                .containsExactly(tuple("101A", place("a", 0.3), facing, place("b", 0)));
        assertThat(layout.tracks().get(1).bufferStops()).containsExactly(new Kilometrage(80));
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

        assertThat(reachedFrom(network, "a", 0, DOWN))
                .containsExactlyInAnyOrder("a 0.000 to 0.900", "c1~link 0.300 to 0.301", "b 0.350 to 0.900");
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
    @ValueSource(strings = {"", "type='simpleCrossing'"})
    void aDiamondLeadsOnlyAcrossAndMustBeAccepted(String type) {
        assertThat(draft(file(crossing(type)), MORE).todo())
                .singleElement()
                .asString()
                .contains("`diamonds`")
                .endsWith(": x");
        assertThat(reachedFrom(network(crossing(type), "diamonds: [x]"), "w", 0, DOWN))
                .containsExactlyInAnyOrder("w 0.000 to 0.100", "e 0.000 to 0.200");
    }

    @Test
    void aSlipLeadsAcrossAndAlong() {
        assertThat(reachedFrom(network(crossing("type='doubleSwitchCrossing'"), ""), "w", 0, DOWN))
                .containsExactlyInAnyOrder("w 0.000 to 0.100", "e 0.000 to 0.200", "a 0.500 to 0.900");
    }

    @Test
    void aPlatformNeedsAStationAndALength() {
        String tracks = track(
                "a",
                "absPos='5000'",
                "pos='900' absPos='5900'",
                "<crossSection id='c' pos='450' ocpRef='o'/><platformEdge id='p' name='2' pos='400' length='120' ocpRef='o'/>"
                        + "<platformEdge id='q' pos='850' length='120' ocpRef='o'/>");

        assertThat(network(tracks, "").layout().platforms())
                .map(platform -> platform.station() + " " + platform.number() + ", " + platform.range())
                .containsExactly("Vale 2, a 5.400 to 5.520");
        assertThat(String.join("\n", draft(file(tracks), MORE).notes())).contains("Vale at a 5.450", "are left out: q");
    }

    @Test
    void onlyASignalThatStopsTrainsIsKeptAndNoneIsGuessedAt() {
        String tracks = track(
                "a",
                "",
                "pos='900'",
                signal("main", 1, "dir='up' type='combined'")
                        + signal("far", 2, "dir='up' type='distant'")
                        + signal("shunt", 3, "dir='up' type='shunting'")
                        + signal("ghost", 4, "dir='up' type='main' virtual='true'")
                        + signal("odd", 5, "dir='down'"));

        assertThat(draft(file(tracks), MORE).todo()).singleElement().asString().endsWith("does not give: odd");
        assertThat(network(tracks, "signals: [{id: odd, omit: true}]").layout().signals())
                .map(signal -> signal.id().value())
                .containsExactly("main");
    }

    @Test
    void aPersonMaySayWhatTheFileDoesNotOfASignal() {
        String tracks = track(
                "a",
                "",
                "pos='900'",
                signal("s", 1, "dir='both' type='main'") + signal("shunt", 3, "dir='up' type='shunting'")
                        + "<signal id='far' type='distant'/>");

        assertThat(draft(file(tracks), MORE).todo())
                .singleElement()
                .asString()
                .contains("`faces`")
                .endsWith(": s");
        assertThat(network(tracks, "signals: [{id: s, faces: UP}, {id: shunt, kind: CONTROLLED}]")
                        .layout()
                        .signals())
                .map(Signal::faces)
                .containsExactly(UP, DOWN);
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
        IntFunction<String> warnings = start -> new SoundNetwork(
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

    @Test
    void aDraftListsWhatIsMissingAndCannotBePublished() {
        NetworkDraft draft = RailMl.draft(file(PLAIN).getBytes(UTF_8), Supplement.NONE);

        assertThat(String.join("\n", draft.todo())).contains("controlAreas", "panels", "CONTROLLED", "zones");
        assertThatThrownBy(() -> NetworkFile.read(draft.tree()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("todo");
    }

    @Test
    void everyContradictionIsNamedWithItsLine() {
        assertRefused(
                file(track(
                                "a",
                                "|" + plug("c1", "c9"),
                                "pos='900'",
                                signal("s", 901, "dir='up'") + signal("t", 900, "dir='up'"))
                        + track("a", "|" + plug("c2", "c1"), "pos='far'", "")),
                MORE + "signals: [{id: gone, as: A}, {id: t, as: A, faces: UP}]",
                "the supplement: gives the id A twice",
                "line 2, signal s: lies at pos 901",
                "line 2, signal t: faces DOWN by the file, and UP by the supplement",
                "line 2, connection c1: leads nowhere",
                "line 3, connection c2: leads to c1, which does not lead back",
                "line 3, track a: has the id of something else",
                "pos is not a number of metres",
                "the supplement: names gone, which the file does not have");
    }

    @Test
    void aFileReadsAlikeHoweverItsToolWroteIt() {
        JsonNode clean = draft(file(PLAIN), MORE).tree();

        assertThat(List.of(
                        "\uFEFF \r\n<?xml version='1.0'?>" + file(PLAIN),
                        file(PLAIN).replace("<railml", "<railml xmlns='https://www.railml.org/schemas/2018'"),
                        file(PLAIN).replaceAll("</?railml[^>]*>", ""),
                        file(PLAIN).replace("<signal", "<no:signal xmlns:no='urn:national' id='x'/><signal")))
                .allSatisfy(xml -> assertThat(draft(xml, MORE).tree()).isEqualTo(clean));
    }

    @Test
    void otherVersionsEntitiesAndDeepNestingAreRefused() {
        assertRefused(file(PLAIN).replace("2.2", "3.1"), MORE, "is not railML 2");
        assertRefused("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>", MORE, "DOCTYPE");
        assertRefused(file(PLAIN).substring(0, 99), MORE, "line 2: is not well-formed XML");
        assertRefused("<a>".repeat(64) + "</a>".repeat(64), MORE, "must have one railML infrastructure");
        assertRefused("<a>".repeat(65) + "</a>".repeat(65), MORE, "limit of 64 levels");
    }
}

package org.trackledger.api.railml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Signal;

/** What the file has doubts about protects nobody, until a person says that it is in service. */
class InUseTest extends WithRailMl {
    private static String state(String attributes) {
        return "<states><state " + attributes + "/></states>";
    }

    private static String withSignal(String attributes, String inside) {
        return track(
                "a",
                "",
                "pos='900'",
                "<signal id='s' pos='100' dir='up' type='main' " + attributes + ">" + inside + "</signal>");
    }

    private static String siding(String ofTheSwitch, String ofTheSiding) {
        return track(
                        "a",
                        "",
                        "pos='900'",
                        "<switch id='sw' pos='300'>" + ofTheSwitch + leg("c1", "c2", "outgoing") + "</switch>")
                + track(
                        "b",
                        "|" + plug("c2", "c1"),
                        "pos='80'",
                        ofTheSiding + signal("s", 5, "dir='down' type='main'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "status='planned'",
                "status='conceptual'",
                "status='closed'",
                "status='other:trial'",
                "disabled='1'",
                "disabled='TRUE'",
                "status='operational' disabled='true'",
                "status='operational' operatingPeriodRef='summer'",
                "endDateTime='2020-01-01T00:00:00'"
            })
    void aSignalInAnyOtherStateThanAlwaysWorkingIsLeftOut(String doubt) {
        String tracks = withSignal("", state(doubt));
        assertThat(network(tracks, "signals: [{id: s, kind: CONTROLLED}]")
                        .layout()
                        .signals())
                .isEmpty();
        assertThat(draft(file(tracks), MORE).notes()).anyMatch(note -> note.contains("`inService`: s ("));
        assertThat(network(tracks, "signals: [{id: s, inService: true}]")
                        .layout()
                        .signals())
                .hasSize(1);
    }

    @Test
    void aWorkingSignalIsKeptUnlessItsControllerIsNot() {
        String xml = file(withSignal(
                "switchable='true' function='home' controllerRef='box'",
                state("status='operational' disabled='false'")));
        assertThat(draft(xml, MORE).tree().path("signals")).hasSize(1);
        assertThat(draft(
                                xml.replace(
                                        "<ocp",
                                        "<controller id='box'>" + state("status='planned'") + "</controller><ocp"),
                                MORE)
                        .tree()
                        .path("signals"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"switchable='false'", "function='blocking'", "function='other:end'"})
    void noDefaultMakesAControlledSignalOfOneThatMayNotBe(String attribute) {
        assertThat(draft(file(withSignal(attribute, "")), MORE).todo())
                .singleElement()
                .asString()
                .startsWith("a kind or `omit`");
        assertThat(network(withSignal(attribute, ""), "signals: [{id: s, kind: BOARD}]")
                        .layout()
                        .signals())
                .map(Signal::kind)
                .containsExactly(Signal.Kind.BOARD);
    }

    @Test
    void doubtfulPointsWaitForTheSupplement() {
        String tracks = siding(state("status='planned'"), "");
        assertThat(draft(file(tracks), MORE).todo()).singleElement().asString().endsWith("these points: sw (planned)");
        assertThat(network(tracks, "points: [{id: sw, inService: true}]")
                        .layout()
                        .points())
                .hasSize(1);
        assertThat(network(tracks, "points: [{id: sw, inService: false}]")
                        .layout()
                        .points())
                .isEmpty();
    }

    @Test
    void aTrackThatIsNotThereTakesItsPointsAndSignalsWithIt() {
        String tracks = siding("", state("status='closed'"));
        assertThat(draft(file(tracks), MORE).todo()).singleElement().asString().endsWith("these tracks: b (closed)");
        Layout without = network(tracks, "tracks: [{id: b, inService: false}]").layout();
        assertThat(List.of(
                        without.tracks().size(),
                        without.points().size(),
                        without.signals().size()))
                .containsExactly(1, 0, 0);
    }

    @Test
    void aTrackWithNoStateHasThatOfTheWholeFile() {
        assertThat(draft(
                                file(PLAIN)
                                        .replace("<signal", state("remarks='none'") + "<signal")
                                        .replace("<tracks>", state("status='conceptual'") + "<tracks>"),
                                MORE)
                        .todo())
                .singleElement()
                .asString()
                .endsWith("a (conceptual)");
    }

    @Test
    void aBufferStopInDoubtIsAnOpenEnd() {
        assertThat(network(
                                track(
                                        "a",
                                        "",
                                        "pos='900'|<bufferStop id='x'>" + state("status='planned'") + "</bufferStop>",
                                        ""),
                                "")
                        .layout()
                        .tracks()
                        .get(0)
                        .bufferStops())
                .isEmpty();
    }

    @Test
    void whatHadNoSayIsListed() {
        assertThat(draft(
                                file(
                                        PLAIN.replace(
                                                "<signal",
                                                "<derailer id='d' pos='5' absPos='5005'/><no:lock xmlns:no='urn:x'/><signal sight='200'")),
                                MORE)
                        .remarks())
                .containsExactly("These were read, and not used: derailer, no:lock, signal/@sight");
    }

    @Test
    void theStartingSupplementHasEveryQuestionAndServesOnceAnswered() {
        String xml = file(siding(state("status='planned'"), "")
                .replace("type='main'", "type='main' name='B&#10;1' switchable='false'"));
        String answered = RailMl.draft(xml.getBytes(UTF_8), Supplement.NONE)
                .startingSupplement()
                .replace("timeZone: null", "timeZone: Australia/Sydney")
                .replace("toaProcedure: null", "toaProcedure: NPR_701")
                .replace("trackKind: null", "trackKind: MAIN")
                .replace("zoneKind: null", "zoneKind: YARD")
                .replace("system: null", "system: TRAIN_ORDER");
        assertThat(draft(xml, answered).todo()).hasSize(2);
        assertThat(draft(
                                xml,
                                answered.replace("inService: null", "inService: true")
                                        .replace(" kind: null", " kind: BOARD"))
                        .todo())
                .isEmpty();
    }
}

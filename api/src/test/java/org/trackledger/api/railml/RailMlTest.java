package org.trackledger.api.railml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.api.network.NetworkFile;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.network.Signal;
import tools.jackson.databind.JsonNode;

class RailMlTest extends WithRailMl {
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
                "its pos \"far\" is not a number of metres",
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
        assertRefused(file(PLAIN).replace("2.2", "3.1"), MORE, "is railML \"3.1\", and only railML 2 is read");
        assertRefused("<!DOCTYPE railml [<!ENTITY b 'c'>]><railml>&b;</railml>", MORE, "DOCTYPE");
        assertRefused(file(PLAIN).substring(0, 99), MORE, "line 2: is not well-formed XML");
        assertRefused("<railml>".repeat(64) + "</railml>".repeat(64), MORE, "must have one railML infrastructure");
        assertRefused("<railml>".repeat(65) + "</railml>".repeat(65), MORE, "limit of 64 levels");
    }
}

package org.trackledger.api.railml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.trackledger.api.input.Documents;
import org.trackledger.api.network.NetworkFile;
import org.trackledger.core.fixture.Values;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Walk;

/** Writes small railML files, and imports them. */
abstract class WithRailMl {
    static final String MORE = """
            name: Yard
            timeZone: Australia/Sydney
            controlAreas: [{id: control, name: Control, toaProcedure: ANPR_701}]
            panels: [{id: panel, name: Panel, controlArea: control}]
            defaults: {panel: panel, signalKind: CONTROLLED, trackKind: MAIN, zoneKind: YARD, system: RAIL_VEHICLE_DETECTION}
            """;

    /** Each end is its attributes and then, after a bar, what it holds. */
    static String track(String id, String begin, String end, String along) {
        return "<track id='%s'><trackTopology>%s%s</trackTopology>%s</track>\n"
                .formatted(id, terminal("trackBegin", "pos='0' " + begin), terminal("trackEnd", end), along);
    }

    static String terminal(String name, String parts) {
        return "<" + name + " " + (parts.contains("|") ? parts.replace('|', '>') : parts + ">") + "</" + name + ">";
    }

    static String plug(String id, String ref) {
        return "<connection id='" + id + "' ref='" + ref + "'/>";
    }

    static String leg(String id, String ref, String orientation) {
        return plug(id, ref).replace("/>", " orientation='" + orientation + "'/>");
    }

    static String signal(String id, int pos, String more) {
        return "<signal id='" + id + "' pos='" + pos + "' " + more + "/>";
    }

    static String file(String tracks) {
        return "<railml version='2.2'><infrastructure><tracks>\n" + tracks
                + "</tracks><ocp id='o' name='Vale'/></infrastructure></railml>";
    }

    static NetworkDraft draft(String xml, String supplement) {
        return RailMl.draft(xml.getBytes(UTF_8), Documents.file(supplement.getBytes(UTF_8), Supplement.class));
    }

    static Network network(String tracks, String supplement) {
        return NetworkFile.read(draft(file(tracks), MORE + supplement).tree()).network();
    }

    static List<String> reachedFrom(Network network, String track, double km, Direction direction) {
        return Walk.from(network.standAt(Values.heading(track, km, direction)), Walk.NEIGHBOURHOOD).runs().stream()
                .map(run -> run.range().toString())
                .toList();
    }

    static void assertRefused(String xml, String supplement, String... faults) {
        assertThatThrownBy(() -> draft(xml, supplement))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(faults);
    }

    static final String PLAIN =
            track("a", "absPos='5000'", "pos='900' absPos='5900'", signal("s", 100, "dir='up' type='main'"));
}

package org.trackledger.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RailMlImportTest extends WithCommandLine {
    private static final String RAILML = """
            <railml version="2.2"><infrastructure><tracks>
            <track id="a" type="mainTrack"><trackTopology>
              <trackBegin pos="0" absPos="5000"><openEnd id="o"/></trackBegin><trackEnd pos="900" absPos="4100"/>
              </trackTopology><signal id="s" pos="100" dir="up" type="main"/></track>
            </tracks></infrastructure></railml>""";

    @Test
    void itIsADraftUntilItsSupplementCompletesIt() throws IOException {
        String file = write("yard.railml", RAILML);
        assertThat(run("network", "import", file)).isZero();
        assertThat(out).contains("{id: s, track: a, km: \"4.900\", faces: UP}");
        assertThat(err).contains("It cannot be published until", "- the panel of these signals: s");
        assertFails("marks this as a draft", "network", "check", write("draft.yaml", out));

        String supplement = write("more.yaml", """
                name: Yard
                timeZone: Australia/Sydney
                controlAreas: [{id: control, name: Control, toaProcedure: ANPR_701}]
                panels: [{id: panel, name: Panel, controlArea: control}]
                defaults: {panel: panel, signalKind: CONTROLLED, zoneKind: YARD, system: RAIL_VEHICLE_DETECTION}
                """);
        assertThat(run("network", "import", file, "--supplement", supplement))
                .as(() -> err)
                .isZero();

        Path svg = folder.resolve("yard.svg");
        assertThat(run("network", "check", write("whole.yaml", out), "--svg", svg.toString()))
                .as(() -> err)
                .isZero();
        assertThat(out).contains("1 signal,", "no device can protect a 4.900");
        assertThat(svg).content(UTF_8).contains("◀ s");

        assertThat(run("network", "check", "../examples/gilgowie-lines.yaml", "--svg", svg.toString()))
                .isZero();
        assertThat(svg).content(UTF_8).contains("DJ9 ▶", "harwick-yard");
        assertFails(
                "already exists",
                "network",
                "check",
                "../examples/gilgowie-lines.yaml",
                "--svg",
                write("mine.svg", "<svg/>"));
    }

    @Test
    void aFileThatContradictsItselfGivesNoDraft() throws IOException {
        String file = write("bad.railml", RAILML.replace("pos=\"100\"", "pos=\"901\""));

        assertFails("bad.railml: line 4, signal s: lies at pos 901", "network", "import", file);
        assertThat(out).isEmpty();
    }
}

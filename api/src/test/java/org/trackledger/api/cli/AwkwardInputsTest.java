package org.trackledger.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each small file stands for a kind that was once read wrongly, or refused with no help. */
class AwkwardInputsTest extends WithCommandLine {
    private static final String INPUTS = "src/test/resources/inputs/";

    private String imported(String name) throws IOException {
        assertThat(run("network", "import", INPUTS + name + ".railml", "--supplement", INPUTS + "supplement.yaml"))
                .as(() -> err)
                .isZero();
        return write(name + ".yaml", out);
    }

    /** The timeline of a request with no protection of its own, and then of asking to authorise it. */
    private String planned(String network, String track, String from, String to, String work, String desk)
            throws IOException {
        run("check", "--network", network, write("toa.yaml", """
   title: A TOA
   date: 3 Mar 2026
   people: [{id: po, name: Alex}, {id: nc, name: Jo, desk: %5$s}]
   steps:
     - {at: 0900, by: po, as: toa, request: {kind: TOA, holder: {id: po, name: Alex}, finish: 1400, limits: [{track: %1$s, from: %2$s, to: %3$s}], worksites: [{track: %1$s, %4$s}]}}
     - {at: 0901, by: NC, authorise: {authority: TOA}}
   """.formatted(track, from, to, work, desk)));
        assertThat(err).isEmpty();
        return out;
    }

    @Test
    void noGangIsProtectedByASignalThatIsPlannedOrOutOfUse() throws IOException {
        assertThat(planned(imported("planned-signal"), "m", "12", "13", "from: 12.4, to: 12.5", "control"))
                .contains("protected by live and live2");
    }

    @Test
    void norByARoadThatASlipDoesNotHave() throws IOException {
        assertThat(planned(imported("single-slip"), "b", "12.050", "12.300", "from: 12.1, to: 12.2", "control"))
                .containsPattern("protected by [^.]*a1");
    }

    @Test
    void aTerminusHasItsStartingSignalHeld() throws IOException {
        assertThat(planned(
                        INPUTS + "terminus.yaml",
                        "Main",
                        "{signal: j3}",
                        "{signal: T2}",
                        "from: 4, to: 4.1",
                        "Control"))
                .contains("protected by J3 and T2");
    }

    @Test
    void peopleSeeAndMayUseTheNamesOnTheSignals() throws IOException {
        String network = imported("names-dropped");
        assertThat(planned(network, "Main", "{signal: BT3}", "{signal: bt4}", "from: 11, to: 11.1", "control"))
                .contains("protected by BT3 (t16F4211) and BT4 (t16F1907)", "Block BT3 (t16F4211)");
        run("network", "check", network, "--svg", folder.resolve("drawn.svg").toString());
        assertThat(folder.resolve("drawn.svg")).content(UTF_8).contains(">BT3 ▶<", "West (L)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "km-at-end-only | {id: s2, track: b, km: \"11.900\"",
                "double-line-from-zero | a start at 0 is not trusted",
                "nine-cm-track | are made one metre: t"
            })
    void railMlImportsWithWhatWasMadeOfIt(String name, String said) throws IOException {
        imported(name);
        assertThat(out + err).contains(said, "is sound");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "km-four-decimals.xlsx | \"273.5124\" is finer than a metre",
                "network-sheet-missing-name.xlsx | has no column name",
                "line-case.xlsx | Did you mean western?",
                "not-railml.osm | is OpenStreetMap XML",
                "overrun.yaml | is a transcript",
                "supplement.yaml | is a supplement"
            })
    void oneLineNamesTheCause(String name, String cause) {
        assertFails(cause, "network", "check", INPUTS + name);
    }

    @Test
    void soItDoesForOtherPeoplesFormats() throws IOException {
        assertFails(
                "is OSRD's RailJSON",
                "network",
                "import",
                write(
                        "infra.json",
                        "{\"version\": \"3.4\", \"signals\": [{\"position\": 1}, {}], \"track_sections\": []}"));
        assertFails("is a PDF", "network", "check", write("plan.pdf", "%PDF-1.7\n\u0001"));
        assertFails(
                "is a document of \"nodes\" and \"edges\"",
                "network",
                "check",
                write("graph.yaml", "nodes: []\nedges: []"));
    }

    @ParameterizedTest
    @CsvSource({"all-in-metres.xlsx, these look like metres", "nbsp-after-key.yaml, Newbridge line is sound"})
    void whatIsLawfulIsRead(String name, String said) {
        assertThat(run("network", "check", INPUTS + name)).isZero();
        assertThat(out).contains(said);
    }

    @Test
    void anOverrunIsAnAlarm() {
        assertThat(run("check", INPUTS + "overrun.yaml", "--network", "../examples/gilgowie-lines.yaml"))
                .isEqualTo(3);
        assertThat(out).contains("OVERDUE");
    }

    @Test
    void ordinarySpellingsInTablesReadAsCleanOnesDo() throws IOException {
        run("network", "import", INPUTS + "terminus.yaml");
        String clean = out;
        run(
                "network",
                "export",
                INPUTS + "terminus.yaml",
                folder.resolve("tables").toString());
        write(
                "tables/signals.csv",
                "Id,Track,Kilometrage,Faces,Kind,Panel\nJ3,MAIN,1.000E+00,Dn,controlled,Junction\nT2,Main,9,Up,Controlled,TERMINUS\n");
        assertThat(run("network", "import", folder.resolve("tables").toString()))
                .as(() -> err)
                .isZero();
        assertThat(out).isEqualTo(clean);
    }

    @Test
    void aNameThatTwoThingsHaveIsRefused() throws IOException {
        String twins = write(
                "twins.yaml",
                Files.readString(Path.of(INPUTS + "terminus.yaml"))
                        .replace("name: Terminus, controlArea", "name: Box, controlArea")
                        .replace("name: Junction, controlArea", "name: Box, controlArea")
                        .replace("CONTROLLED, panel: junction", "CONTROLLED, panel: box"));
        assertFails("\"box\" could be junction or terminus", "network", "check", twins);
    }
}

package org.trackledger.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.run;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.api.fixture.Served;

class NetworkImportTest extends WithCommandLine {
    private static final String DEMO = "../examples/gilgowie-lines.yaml";
    private static final String HEADER = "id,station,number,track,from,to\n";
    private static final String RAILML = """
              <?xml version="1.0"?>
            <railml version="2.2"><infrastructure><tracks>
            <track id="a" type="mainTrack"><trackTopology>
              <trackBegin pos="0" absPos="5000"><openEnd id="o"/></trackBegin><trackEnd pos="900" absPos="4100"/>
              <connections><switch id="sw" pos="300"><connection id="c1" ref="c2" orientation="outgoing"/></switch></connections>
              </trackTopology><signal id="s" pos="100" dir="up" type="main"/><signal id="d" pos="50" dir="up" type="distant"/></track>
            <track id="b" type="sidingTrack"><trackTopology>
              <trackBegin pos="0"><connection id="c2" ref="c1"/></trackBegin><trackEnd pos="80"><bufferStop id="x"/></trackEnd>
            </trackTopology></track></tracks></infrastructure></railml>""";

    private String imported(String path) {
        assertThat(run("network", "import", path)).as(() -> err).isZero();
        return out;
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String withPlatforms(String csv, Charset charset) throws IOException {
        Path tables = Files.createTempDirectory(folder, "tables");
        run("network", "export", DEMO, tables.toString());
        Files.write(tables.resolve("platforms.csv"), csv.getBytes(charset));
        return tables.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tables", "book.xlsx"})
    void aNetworkGoesRoundTripUnchanged(String target) throws IOException {
        String direct = imported(DEMO);
        run("network", "export", DEMO, folder.resolve(target).toString());

        assertThat(imported(folder.resolve(target).toString())).isEqualTo(direct);
        assertThat(imported(write("again.yaml", direct))).isEqualTo(direct);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "windows-1252|id;station;number;track;from;to\\r\\n007;Café;1;main;310,512;310,6",
                "UTF-16|id\tstation\tnumber\ttrack\tfrom\tto\\n007\tCafé\t1\tmain\t310+512\t310.6 KM",
                "UTF-8|Platforms\\n\\n TO ,From,Track,Number,Station,ID\\n,,,,,\\n310.600km, 310.512 ,main,1,Café,007"
            })
    void aTableAsPeopleSaveItReadsLikeACleanOne(String charset, String csv) throws IOException {
        String clean = imported(withPlatforms(HEADER + "007,Café,1,main,310.512,310.600", UTF_8));

        assertThat(clean).contains("id: \"007\"", "Café");
        assertThat(imported(withPlatforms(csv.translateEscapes(), Charset.forName(charset))))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p,S,1,main,\"310,512\",311.0|row 2, column E (from): is ambiguous",
                "p,S,1,main,310+1022,312|row 2, column E (from): has 1,000 m or more",
                "1-Mar,S,1,main,310,311|row 2, column A (id): looks as if a spreadsheet",
                "p,S,1,main,310,5,311|row 2, column G: has no heading",
                "p,S,1,main,310,311\\np,S,2,main,310,311|row 3, column A (id): p is already"
            })
    void whatIsAmbiguousIsRefusedByRowAndColumn(String rows, String fault) throws IOException {
        assertFails(fault, "network", "import", withPlatforms(HEADER + rows.translateEscapes(), UTF_8));
    }

    @Test
    void railMlIsADraftUntilItsSupplementCompletesIt() throws IOException {
        String file = write("yard.railml", RAILML);
        assertThat(imported(file))
                .contains("{id: s, track: a, km: \"4.900\", faces: UP}", "km: \"4.700\", facing: UP")
                .doesNotContain("id: d,");
        assertThat(run("network", "check", write("draft.yaml", out))).isEqualTo(1);

        assertThat(run("network", "import", file, "--supplement", write("more.yaml", """
                name: Yard
                timeZone: Australia/Sydney
                controlAreas: [{id: control, name: Control, toaProcedure: ANPR_701}]
                panels: [{id: panel, name: Panel, controlArea: control}]
                defaults: {panel: panel, signalKind: CONTROLLED, zoneKind: YARD, system: RAIL_VEHICLE_DETECTION}
                """)))
                .as(err)
                .isZero();
        assertThat(run(
                        "network",
                        "check",
                        write("whole.yaml", out),
                        "--svg",
                        folder.resolve("yard.svg").toString()))
                .as(err)
                .isZero();
        assertThat(out).contains("1 points, 1 signals", "no device can protect a 4.900");
        assertThat(folder.resolve("yard.svg")).content(UTF_8).contains("◀ s");
    }

    @Test
    void railMlThatContradictsItselfIsRefusedWithEachFault() throws IOException {
        assertThat(run(
                        "network",
                        "import",
                        write(
                                "bad.railml",
                                RAILML.replace("pos=\"100\"", "pos=\"901\"").replace("ref=\"c2\"", "ref=\"c9\""))))
                .isEqualTo(1);
        assertThat(err).contains("signal s: lies at pos 901", "connection c1: leads nowhere");
        assertFails("DOCTYPE", "network", "import", write("entity.railml", "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"));
    }

    @Test
    void aTranscriptMayBeATable() throws IOException {
        String table = write("log.csv", """
                Date;At;By;Name;Desk;Command;Authority;Details
                4/3/2026;2:05 pm;po;Alex;;Request;one;kind: toa, purpose: Rail, finish: "16:00", holder: {id: po, name: Alex, contact: radio, designation: PO2}, limits: [{track: branch, from: 0+400, to: 22.5}], worksites: [{track: branch, from: 9.1, to: 9.3}]
                ;14:06;nc;Jo;plains;Authorise;one;
                """);

        assertThat(run("check", table, "--network", DEMO)).as(() -> err).isEqualTo(3);
        assertThat(out).contains("2026-03-04", "line 3 would have been refused", "BLOCK_MISSING");
    }

    @Test
    void aRunningLedgerSaysWhatANewVersionWouldChangeAndDisturb() throws IOException {
        try (Served served = new Served(folder.resolve("data"), null)) {
            String held = served.request();
            variables.put("TRACKLEDGER_TOKEN", Served.ADMIN_TOKEN);
            String moved = write(
                    "moved.yaml",
                    imported(DEMO)
                            .replace("id: DJ9, track: branch, km: \"0.400\"", "id: DJ9, track: branch, km: \"0.300\""));

            assertThat(run(
                            "network",
                            "check",
                            moved,
                            "--ledger",
                            served.admin.address().toString()))
                    .as(() -> err)
                    .isEqualTo(3);
            assertThat(out).contains("signals DJ9: km was 0.400, and becomes 0.300", held);
        }
    }

    @Test
    void anEmptyTableOrAnotherCodePageIsRefused() throws IOException {
        assertFails("with its header in the first 20 rows", "network", "import", withPlatforms("", UTF_8));
        assertFails(
                "save it as UTF-8",
                "network",
                "import",
                withPlatforms(HEADER + "p,Москва,1,main,310,311", Charset.forName("windows-1251")));
    }
}

package org.trackledger.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.run;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.api.fixture.Served;

class NetworkImportTest extends WithCommandLine {
    private static final String DEMO = "../examples/gilgowie-lines.yaml";
    private static final String HEADER = "id,station,number,track,from,to\n";

    private String imported(String path) {
        assertThat(run("network", "import", path)).as(() -> err).isZero();
        return out;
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
                "UTF-8|\uFEFFsep=;\\r\\nid;station;number;track;from;to;Notes\\r\\n007;Café;1;main;310.512;310.6;Rebuilt, 2019",
                "UTF-8|Line,Ranges,Name,J Smith\\nid,station,number,track,From (km),To km\\n007,Café,1,main,310.512,310.6",
                "UTF-16LE|id,station,number,track,from,to\\n\"007\",Café,1,main,\"310,512\",\"310,6\"",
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
                "p,S,1,main,\"310,512\",311.0|row 2, column E (from): \"310,512\" is ambiguous",
                "p,S,1,main,310+1022,312|row 2, column E (from): \"310+1022\" has 1,000 m or more",
                "1-Mar,S,1,main,310,311|row 2, column A (id): \"1-Mar\" looks as if a spreadsheet",
                "#N/A,S,1,main,310,311|row 2, column A (id): \"#N/A\" is a formula's error",
                "p,S,1-Feb,main,310,311|row 2, column C (number): \"1-Feb\" looks as if a spreadsheet",
                "p,S,1,main,310+51,311|row 2, column E (from): \"310+51\" must have three digits",
                "p,S,1,main,310,5,311|row 2, column G: \"311\" has no heading",
                "p,S,1,main,310,311\\np,S,2,main,310,311|row 3, column A (id): p is already"
            })
    void whatIsAmbiguousIsRefusedByRowAndColumn(String rows, String fault) throws IOException {
        assertFails(fault, "network", "import", withPlatforms(HEADER + rows.translateEscapes(), UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "12E3", "101.50", "NO", "=1+1", "1-Mar", "a: b", "#1", "null"})
    void anIdStaysAsTypedThroughEveryForm(String id) throws IOException {
        String direct = imported(write("ids.yaml", imported(DEMO).replace("id: GG1,", "id: \"" + id + "\",")));
        assertThat(direct).contains("id: \"" + id + "\",");

        for (String form : List.of("tables", "book.xlsx")) {
            String target = folder.resolve(form).toString();
            run("network", "export", write("again.yaml", direct), target);
            assertThat(imported(target)).isEqualTo(direct);
        }
    }

    @Test
    void aTemplateHasEveryTableAndIsNotYetANetwork() {
        Path tables = folder.resolve("tables");
        assertThat(run("network", "template", tables.toString())).isZero();

        assertThat(tables.toFile().list()).hasSize(14);
        assertThat(tables.resolve("signals.csv"))
                .content(UTF_8)
                .isEqualTo("\uFEFFid,track,km,faces,kind,panel,name\r\n");
        assertFails("network.csv: must have one row", "network", "check", tables.toString());
        assertFails("already exists", "network", "template", tables.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,station,number,track,from,to,From|column G: From is given twice",
                "id,station,number,track,from,to,height|column G: height is not a column",
                "p,S,1,main,310,311\\nid,station,number,track,from,to|row 1: is filled in like a row of the table",
                "id,station,number,track,from,to,Notes\\np,S,1,main,310,311,\"\\nq,S,2,main,310,311,\"|column G: seems to hold the next row",
                "id,station,number,track,from|row 1: has no column to",
                "id,station,number,track,from,to\\np,\"S,1,main,310,311|row 2: has a quotation mark"
            })
    void aBadHeaderOrQuoteIsRefusedWhereItIs(String csv, String fault) throws IOException {
        assertFails(fault, "network", "import", withPlatforms(csv.translateEscapes(), UTF_8));
    }

    @Test
    void aTableInAnotherFormOrNamedLikeNotesIsNotPassedOver() throws IOException {
        Path tables = Path.of(withPlatforms(HEADER, UTF_8));
        String whole = imported(tables.toString());
        Files.writeString(tables.resolve("signals.ods"), "its working copy");
        Files.writeString(tables.resolve("notes on the survey.txt"), "It rained");
        assertThat(imported(tables.toString())).isEqualTo(whole);

        Files.move(tables.resolve("points.csv"), tables.resolve("Notes and points.csv"));
        assertThat(imported(tables.toString())).isEqualTo(whole);

        Files.delete(tables.resolve("signals.csv"));
        assertFails("signals.ods: is not CSV or xlsx", "network", "import", tables.toString());
        Files.delete(tables.resolve("signals.ods"));
        assertThat(run("network", "check", tables.toString())).isZero();
        assertThat(out).contains("warning: the table signals: there are none");
    }

    @Test
    void aTableMayHaveTwoHundredColumnsAndNoMore() throws IOException {
        imported(withPlatforms(HEADER.strip() + ",".repeat(194), UTF_8));
        assertFails(
                "limit of 200 columns", "network", "import", withPlatforms(HEADER.strip() + ",".repeat(195), UTF_8));
    }

    @Test
    void anIslandAndOpenEndsAreWarnedOfByTheirRows() throws IOException {
        String tables = withPlatforms(HEADER, UTF_8);
        Files.writeString(
                Path.of(tables, "tracks.csv"),
                "lost,Lost,ranges,281,282,SIDING,BOTH,281\r\n",
                StandardOpenOption.APPEND);

        assertThat(run("network", "check", tables)).as(() -> err).isZero();
        assertThat(out)
                .containsPattern("tracks.csv, row \\d+: lost is on an island")
                .contains("no device can protect lost 281.000 to 282.000")
                .doesNotContain("the end lost 281.000");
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

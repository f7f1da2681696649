package org.trackledger.api.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.run;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.api.fixture.Served;

class PeopleImportTest extends WithCommandLine {
    private static final String CLEAN =
            "id,name,kind,until\npo-7,Alex Moran,TOA,2027-06-30\npo-7,Alex Moran,TWA,2027-01-31\npo-8,Zoë Adeyemi,TOA,2027-06-30\n";

    @BeforeEach
    void publish() {
        Path data = folder.resolve("data");
        new Served(data, null).close();
        variables.put("TRACKLEDGER_DATA", data.toString());
        variables.put("TRACKLEDGER_SECRET", "a secret for tests");
    }

    private int load(String table) throws IOException {
        return run("people", "import", write("people.csv", table));
    }

    @Test
    void aRegisterLoadsOnceHoweverItWasSaved() throws IOException {
        assertThat(run("people", "import", "--dry-run", write("people.csv", CLEAN)))
                .as(err)
                .isZero();
        assertThat(out).contains("2 of 2 would change");
        assertThat(load(CLEAN)).isZero();
        assertThat(out)
                .contains(
                        "a TOA until 2027-06-30 00:00:00 +10:00 and a TWA until 2027-01-31 00:00:00 +11:00",
                        "2 of 2 changed");
        assertThat(
                        load(
                                "\uFEFFOur register\r\n\r\nName;ID;Until;Kind\r\nAlex Moran;po-7;30/6/2027;toa\r\nAlex Moran; po-7 ;31/01/2027;TWA\r\nZoë Adeyemi;po-8;30/6/2027;TOA\r\n"))
                .as(err)
                .isZero();
        assertThat(out).contains("0 of 2 changed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TWA | TOA | is on an earlier row",
                "TWA | LPA | row 3",
                "2027-01-31 | soon | row 3",
                "Moran,TWA | Morgan,TWA | is Alex Moran on an earlier row",
                "until | expires | must have one table"
            })
    void aFaultIsNamedAndChangesNothing(String right, String wrong, String message) throws IOException {
        assertThat(load(CLEAN.replace(right, wrong))).isEqualTo(1);
        assertThat(err).contains("people.csv", message);
        load(CLEAN);
        assertThat(out).contains("2 of 2 changed");
    }
}

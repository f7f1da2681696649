package org.trackledger.api.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranscriptTableTest extends WithCommandLine {
    private static final String DEMO = "../examples/gilgowie-lines.yaml";
    private static final String TERMS = "kind: toa, purpose: Rail, finish: \"16:00\","
            + " holder: {id: po, name: Alex, contact: radio, designation: PO2},"
            + " limits: [{track: branch, from: 0+400, to: 22.5}], worksites: [{track: branch, from: 9.1, to: 9.3}]";
    private static final String TABLE = """
            Date;At;By;Name;Desk;Command;Authority;Details
            4/3/2026;2:05 pm;po;Alex;;Request;one;%s
            ;14:06;nc;Jo;plains;Authorise;one;
            """.formatted(TERMS);

    private String csv(String text) throws IOException {
        return write("log.csv", text);
    }

    private String heard(String file) {
        assertThat(run("check", file, "--network", DEMO)).as(() -> err).isEqualTo(3);
        return out;
    }

    @Test
    void datesAreDayFirstAndFindingsGoByRow() throws IOException {
        assertThat(heard(csv(TABLE))).contains("2026-03-04 14:05", "line 3 would have been refused", "BLOCK_MISSING");
    }

    @Test
    void aWorkbooksOwnDatesAndTimesReadAsTypedOnesDo() throws IOException {
        Path file = folder.resolve("log.xlsx");
        try (OutputStream bytes = Files.newOutputStream(file);
                Workbook book = new Workbook(bytes, "Test", null)) {
            Worksheet sheet = book.newWorksheet("log");
            List<String> rows = TABLE.lines().toList();
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).split(";", -1);
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
            sheet.value(1, 0, LocalDate.of(2026, 3, 4));
            sheet.style(1, 0).format("mm-dd-yy").set();
            sheet.value(1, 1, (14 * 60 + 5) / 1440.0);
            sheet.style(1, 1).format("h:mm AM/PM").set();
            sheet.value(2, 1, LocalDateTime.of(2026, 3, 4, 14, 6));
            sheet.style(2, 1).format("d/mm/yyyy h:mm").set();
        }

        assertThat(heard(file.toString())).isEqualTo(heard(csv(TABLE)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4/3/2026|3/13/2026|day first",
                "4/3/2026|4/3/26|row 2, column A (Date): \"4/3/26\" must be a date",
                ";14:06;nc;Jo;plains;Authorise;one;|5/3/2026;14:06;nc;Jo;plains;Extend;one;finish: 15:00|has a time with no date",
                "Date;At|;14:00;po;Alex;;Cancel;one;\\nDate;At|row 1: is filled in like a row",
                "4/3/2026;2:05 pm|5/4/2026;2:30 am|the clocks went back",
                ";nc;Jo|;po;Jo|row 3, column C (By): has another name",
                "Authorise;one;|Authorise;one;x: 1}, y: {z: 2|row 3, column H (Details): must be fields",
                "Authorise;one|Authorise;1-Mar|row 3, column G (Authority): \"1-Mar\" looks as if a spreadsheet"
            })
    void whatCouldBeMisreadIsRefused(String good, String bad, String fault) throws IOException {
        assertThat(run("check", csv(TABLE.replace(good, bad.translateEscapes())), "--network", DEMO))
                .isEqualTo(1);
        assertThat(err).contains(fault);
    }
}

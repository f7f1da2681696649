package org.trackledger.api.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.network.CheckedNetwork;
import org.trackledger.api.network.NetworkFile;
import org.trackledger.api.network.NetworkTables;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Platform;

/** The example network, with its platforms as a spreadsheet would store them. */
class WorkbookTest {
    private static final String PLATFORMS = "xl/worksheets/sheet1.xml";
    private static final int ID = 0;
    private static final int FROM = 4;

    private static byte[] book(Consumer<Worksheet> change) throws IOException {
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        tables.put("platforms", List.of());
        tables.putAll(NetworkTables.of(Json.MAPPER.valueToTree(
                NetworkFile.read(Demo.example("gilgowie-lines.yaml")).network().layout())));
        tables.put(
                "platforms", List.of(tables.get("platforms").get(0), List.of("p", "S", "1", "branch", "9.1", "9.3")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "Test", null)) {
            tables.forEach((name, rows) -> {
                Worksheet sheet = book.newWorksheet(name);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        sheet.value(row, column, rows.get(row).get(column));
                    }
                }
                if (name.equals("platforms")) {
                    change.accept(sheet);
                }
            });
            book.newWorksheet("Sheet1");
            book.newWorksheet("Notes").value(0, 0, "Surveyed in May");
        }
        return bytes.toByteArray();
    }

    private static byte[] withNumber(int column, double number, String format) throws IOException {
        return book(sheet -> {
            sheet.value(1, column, number);
            sheet.style(1, column).format(format).set();
        });
    }

    private static byte[] rezipped(String part, UnaryOperator<String> change, int mebibytesOfPadding)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(book(sheet -> {})).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(mebibytesOfPadding == 0 ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
            for (var entry : Collections.list(in.getEntries())) {
                String text = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().equals(part) ? change.apply(text) : text).getBytes(UTF_8));
            }
            out.putNextEntry(new ZipEntry("padding"));
            for (int written = 0; written < mebibytesOfPadding; written++) {
                out.write(new byte[1 << 20]);
            }
        }
        return bytes.toByteArray();
    }

    private static Platform platformIn(byte[] book) {
        return CheckedNetwork.of(List.of(new CheckedNetwork.Source("book.xlsx", book)))
                .network()
                .layout()
                .platforms()
                .get(0);
    }

    private static void assertRefused(byte[] book, String fault) {
        assertThatThrownBy(() -> platformIn(book)).isInstanceOf(BadInput.class).hasMessageContaining(fault);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9.2|General",
                "9.200000000000001|0.000",
                "9.2|#,##0.000_);[Red](#,##0.000)",
                "9.2|0.000\" km\"",
                "9.2|0.000\\ \\k\\m",
                "9200|0\\+000",
                "9200|0\"+\"000"
            })
    void aKilometrageMayBeANumber(double number, String format) throws IOException {
        assertThat(platformIn(withNumber(FROM, number, format)).from()).hasToString("9.200");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"9|0\" m\"", "9|0.000,", "9|0%", "1250|#,##0", "9|d-mmm", "9.2004|0.000"})
    void aNumberThatIsNotWhatItShowsIsRefused(double number, String format) throws IOException {
        assertRefused(withNumber(FROM, number, format), "book.xlsx, sheet platforms, row 2, column E (from): ");
    }

    @Test
    void aWholeNumberMayBeAnId() throws IOException {
        assertThat(platformIn(withNumber(ID, 101, "General")).id()).hasToString("101");
    }

    @ParameterizedTest
    @CsvSource({"46082,d-mmm", "46082,mm-dd-yy", "12000,0.00E+00", "101.5,General", "7,000", "0.5,# ?/?"})
    void anIdThatWasTurnedIntoSomethingElseIsRefused(double number, String format) throws IOException {
        assertRefused(withNumber(ID, number, format), "\" looks as if a spreadsheet");
    }

    @Test
    void aFormulaCountsAsItsSavedValueAndIsNeverRun() throws IOException {

        assertThat(platformIn(withCell("<c r=\"E2\"><f>1+1</f><v>9.25</v></c>")).from())
                .hasToString("9.250");
        assertRefused(withCell("<c r=\"E2\"><f>9+0.25</f></c>"), "column E (from): \"#N/A\" is a formula's error, or");
        assertRefused(withCell("<c r=\"E2\"><f>9+0.25</f><v></v></c>"), "cell E2: is a formula with no saved value");
        assertRefused(
                withCell("<c r=\"E2\" t=\"e\"><f>A9</f><v>#REF!</v></c>"),
                "column E (from): \"#REF!\" is a formula's error");
    }

    @Test
    void aFormulaMayGiveNothing() throws IOException {
        byte[] book = rezipped(
                PLATFORMS,
                sheet -> sheet.replaceFirst(
                        "<c r=\"F2\".*?</c>",
                        "<c r=\"F2\"><f>9+0.4</f><v>9.4</v></c><c r=\"G2\" t=\"str\"><f>\"\"</f><v></v></c>"),
                0);

        assertThat(platformIn(book).to()).hasToString("9.400");
    }

    private static byte[] withCell(String xml) throws IOException {
        return rezipped(PLATFORMS, sheet -> sheet.replaceFirst("<c r=\"E2\".*?</c>", xml), 0);
    }

    @Test
    void anEntityIsNeverResolved(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "9.25");
        byte[] book = rezipped(
                PLATFORMS,
                sheet -> sheet.replaceFirst(
                                "<worksheet", "<!DOCTYPE w [<!ENTITY e SYSTEM \"" + outside.toUri() + "\">]>$0")
                        .replaceFirst("<c r=\"E2\".*?</c>", "<c r=\"E2\"><v>&e;</v></c>"),
                0);

        assertRefused(book, "is damaged");
    }

    @Test
    void whatUnpacksToTooMuchIsRefused() throws IOException {
        assertThat(platformIn(rezipped("", text -> text, 1)).id()).hasToString("p");
        assertRefused(rezipped("", text -> text, 129), "book.xlsx: unpacks to more than");
    }

    @Test
    void aValueFarToTheRightIsRefused() throws IOException {
        assertRefused(book(sheet -> sheet.value(1, 200, "x")), "row 2: is past the limit of 200 columns");
    }

    @Test
    void aChangedDigitIsFoundByTheChecksum() throws IOException {
        String bytes = new String(withCell("<c r=\"E2\"><v>9.125</v></c>"), ISO_8859_1);

        assertThat(platformIn(bytes.getBytes(ISO_8859_1)).from()).hasToString("9.125");
        assertRefused(bytes.replace("9.125", "9.135").getBytes(ISO_8859_1), "is damaged");
    }

    @Test
    void aCutShortOrOldWorkbookIsRefusedByName() throws IOException {
        assertRefused(Arrays.copyOf(book(sheet -> {}), 2000), "book.xlsx: is damaged");
        assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae10000"), "is an old .xls");
    }
}

package org.trackledger.api.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.BadInput;

/** An xlsx file. No formula is run: one counts as the value that was saved with it. */
public final class Workbook {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    static final int MOST_COLUMNS = 200;

    private static final long MOST_CELLS =
            Math.min(4_000_000, Runtime.getRuntime().maxMemory() / 600);
    private static final long LARGEST_UNPACKED =
            Math.min(128 << 20, Runtime.getRuntime().maxMemory() / 8);

    private final String name;
    private long cells;
    private boolean hasSavedValues;
    private @Nullable String emptyFormula;

    private Workbook(String name) {
        this.name = name;
    }

    /** Any zip, or the older binary form, which is then refused by name. */
    public static boolean is(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    public static List<Tabulation> read(String name, byte[] bytes) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new BadInput(name, "is an old .xls, or has a password: save it as .xlsx, with none");
        }
        Workbook reader = new Workbook(name);
        try {
            reader.measure(bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
                List<Tabulation> grids = new ArrayList<>();
                for (Sheet sheet : book.getSheets().toList()) {
                    grids.add(reader.grid(sheet));
                }
                // A formula that gives "" looks like one that was never worked out, unless others have been.
                if (reader.emptyFormula != null && !reader.hasSavedValues) {
                    throw new BadInput(
                            reader.emptyFormula,
                            "is a formula with no saved value: paste the workbook's formulas as values");
                }
                // A new workbook comes with empty sheets.
                return grids.stream().filter(grid -> !grid.lines().isEmpty()).toList();
            }
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInput(name, "is damaged, or is not an xlsx workbook");
        }
    }

    /** By unpacking it, since a zip can lie about its sizes. The reader would not notice a wrong checksum either. */
    private void measure(byte[] bytes) throws IOException {
        long left = LARGEST_UNPACKED;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        left -= read;
                        if (left < 0) {
                            throw new BadInput(name, "unpacks to more than " + (LARGEST_UNPACKED >> 20) + " MiB");
                        }
                    }
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry.getName());
                    }
                }
            }
        }
    }

    private Tabulation grid(Sheet sheet) throws IOException {
        String place = name + ", sheet " + sheet.getName();
        List<Tabulation.Line> lines = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                String here = place + ", row " + row.getRowNum();
                cells += row.getCellCount();
                List<Tabulation.Entered> entered = new ArrayList<>(
                        row.stream().map(cell -> entered(cell, here)).toList());
                while (!entered.isEmpty()
                        && entered.get(entered.size() - 1).text().isEmpty()) {
                    entered.remove(entered.size() - 1);
                }
                requireWithinLimits(here, entered.size(), cells);
                if (!entered.isEmpty()) {
                    lines.add(new Tabulation.Line(row.getRowNum(), entered));
                }
            }
        }
        return new Tabulation(sheet.getName(), place, lines, false);
    }

    private Tabulation.Entered entered(@Nullable Cell cell, String row) {
        if (cell == null) {
            return Tabulation.Entered.BLANK;
        } else if (cell.getType() == CellType.ERROR || (cell.getFormula() != null && cell.getRawValue() == null)) {
            return Tabulation.Entered.typed("#N/A");
        } else if (cell.getFormula() != null && cell.getValue() != null) {
            hasSavedValues = true;
        } else if (cell.getFormula() != null && emptyFormula == null) {
            emptyFormula = row + ", cell " + cell.getAddress();
        }
        return cell.getValue() instanceof BigDecimal number
                ? NumberCell.read(cell, number)
                : Tabulation.Entered.typed(Objects.toString(cell.getValue(), ""));
    }

    static void requireWithinLimits(String place, int columns, long cells) {
        if (columns > MOST_COLUMNS || cells > MOST_CELLS) {
            throw new BadInput(place, "is past the limit of " + MOST_COLUMNS + " columns and " + MOST_CELLS + " cells");
        }
    }

    /** Every column is formatted as text, so that an id typed there later stays as typed. */
    public static byte[] write(Map<String, List<List<String>>> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "Trackledger", null)) {
            sheets.forEach((title, rows) -> {
                Worksheet sheet = book.newWorksheet(title);
                for (int column = 0; column < rows.get(0).size(); column++) {
                    sheet.width(column, 22);
                    sheet.style(column).format("@").set();
                    for (int row = 0; row < rows.size(); row++) {
                        sheet.value(row, column, rows.get(row).get(column));
                    }
                }
                sheet.range(0, 0, rows.size() - 1, rows.get(0).size() - 1)
                        .style()
                        .format("@")
                        .set();
                // By which a spreadsheet knows to leave the header out of a sort.
                sheet.range(0, 0, 0, rows.get(0).size() - 1)
                        .style()
                        .bold()
                        .format("@")
                        .set();
                sheet.freezePane(0, 1);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}

package org.trackledger.api.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.WritingStyle;
import org.trackledger.core.input.BadInput;

/** CSV with commas, semicolons or tabs. */
public final class CsvFile {
    private CsvFile() {}

    /** @param headings by which the separator is recognised */
    public static Tabulation read(String name, byte[] bytes, Set<String> headings) {
        String text;
        try {
            text = Documents.text(bytes);
        } catch (BadInput e) {
            throw new BadInput(name, e.faults().get(0).message());
        }
        char separator = Stream.of('\t', ';')
                .filter(candidate -> text.lines()
                        .filter(line -> !line.isBlank())
                        .limit(10L * Tabulation.HEADER_WITHIN)
                        .anyMatch(line -> Stream.of(line.split(candidate.toString(), Workbook.MOST_COLUMNS))
                                        .map(WritingStyle::plain)
                                        .filter(headings::contains)
                                        .count()
                                >= 2))
                .findFirst()
                .orElse(',');
        List<Tabulation.Line> lines = new ArrayList<>();
        int number = 0;
        long cells = 0;
        try (CSVParser parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(new StringReader(text))) {
            for (CSVRecord row : parser) {
                cells += row.size();
                Workbook.requireWithinLimits(name + ", row " + ++number, row.size(), cells);
                Tabulation.Line line = new Tabulation.Line(
                        number, row.stream().map(Tabulation.Entered::inCsv).toList());
                if (!line.isBlank()) {
                    lines.add(line);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    name + ", row " + (number + 1),
                    "has a quotation mark that is not closed, or text straight after one");
        }
        String stem = name.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w+$", "");
        return new Tabulation(/* name= */ stem, /* place= */ name, lines, separator == ';');
    }

    /** With a byte-order mark, without which Excel would not take it for UTF-8. */
    public static String write(List<List<String>> rows) {
        return rows.stream()
                .map(row -> CSVFormat.RFC4180.format(
                                row.stream().map(CsvFile::keptAsText).toArray()) + "\r\n")
                .collect(joining("", "\uFEFF", ""));
    }

    /** Marks what a spreadsheet would run as a formula, or what reading would otherwise change or doubt. */
    private static String keptAsText(String text) {
        boolean formula = text.matches("(?s)['=+\\-@\uFF1D\uFF0B\uFF0D\uFF20].*") && !text.matches("-\\d+\\.\\d+");
        return formula || Tabulation.looksConverted(text) ? "'" + text : text;
    }
}

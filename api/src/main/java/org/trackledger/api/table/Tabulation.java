package org.trackledger.api.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import org.trackledger.api.input.Scalars;
import org.trackledger.api.input.WritingStyle;
import org.trackledger.core.input.Faults;

/**
 * The rows of one CSV file or one sheet that are not blank.
 *
 * @param place how a fault names it
 * @param semicolons whether it is separated as files with decimal commas are
 */
public record Tabulation(String name, String place, List<Line> lines, boolean semicolons) {
    /** Titles may take this many rows above a header. */
    public static final int HEADER_WITHIN = 20;

    private static final Set<String> REMARKS = Set.of("note", "notes", "comment", "comments", "remarks");
    private static final Pattern IN_KM = Pattern.compile("(from|to|km|bufferstops)km");
    private static final Pattern FORMULA_ERROR =
            Pattern.compile("#(N/A|NAME\\?|(REF|DIV/0|VALUE|NUM|NULL|SPILL|CALC)!)|Err:5\\d\\d");

    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)";
    private static final Pattern MANGLED = Pattern.compile("(?i)\\d\\d?[- ]" + MONTH + "([- ]\\d{2,4})?|" + MONTH
            + "-\\d{2,4}|\\d\\d?/\\d\\d?/(\\d\\d){1,2}|\\d{4}-\\d\\d-\\d\\d|\\d(\\.\\d+)?E\\+\\d\\d");

    /**
     * @param converted whether a spreadsheet has made a date or a number of it, so that what was typed is lost
     * @param disguised whether its format shows it as another amount than it is, or in another unit than kilometres
     */
    public record Entered(String text, boolean converted, boolean disguised) {
        public Entered(String text, boolean converted) {
            this(text, converted, false);
        }

        static final Entered BLANK = new Entered("", false);

        static Entered typed(String text) {
            return new Entered(text.replace('\u00A0', ' ').strip(), false);
        }

        /** A leading apostrophe means "exactly this", as it does in a spreadsheet. */
        static Entered inCsv(String raw) {
            String text = typed(raw).text();
            return text.startsWith("'") ? typed(text.substring(1)) : new Entered(text, looksConverted(text));
        }
    }

    /** @param number as a spreadsheet shows it */
    public record Line(int number, List<Entered> cells) {
        public Entered cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : Entered.BLANK;
        }

        boolean isBlank() {
            return cells.stream().allMatch(cell -> cell.text().isEmpty());
        }

        public long countOf(Set<String> headings) {
            return cells.stream()
                    .map(Tabulation::headingOf)
                    .distinct()
                    .filter(headings::contains)
                    .count();
        }
    }

    /** A grid under its header. */
    public record Table(Tabulation grid, Line header, Map<String, Integer> columns, List<Line> rows) {
        /** What is above the header is taken for a title. Sorting a sheet can put rows there. */
        public void requireNoRowAbove(Collection<String> essential, Faults faults) {
            grid.lines().stream()
                    .takeWhile(line -> line.number() < header.number())
                    .filter(line -> essential.stream()
                            .noneMatch(heading -> cell(line, heading).text().isEmpty()))
                    .findFirst()
                    .ifPresent(line -> faults.at(grid.placeOf(line))
                            .add("is filled in like a row of the table, and is above its header in row "
                                    + header.number()));
        }

        /** What a row has under the headings that are for notes. */
        public String remarksOn(Line row) {
            return IntStream.range(0, header.cells().size())
                    .filter(column -> REMARKS.contains(headingOf(header.cell(column))))
                    .mapToObj(column -> row.cell(column).text())
                    .filter(text -> !text.isEmpty())
                    .collect(joining(" "));
        }

        public Entered cell(Line row, String heading) {
            return row.cell(columns.getOrDefault(heading, -1));
        }

        public String placeOf(Line row, String heading) {
            Integer column = columns.get(heading);
            return column == null
                    ? grid.placeOf(row) + ", " + heading
                    : grid.placeOf(row, column) + " (" + header.cell(column).text() + ")";
        }
    }

    static boolean looksConverted(String text) {
        return MANGLED.matcher(text).matches();
    }

    private static String headingOf(Entered cell) {
        String plain = WritingStyle.plain(cell.text());
        Matcher withUnit = IN_KM.matcher(plain);
        return withUnit.matches() ? withUnit.group(1) : plain;
    }

    /** The row with the most of these headings, which are {@link WritingStyle#plain}, if it has at least two. */
    public Optional<Line> header(Set<String> headings) {
        return lines.stream()
                .limit(HEADER_WITHIN)
                .filter(line -> line.countOf(headings) >= 2)
                .reduce((best, next) -> next.countOf(headings) > best.countOf(headings) ? next : best);
    }

    /** Nothing is dropped unseen: a value under no known heading is a fault, unless it is headed as a note. */
    public Table under(Line header, Set<String> headings, Faults faults) {
        Map<String, Integer> columns = new HashMap<>();
        List<Integer> remarks = new ArrayList<>();
        for (int column = 0; column < header.cells().size(); column++) {
            String heading = headingOf(header.cell(column));
            Faults here = faults.at(placeOf(header, column));
            if (headings.contains(heading)) {
                here.require(
                        columns.putIfAbsent(heading, column) == null,
                        header.cell(column).text() + " is given twice");
            } else {
                here.require(
                        header.cell(column).text().isEmpty() || REMARKS.contains(heading),
                        header.cell(column).text() + " is not a column of this table: correct it, or head it Notes");
            }
            if (REMARKS.contains(heading)) {
                remarks.add(column);
            }
        }
        List<Line> rows =
                lines.stream().filter(line -> line.number() > header.number()).toList();
        Table table = new Table(this, header, columns, rows);
        rows.forEach(row -> inspect(row, table, remarks, faults));
        return table;
    }

    private void inspect(Line row, Table table, List<Integer> remarks, Faults faults) {
        Line header = table.header();
        // An unquoted decimal comma could push the metres into the notes.
        int shifted = !remarks.isEmpty() && row.cells().size() > header.cells().size()
                ? header.cells().size()
                : -1;
        IntStream.range(0, row.cells().size())
                .filter(column -> column == shifted
                        || (header.cell(column).text().isEmpty()
                                && !row.cell(column).text().isEmpty()))
                .findFirst()
                .ifPresent(column -> faults.at(placeOf(row, column))
                        .add(Scalars.quoted(row.cell(column).text())
                                + " has no heading. A value with a comma in it needs quotes"));
        table.columns().forEach((heading, column) -> {
            if (FORMULA_ERROR.matcher(row.cell(column).text()).matches()) {
                faults.at(table.placeOf(row, heading))
                        .add(Scalars.quoted(row.cell(column).text())
                                + " is a formula's error, or a formula that was saved without its value");
            }
        });
        for (int column : remarks) {
            String note = row.cell(column).text();
            if (Stream.of(",", ";")
                    .anyMatch(separator -> note.endsWith(separator)
                            && StringUtils.countOccurrencesOf(note, separator)
                                    >= table.columns().size())) {
                faults.at(placeOf(row, column))
                        .add("seems to hold the next row, because a ditto mark opens a quotation: remove it");
            }
        }
    }

    public String placeOf(Line row) {
        return place + ", row " + row.number();
    }

    private String placeOf(Line row, int column) {
        return placeOf(row) + ", column " + (column < 26 ? "" : Character.toString('A' + column / 26 - 1))
                + (char) ('A' + column % 26);
    }
}

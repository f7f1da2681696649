package org.trackledger.api.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** A workbook's number, which only its format shows to be a date, a time, metres or a plain figure. */
final class NumberCell {
    /** The digits that a spreadsheet shows. Those after them are binary rounding. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern COLOURS_AND_PADDING = Pattern.compile("\\[[^]]*]|[_*].");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dmyh]");
    private static final Pattern WHOLE = Pattern.compile("(?i)general|0|@");
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(general|@|[#0?,]*[#0?]?(\\.[#0?]*)?(E[+-]0+)?)(?<!,) *(km)?");
    private static final Pattern CHAINAGE = Pattern.compile("(?i)[#0]*0 ?\\+ ?000 *(km)?");

    private NumberCell() {}

    static Tabulation.Entered read(Cell cell, BigDecimal exact) {
        BigDecimal number = exact.round(SHOWN).stripTrailingZeros();
        String format = COLOURS_AND_PADDING
                .matcher(Objects.toString(cell.getDataFormatString(), "General"))
                .replaceAll("");
        if (DATE_PARTS.matcher(LITERALS.matcher(format).replaceAll("")).find()) {
            LocalDateTime moment = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
            return new Tabulation.Entered(
                    (number.compareTo(BigDecimal.ONE) < 0
                                    ? moment.toLocalTime()
                                    : number.scale() <= 0 ? moment.toLocalDate() : moment)
                            .toString(),
                    true);
        }
        // The sections after the first are for negative numbers, zero and text.
        String shape =
                format.split(";", -1)[0].replace("\"", "").replace("\\", "").strip();
        if (CHAINAGE.matcher(shape).matches()) {
            return new Tabulation.Entered(digits(number.movePointLeft(3)), true);
        }
        // Shown as 1,250, it is as ambiguous as that text would be.
        boolean grouped =
                shape.contains(",") && !shape.contains(".") && number.abs().compareTo(BigDecimal.valueOf(1000)) >= 0;
        return new Tabulation.Entered(
                digits(number),
                number.scale() > 0 || !WHOLE.matcher(shape).matches(),
                grouped || !PLAIN.matcher(shape).matches());
    }

    private static String digits(BigDecimal number) {
        return Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString();
    }
}

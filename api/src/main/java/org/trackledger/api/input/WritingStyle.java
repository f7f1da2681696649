package org.trackledger.api.input;

import java.math.BigDecimal;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trackledger.core.network.Kilometrage;

/** Whose way of writing an input is in. People get more ways to write a thing, and none that could mean two things. */
public enum WritingStyle {
    PROGRAM,
    PERSON,
    /** A person whose file has shown that its commas are decimal marks. */
    DECIMAL_COMMA;

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern SPACED_ISO = Pattern.compile("^(\\d{4}-\\d\\d-\\d\\d) +");
    private static final Pattern PLUS = Pattern.compile("(\\d+) ?\\+ ?(\\d+)");
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d\\d?)([/.-])(\\d\\d?)\\2(\\d{4})(?:,? +(.+))?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,20}(\\.\\d{1,20})?([eE][+-]?\\d\\d?)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("^(\\d{4})([/.])(\\d\\d?)\\2(\\d\\d?)(?!\\d)");
    private static final Pattern MONTH_IN_WORDS =
            Pattern.compile("(?i)^(\\d\\d?)(?:st|nd|rd|th)?[ -]([a-z]{3,9})\\.?,?[ -](\\d{4}|(?<=-)\\d\\d)(?!\\d)");

    /** A spreadsheet drops the 0 from 0406. */
    private static final Pattern FOUR_FIGURES = Pattern.compile("(?i)(^|\\dT)(\\d\\d?)(\\d\\d)(?: ?h(?:rs|ours)?)?$");

    private static final Pattern CLOCK = Pattern.compile("(?i)(.*T)?(\\d\\d?)(:\\d\\d(?::\\d\\d)?) ?([ap]m)?");

    /** Letters and digits alone, in lower case, by which headers and keywords are compared. Dn is Down, and kilometrage is km. */
    public static String plain(String word) {
        String plain = PUNCTUATION.matcher(word).replaceAll("").toLowerCase(Locale.ROOT);
        return plain.equals("dn") ? "down" : plain.replace("kilometrage", "km");
    }

    /** Whether a kilometrage has a comma that can only be a decimal mark. */
    public static boolean showsADecimalComma(String km) {
        return withoutUnit(km).matches("-?\\d+,\\d+")
                && !COULD_BE_THOUSANDS.matcher(withoutUnit(km)).matches();
    }

    boolean takes(String written, String word) {
        return written.equals(word) || (this != PROGRAM && plain(written).equals(plain(word)));
    }

    Kilometrage kilometrage(String written) {
        if (this == PROGRAM) {
            return Kilometrage.parse(written);
        }
        String text = withoutUnit(written);
        Matcher plus = PLUS.matcher(text);
        if (plus.matches()) {
            if (plus.group(2).length() != 3) {
                throw new IllegalArgumentException(
                        plus.group(2).length() > 3
                                ? "has 1,000 m or more after the +, as in a long kilometre: end the track there, and join it to the next"
                                : "must have three digits after the +, such as 270+050");
            }
            return Kilometrage.parse(plus.group(1) + "." + plus.group(2));
        } else if (this != DECIMAL_COMMA && COULD_BE_THOUSANDS.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "is ambiguous, since its comma could mark decimals or thousands: write a point, as in 270.512");
        }
        return inDecimals(text.replace(',', '.'));
    }

    private static Kilometrage inDecimals(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return Kilometrage.parse(text);
        }
        BigDecimal km = new BigDecimal(text);
        if (km.abs().compareTo(BigDecimal.valueOf(100_000)) >= 0) {
            throw new IllegalArgumentException("is too large for kilometres: if it is in metres, divide it by 1,000");
        } else if (km.stripTrailingZeros().scale() > 3) {
            throw new IllegalArgumentException("is finer than a metre: give at most three decimals, as in 270.512");
        } else if (km.scale() < 3 && text.toUpperCase(Locale.ROOT).contains("E")) {
            throw new IllegalArgumentException(
                    "has too few digits to show its metres, which may have been rounded away: write it as 270.512");
        }
        return Kilometrage.parse(km.toPlainString());
    }

    private static String withoutUnit(String km) {
        return km.length() > 2 && km.regionMatches(true, km.length() - 2, "km", 0, 2)
                ? km.substring(0, km.length() - 2).strip()
                : km;
    }

    /** A day-first date, or a time with am or pm, in ISO 8601's order. Anything else is left as it is. */
    String iso(String written) {
        String text = SPACED_ISO.matcher(written).replaceFirst("$1T");
        if (this == PROGRAM) {
            return text;
        }
        text = YEAR_FIRST.matcher(text).replaceFirst("$4/$3/$1");
        text = MONTH_IN_WORDS
                .matcher(text)
                .replaceFirst(date -> date.group(1) + "/" + monthIn(date.group(2)) + "/"
                        + (date.group(3).length() == 2 ? "20" : "") + date.group(3));
        Matcher date = DAY_FIRST.matcher(text);
        if (date.matches()) {
            text = date.group(4) + "-" + two(date.group(3)) + "-" + two(date.group(1))
                    + (date.group(5) == null ? "" : "T" + date.group(5));
        }
        text = FOUR_FIGURES.matcher(text).replaceFirst("$1$2:$3");
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return text;
        }
        int hour = Integer.parseInt(clock.group(2));
        if (clock.group(4) != null) {
            if (hour < 1 || hour > 12) {
                return text;
            }
            hour = hour % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        return (clock.group(1) == null ? "" : clock.group(1)) + two(String.valueOf(hour)) + clock.group(3);
    }

    /** Or 0, which no date has. */
    private static int monthIn(String word) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static String two(String digits) {
        return digits.length() == 1 ? "0" + digits : digits;
    }
}

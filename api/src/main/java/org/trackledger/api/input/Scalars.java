package org.trackledger.api.input;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.journal.format.Vocabulary;
import org.trackledger.core.network.Degrees;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Kilometrage;

/** Turns the text of one value into its type, or says what it must be. It quotes a person's text, and never a program's, which may be secret. */
public final class Scalars {
    public static final int LONGEST_ID = 128;
    public static final int LONGEST_TEXT = 4000;
    private static final int LONGEST_QUOTED = 60;

    /** The five letters and signs that are left out are fillers, which are drawn as nothing. */
    private static final Pattern VISIBLE =
            Pattern.compile("[^\\s\\p{Z}\\p{Cf}\\p{M}\\u115F\\u1160\\u2800\\u3164\\uFFA0]");

    private static final Pattern INT = Pattern.compile("-?\\d{1,9}");
    private static final Pattern LONG = Pattern.compile("\\d{1,18}");
    private static final Map<String, Boolean> FLAGS = Map.of("true", true, "false", false);
    private static final Map<String, Boolean> PEOPLES_FLAGS =
            Map.of("true", true, "false", false, "yes", true, "no", false, "y", true, "n", false);

    private Scalars() {}

    public static <T> T read(Class<T> type, String text, String path) {
        return read(type, text, path, Dialect.STRICT);
    }

    @SuppressWarnings("unchecked") // Class.cast cannot box, and the type may be primitive.
    public static <T> T read(Class<T> type, String text, String path, Dialect dialect) {
        try {
            return (T) parse(type, text, dialect);
        } catch (IllegalArgumentException e) {
            throw new BadInput(path, String.valueOf(e.getMessage()));
        }
    }

    static boolean isWholeNumber(Class<?> type) {
        return type == int.class || type == Integer.class || type == long.class || type == Long.class;
    }

    static boolean isFlag(Class<?> type) {
        return type == boolean.class || type == Boolean.class;
    }

    static boolean isScalar(Class<?> type) {
        return Vocabulary.isText(type)
                || isWholeNumber(type)
                || isFlag(type)
                || type == String.class
                || type == Instant.class
                || type == ZoneId.class;
    }

    /** @throws IllegalArgumentException with what the value must be */
    static Object parse(Class<?> type, String raw, Dialect dialect) {
        try {
            Object value = valueOf(type, raw, dialect);
            return value instanceof Id id && dialect.style() != WritingStyle.PROGRAM
                    ? dialect.names().meaningOf(id)
                    : value;
        } catch (IllegalArgumentException e) {
            throw dialect.style() == WritingStyle.PROGRAM || type == AuthorityId.class
                    ? e
                    : new IllegalArgumentException(quoted(raw) + " " + e.getMessage(), e);
        }
    }

    /** Its beginning, with whatever cannot be seen spelt out. */
    public static String quoted(String text) {
        return text.codePoints()
                .limit(LONGEST_QUOTED)
                .mapToObj(character -> isUnprintable(character, true)
                        ? "<U+%04X>".formatted(character)
                        : Character.toString(character))
                .collect(Collectors.joining(
                        "", "\"", text.codePointCount(0, text.length()) > LONGEST_QUOTED ? "…\"" : "\""));
    }

    private static Object valueOf(Class<?> type, String raw, Dialect dialect) {
        String text = raw.replace('\u00A0', ' ').strip();
        if (type == Kilometrage.class) {
            return dialect.style().kilometrage(text);
        } else if (type == Degrees.class) {
            return Degrees.parse(dialect.style() == WritingStyle.PROGRAM ? text : text.replace(',', '.'));
        } else if (type == AuthorityId.class) {
            return dialect.authority(text);
        } else if (type == Instant.class) {
            return dialect.time(text);
        } else if (type == ZoneId.class) {
            require(ZoneId.getAvailableZoneIds().contains(text), "must be a time zone, such as Australia/Sydney");
            return ZoneId.of(text);
        } else if (isFlag(type)) {
            return Optional.ofNullable((dialect.style() == WritingStyle.PROGRAM ? FLAGS : PEOPLES_FLAGS)
                            .get(text.toLowerCase(Locale.ROOT)))
                    .orElseThrow(() -> new IllegalArgumentException("must be true or false"));
        } else if (type == int.class || type == Integer.class) {
            require(INT.matcher(text).matches(), "must be a whole number of at most 9 digits");
            return Integer.valueOf(text);
        } else if (isWholeNumber(type)) {
            require(LONG.matcher(text).matches(), "must be a whole number, 0 or more");
            return Long.valueOf(text);
        } else if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .filter(constant -> dialect.style().takes(text, constant.toString()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "must be " + Lists.inWords(List.of(type.getEnumConstants()), "or")));
        }
        return type == String.class
                ? text(text, false)
                : Records.construct(type, text(text, Id.class.isAssignableFrom(type)));
    }

    private static String text(String text, boolean isId) {
        int longest = isId ? LONGEST_ID : LONGEST_TEXT;
        require(VISIBLE.matcher(text).find(), "must not be blank");
        require(text.length() <= longest, "must be at most " + longest + " characters");
        require(
                text.codePoints().noneMatch(character -> isUnprintable(character, isId)),
                "must not hold control or invisible characters");
        return text;
    }

    /** Two ids that look alike must be alike, so ids cannot hold zero-width or direction marks either. */
    private static boolean isUnprintable(int character, boolean isId) {
        int category = Character.getType(character);
        boolean layout = character == '\n' || character == '\r' || character == '\t';
        return category == Character.SURROGATE
                || (category == Character.CONTROL && (isId || !layout))
                || (category == Character.FORMAT && isId);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}

package org.trackledger.api.input;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.LocalTimes;
import org.trackledger.core.network.Network;

/**
 * What an input may leave unsaid.
 *
 * @param zone of times that have no offset. Without one, they are refused.
 * @param day of times that have no date
 * @param labels an author's own names for authorities. Without them, an authority goes by its number.
 * @param standIns for required fields that may be left out, by their names
 */
public record Dialect(
        java.time.@Nullable ZoneId zone,
        @Nullable LocalDate day,
        @Nullable Map<String, AuthorityId> labels,
        WritingStyle style,
        Map<String, Object> standIns,
        KnownNames names) {
    public Dialect(
            java.time.@Nullable ZoneId zone,
            @Nullable LocalDate day,
            @Nullable Map<String, AuthorityId> labels,
            WritingStyle style) {
        this(zone, day, labels, style, Map.of(), KnownNames.NONE);
    }

    /** A program's: nothing is left to be inferred. */
    public static final Dialect STRICT = new Dialect(null, null, null, WritingStyle.PROGRAM);

    private static final Instant EARLIEST = Instant.parse("2000-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

    static Dialect ofAFile(KnownNames names) {
        return new Dialect(null, null, null, WritingStyle.PERSON, Map.of(), names);
    }

    public static Dialect localTo(Network network) {
        return new Dialect(network.layout().timeZone(), null, null, WritingStyle.PROGRAM);
    }

    /** As 2026-03-04, 2026/03/04, 4 Mar 2026, or day first as 4/3/2026. */
    public static LocalDate dayIn(String text) {
        return LocalDate.parse(WritingStyle.PERSON.iso(text));
    }

    Instant time(String text) {
        try {
            Instant time = parseTime(style.iso(text));
            if (time.isBefore(EARLIEST) || !time.isBefore(LATEST)) {
                throw new IllegalArgumentException("must be in the years 2000 to 2199");
            }
            return time;
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    String.valueOf(e.getMessage()).contains("Invalid date")
                            ? "is a day that its month does not have"
                            : zone == null
                                    ? "must be an ISO 8601 time with an offset, such as 2026-03-03T14:30:00+11:00"
                                    : "must be a time such as " + (day == null ? "" : "14:30, ")
                                            + "2026-03-03T14:30 or 2026-03-03T14:30+11:00",
                    e);
        }
    }

    AuthorityId authority(String text) {
        if (labels == null) {
            return AuthorityId.parse(text);
        }
        List<String> alike = Lists.without(
                List.copyOf(labels.keySet()), label -> !KnownNames.plain(label).equals(KnownNames.plain(text)));
        return Optional.ofNullable(labels.get(alike.size() == 1 ? alike.get(0) : text))
                .orElseThrow(() -> new IllegalArgumentException("no request is labelled `as: " + text + "`"));
    }

    private Instant parseTime(String written) {
        if (written.matches("\\d{12,13}")) {
            return Instant.ofEpochMilli(Long.parseLong(written));
        }
        String text = written.replaceFirst("^(.*T.*\\d) ?([+-]\\d\\d):?(\\d\\d)$", "$1$2:$3");
        if (zone == null || text.matches(".*T.*([Zz]|[+-]\\d\\d(:\\d\\d)?)")) {
            return OffsetDateTime.parse(text).toInstant();
        } else if (day != null && text.matches("\\d?\\d:\\d\\d(:\\d\\d)?")) {
            return LocalTimes.resolve(day.atTime(LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text)), zone);
        }
        return text.contains("T")
                ? LocalTimes.resolve(LocalDateTime.parse(text), zone)
                : LocalDate.parse(text).atStartOfDay(zone).toInstant();
    }
}

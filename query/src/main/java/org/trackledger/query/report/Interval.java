package org.trackledger.query.report;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trackledger.core.input.BadInput;

/** What a report's period may be divided into, by the network's clock. A week begins on Monday. */
public enum Interval {
    HOUR,
    DAY,
    WEEK;

    private static final int MOST = 1000;

    List<Instant> startsOver(Instant from, Instant to, java.time.ZoneId zone) {
        ZonedDateTime first = from.atZone(zone).truncatedTo(this == HOUR ? ChronoUnit.HOURS : ChronoUnit.DAYS);
        List<Instant> starts = Stream.iterate(
                        this == WEEK ? first.with(DayOfWeek.MONDAY) : first,
                        start -> start.isEqual(first) || start.toInstant().isBefore(to),
                        start -> this == HOUR ? start.plusHours(1) : start.plusDays(this == WEEK ? 7 : 1))
                .limit(MOST + 1)
                .map(ZonedDateTime::toInstant)
                .toList();
        if (starts.size() > MOST) {
            throw new BadInput("by", "makes more than " + MOST + " periods: shorten the report, or use a longer one");
        }
        return starts;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

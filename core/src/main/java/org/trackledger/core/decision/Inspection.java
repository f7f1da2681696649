package org.trackledger.core.decision;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.Faults;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.StatedRange;

/**
 * What a command is inspected against before any rule sees it.
 *
 * @param now only for refusing a time as too far ahead. A command is inspected before it queues, so what is sound must stay sound.
 */
public record Inspection(Gazetteer network, Faults faults, Instant now) {
    /** A finish further off is a mistyped year, and would silence the overdue alarm. */
    private static final Duration LONGEST_AHEAD = Duration.ofDays(366);

    /** Allows for a wrong time zone on a paper form, and no more. */
    private static final Duration LATEST_OCCURRENCE = Duration.ofDays(1);

    public static final int FASTEST_KMH = 350;

    public Faults at(String field) {
        return faults.at(field);
    }

    public void plannedTime(@Nullable Instant time, String field) {
        at(field).require(time == null || !time.isAfter(now.plus(LONGEST_AHEAD)), "is more than 366 days away");
    }

    @Internal
    public void occurrence(@Nullable Instant occurredAt) {
        at("occurredAt")
                .require(
                        occurredAt == null || !occurredAt.isAfter(now.plus(LATEST_OCCURRENCE)),
                        "is in the future, by over a day");
    }

    public static void speed(@Nullable Integer speedKmh, Faults here) {
        here.at("speedKmh")
                .require(
                        speedKmh == null || (speedKmh >= 1 && speedKmh <= FASTEST_KMH),
                        "must be from 1 to " + FASTEST_KMH);
    }

    public void ranges(List<StatedRange> ranges, String field) {
        at(field).each(ranges, network::range);
    }

    public void notEmpty(List<?> items, String field) {
        at(field).require(!items.isEmpty(), "must name at least one");
    }
}

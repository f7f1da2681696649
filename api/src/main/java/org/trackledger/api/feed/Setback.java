package org.trackledger.api.feed;

import java.net.http.HttpResponse;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;

/** Something that may well work later. */
public final class Setback extends RuntimeException {
    private static final Duration LONGEST_HONOURED = Duration.ofDays(1);

    /** How long the other side asked to be left alone. */
    final Duration retryAfter;

    Setback(String what, Duration retryAfter) {
        super(what, null, false, false);
        this.retryAfter = retryAfter;
    }

    static Setback of(String what, HttpResponse<?> response) {
        return new Setback(
                what,
                Collections.min(List.of(
                        LONGEST_HONOURED,
                        response.headers()
                                .firstValue("Retry-After")
                                .map(Setback::waitIn)
                                .orElse(Duration.ZERO))));
    }

    /** Seconds, or a date. */
    private static Duration waitIn(String header) {
        try {
            return header.matches("\\d{1,12}")
                    ? Duration.ofSeconds(Long.parseLong(header))
                    : Duration.between(
                            Instant.now(),
                            ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME)
                                    .toInstant());
        } catch (DateTimeException e) {
            return Duration.ZERO;
        }
    }
}
